package corestar.cytoscape.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import corestar.cytoscape.network.PlainSubnetwork;
import corestar.cytoscape.network.ResultNetwork;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.table.Change;
import corestar.cytoscape.table.UserColumn;
import corestar.graph.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cytoscape.application.CyApplicationManager;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkFactory;
import org.cytoscape.model.CyNetworkManager;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;
import org.cytoscape.model.subnetwork.CyRootNetwork;
import org.cytoscape.model.subnetwork.CyRootNetworkManager;
import org.cytoscape.session.CyNetworkNaming;

/** The commands that add networks. */
record NewNetworks(Session session, History history, ViewChanges viewChanges, MapUpdates maps) {
  private static final String SAMPLE = "/planted-complexes.tsv";

  /** What extract makes. */
  private enum Product {
    RESULT,
    SUBNETWORK,
    MAP
  }

  Reply extract(Stored source, Call call) {
    Optional<Choice> choice = Choice.orHubs(session.labelled(source, Optional.empty()), call);
    List<Supplier<CyNetwork>> makers =
        switch (call.choice("as", Product.class).orElse(Product.RESULT)) {
          case RESULT -> List.of(resultNetwork(source, choice));
          case MAP -> List.of(map(source));
          case SUBNETWORK ->
              choice
                  .orElseThrow(
                      () ->
                          new InputException(
                              "Give cluster, node, top, centre or rows for a subnetwork"))
                  .split(source)
                  .stream()
                  .map(part -> subnetwork(source, part))
                  .toList();
        };
    call.monitor().setStatusMessage("Making the network");
    List<CyNetwork> made = new ArrayList<>();
    List<Change> steps = new ArrayList<>();
    makers.forEach(maker -> steps.add(adding(maker, made)));
    // Within the step, since Cytoscape forgets all earlier steps when another view becomes current.
    steps.add(
        () -> {
          makeCurrent(made.get(0));
          return Change.NONE;
        });
    history.perform("New network", source.network(), Change.all(steps));
    return describe(made);
  }

  Reply sample(Call call) {
    CyNetwork network = empty("Planted complexes (synthetic)");
    network.getDefaultEdgeTable().createColumn("score", Double.class, false);
    Map<String, CyNode> nodes = new HashMap<>();
    for (String line : sampleEdges()) {
      String[] fields = line.split("\t", -1);
      CyNode source = nodes.computeIfAbsent(fields[0], name -> addNode(name, network));
      CyNode target = nodes.computeIfAbsent(fields[1], name -> addNode(name, network));
      CyRow row = network.getRow(network.addEdge(source, target, false));
      row.set(CyNetwork.NAME, fields[0] + " (pp) " + fields[1]);
      row.set(CyEdge.INTERACTION, "pp");
      row.set("score", Double.valueOf(fields[2]));
    }
    session.get(CyNetworkManager.class).addNetwork(network, true);
    viewChanges.showPlainly(network, call.monitor());
    makeCurrent(network);
    return describe(List.of(network));
  }

  private Supplier<CyNetwork> resultNetwork(Stored source, Optional<Choice> choice) {
    int[] ids = choice.map(part -> part.selection().ids()).orElse(source.saved().nodes());
    requireAny(IntStream.of(ids).anyMatch(source.nodes()::containsKey));
    String name =
        nameOf(source, choice.map(Choice::title).orElse(source.analysis().key() + " result"));
    return () -> {
      CyNetwork network = empty(name);
      Stored copy = ResultNetwork.fill(network, source, ids, session.store());
      session.get(CyNetworkManager.class).addNetwork(network, true);

      if (!viewChanges.isTooLargeToShow(network)) {
        viewChanges.showCopy(copy, source);
      }
      return network;
    };
  }

  private Supplier<CyNetwork> map(Stored source) {
    if (source.result().complexes().filter(found -> !found.ranked().isEmpty()).isEmpty()) {
      throw new InputException("A map shows complexes, and this result has none");
    }
    return () -> {
      CyNetwork network = empty(nameOf(source, "map"));
      maps.open(network, source);
      return network;
    };
  }

  private Supplier<CyNetwork> subnetwork(Stored source, Choice part) {
    requireAny(!part.selection().nodes().isEmpty());
    return () -> {
      CyRootNetwork collection =
          session.get(CyRootNetworkManager.class).getRootNetwork(source.network());
      CyNetwork network =
          PlainSubnetwork.of(source, Set.copyOf(part.selection().nodes().values()), collection);
      name(network, nameOf(source, part.title()));
      session.get(CyNetworkManager.class).addNetwork(network, false);
      if (!viewChanges.isTooLargeToShow(network)) {
        viewChanges.showLikeParent(network, source);
      }
      return network;
    };
  }

  private Change adding(Supplier<CyNetwork> make, List<CyNetwork> made) {
    return () -> {
      CyNetwork network = make.get();
      made.add(network);
      return () -> {
        CyNetworkManager networks = session.get(CyNetworkManager.class);
        if (networks.networkExists(network.getSUID())) {
          networks.destroyNetwork(network);
        }
        made.remove(network);
        return adding(make, made);
      };
    };
  }

  private static void requireAny(boolean nodesAreLeft) {
    if (!nodesAreLeft) {
      throw new InputException("There are no nodes to make a network of");
    }
  }

  private static String nameOf(Stored source, String part) {
    return UserColumn.nameOf(source.network(), source.network()) + ", " + part;
  }

  private CyNetwork empty(String name) {
    CyNetwork network = session.get(CyNetworkFactory.class).createNetwork();
    name(network, name);
    return network;
  }

  private void name(CyNetwork network, String wanted) {
    String unique = session.get(CyNetworkNaming.class).getSuggestedNetworkTitle(wanted);
    network.getRow(network).set(CyNetwork.NAME, unique);
  }

  private void makeCurrent(CyNetwork network) {
    CyApplicationManager desktop = session.get(CyApplicationManager.class);
    desktop.setCurrentNetwork(network);
    session.view(network).ifPresent(desktop::setCurrentNetworkView);
  }

  private static CyNode addNode(String name, CyNetwork network) {
    CyNode node = network.addNode();
    network.getRow(node).set(CyNetwork.NAME, name);
    return node;
  }

  private static List<String> sampleEdges() {
    try (InputStream in = Objects.requireNonNull(NewNetworks.class.getResourceAsStream(SAMPLE))) {
      return new String(in.readAllBytes(), UTF_8).lines().skip(1).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The keys of the first network, and the list of all. */
  private static Reply describe(List<CyNetwork> networks) {
    Map<String, Object> data = describe(networks.get(0));
    data.put("networks", networks.stream().map(NewNetworks::describe).toList());
    return new Reply(
        data,
        networks.stream()
            .map(made -> "Made the network " + UserColumn.nameOf(made, made))
            .collect(joining("\n")));
  }

  private static Map<String, Object> describe(CyNetwork network) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("network", network.getSUID());
    data.put("name", UserColumn.nameOf(network, network));
    data.put("nodes", network.getNodeCount());
    data.put("edges", network.getEdgeCount());
    return data;
  }
}
