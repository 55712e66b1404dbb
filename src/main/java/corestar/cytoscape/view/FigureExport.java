package corestar.cytoscape.view;

import static corestar.numbers.Numbers.count;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_VISIBLE;

import corestar.cytoscape.result.Stored;
import corestar.figure.Figure;
import corestar.figure.FigureFormat;
import corestar.figure.ResultFigures;
import corestar.figure.canvas.Place;
import corestar.figure.scene.Colouring;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSetting;
import corestar.graph.InputException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkView;
import org.jspecify.annotations.Nullable;

/**
 * Writes the figure of a stored result, and changes nothing else. The network gives only the look:
 * colours, and the arrangement of a view that shows the result.
 */
public final class FigureExport {
  public static final List<String> EXTENSIONS = List.of("pdf", "svg", "png");

  private final ResultViews views;

  public FigureExport(ResultViews views) {
    this.views = views;
  }

  /**
   * Writes the whole file or nothing.
   *
   * @throws InputException if there is no such format or column, or the file cannot be written
   */
  public void write(Stored result, Optional<CyNetworkView> view, FigurePlan plan, Path file) {
    FigureFormat format = FigureFormat.of(file);
    save(figure(result, view, plan).bytes(format), file);
  }

  /** Whether the user's style colours nodes by data, which a figure should then show too. */
  public boolean hasOwnColours(CyNetworkView view) {
    return NodeColours.areMeaningfulIn(views.ownStyle(view), view.getModel());
  }

  private Figure figure(Stored result, Optional<CyNetworkView> view, FigurePlan plan) {
    Map<Integer, CyNode> present = result.nodes();
    Presentation chosen =
        plan.note()
            .map(Presentation.of(plan.settings())::withNote)
            .orElse(Presentation.of(plan.settings()));
    if (view.filter(own -> views.hasCharts(own, List.copyOf(present.values()))).isPresent()) {
      chosen = chosen.withNote("The charts that the style draws on nodes are left out.");
    }
    String colour = plan.settings().text(FigureSetting.COLOUR);
    if (!colour.equalsIgnoreCase(FigurePlan.BY_RESULT)) {
      List<Optional<CyNode>> nodes =
          IntStream.range(0, result.names().size())
              .mapToObj(id -> Optional.ofNullable(present.get(id)))
              .toList();
      chosen =
          chosen.withColouring(colouring(new NodeColours(result.network(), nodes), view, colour));
    }
    ResultFigures figures =
        ResultFigures.of(result.result()).orElseThrow().rankedBy(plan.measure());
    if (!plan.clusters().isEmpty()) {
      return figures.modules(plan.clusters(), chosen);
    }
    if (!plan.hubs().isEmpty()) {
      return figures.hubs(plan.hubs().stream().mapToInt(id -> id).toArray(), chosen);
    }
    int[] shown =
        IntStream.of(result.saved().nodes())
            .filter(id -> !isHidden(present.get(id), view))
            .toArray();
    int hidden = result.saved().nodes().length - shown.length;
    return figures.network(
        shown,
        arrangement(
            result,
            IntStream.of(shown).mapToObj(id -> Optional.ofNullable(present.get(id))).toList()),
        hidden == 0 ? chosen : chosen.withNote("Not drawn: " + count(hidden, "hidden node") + "."));
  }

  private Colouring colouring(NodeColours colours, Optional<CyNetworkView> view, String colour) {
    if (!colour.equalsIgnoreCase(FigurePlan.BY_STYLE)) {
      return colours.byColumn(colour);
    }
    return view.map(shown -> colours.byStyle(views.ownStyle(shown), shown))
        .orElseThrow(
            () -> new InputException("The network has no view, and so no style to colour by"));
  }

  /** Empty unless a view shows the result and has every node. */
  private List<Place> arrangement(Stored result, List<Optional<CyNode>> nodes) {
    return views
        .existingViews(result.network())
        .filter(
            view ->
                result.location().drawing().filter(drawn -> views.shows(view, drawn)).isPresent())
        .filter(view -> nodes.stream().allMatch(node -> node.map(view::getNodeView).isPresent()))
        .findFirst()
        .map(
            view ->
                nodes.stream()
                    .flatMap(Optional::stream)
                    .map(view::getNodeView)
                    .map(ResultViews::placeOf)
                    .toList())
        .orElse(List.of());
  }

  private static boolean isHidden(@Nullable CyNode node, Optional<CyNetworkView> view) {
    return node != null
        && view.map(shown -> shown.getNodeView(node))
            .filter(drawn -> !drawn.getVisualProperty(NODE_VISIBLE))
            .isPresent();
  }

  private static void save(byte[] content, Path file) {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      try {
        Files.write(draft, content);
        Files.move(draft, file, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(file + " cannot be written: " + causeOf(e, file), e);
    }
  }

  private static String causeOf(IOException failure, Path file) {
    if (Files.isDirectory(file)) {
      return "it is a folder";
    }
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    String reason =
        failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage();
    return reason == null ? "permission is denied" : reason;
  }
}
