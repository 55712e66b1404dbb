package corestar.cytoscape.view;

import static corestar.numbers.Numbers.count;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.stream.Collectors.joining;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_VISIBLE;

import corestar.cytoscape.result.Report;
import corestar.cytoscape.result.ReportSubjects;
import corestar.cytoscape.result.Stored;
import corestar.figure.Figure;
import corestar.figure.FigureFormat;
import corestar.figure.canvas.Place;
import corestar.figure.layout.Layout;
import corestar.figure.scene.Colouring;
import corestar.figure.scene.Styling;
import corestar.figure.subject.Subject;
import corestar.graph.InputException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    Report report = result.report();
    Map<Integer, CyNode> present = result.nodes();
    int[] members = report.basis().members();
    int[] shown =
        IntStream.of(members)
            .filter(id -> !plan.isWhole() || !isHidden(present.get(id), view))
            .toArray();
    List<Optional<CyNode>> nodes =
        IntStream.of(shown).mapToObj(id -> Optional.ofNullable(present.get(id))).toList();
    boolean charts =
        view.filter(own -> views.hasCharts(own, List.copyOf(present.values()))).isPresent();
    Styling styling = styling(report, plan, members.length - shown.length, charts);
    if (!plan.colour().equalsIgnoreCase(FigurePlan.BY_RESULT)) {
      styling =
          styling.withColouring(
              colouring(new NodeColours(result.network(), nodes), view, plan.colour()));
    }
    ReportSubjects subjects = new ReportSubjects(report, shown);
    if (!plan.clusters().isEmpty()) {
      return Figure.ofClusters(subjects.complexes(), plan.clusters(), styling);
    }
    if (!plan.hubs().isEmpty()) {
      int[] hubs = plan.hubs().stream().mapToInt(id -> Arrays.binarySearch(shown, id)).toArray();
      return Figure.ofHubs(subjects.hubs(plan.measure()), hubs, styling);
    }
    Subject subject =
        report.analysis().findsClusters() ? subjects.complexes() : subjects.hubs(plan.measure());
    List<Place> places = arrangement(result, nodes);
    return Figure.ofNetwork(
        subject, Layout.isSpreadOut(places) ? places : Layout.of(subject), styling);
  }

  private static Styling styling(Report report, FigurePlan plan, int hidden, boolean charts) {
    Styling styling = Styling.titled(report.title()).withMissingEdges(plan.inserted());
    Optional<String> leftOut =
        Optional.of("Not drawn: " + count(hidden, "hidden node") + ".").filter(any -> hidden > 0);
    Optional<String> noCharts =
        Optional.of("The charts that the style draws on nodes are left out.").filter(any -> charts);
    String notes =
        Stream.of(plan.note(), leftOut, noCharts).flatMap(Optional::stream).collect(joining(" "));
    Styling noted = notes.isEmpty() ? styling : styling.withNote(notes);
    return plan.width().map(millimetres -> noted.withWidth(millimetres)).orElse(noted);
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
        .map(view -> ResultViews.places(view, nodes.stream().flatMap(Optional::stream).toList()))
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
