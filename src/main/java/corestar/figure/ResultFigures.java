package corestar.figure;

import corestar.analysis.EditingAnswer;
import corestar.analysis.Option;
import corestar.analysis.Result;
import corestar.analysis.StarAnswer;
import corestar.analysis.report.Column;
import corestar.analysis.report.HubMeasure;
import corestar.analysis.report.Hubs;
import corestar.analysis.report.ResultTable;
import corestar.editing.Clustering;
import corestar.figure.canvas.Place;
import corestar.figure.layout.Layout;
import corestar.figure.panel.HubPanels;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.ModuleId;
import corestar.figure.subject.ComplexSubject;
import corestar.figure.subject.DrawnCluster;
import corestar.figure.subject.HubSubject;
import corestar.figure.subject.NodeValues;
import corestar.figure.subject.Subject;
import corestar.graph.Graph;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The figures of a finished analysis. */
public final class ResultFigures {
  private static final int USUAL_PANELS = 3;

  private final Result result;
  private final Subject subject;
  private List<Place> places = List.of();

  private ResultFigures(Result result, Subject subject) {
    this.result = result;
    this.subject = subject;
  }

  /** Nothing for analyses that find neither clusters nor hubs. */
  public static Optional<ResultFigures> of(Result result) {
    return subjectOf(result).map(subject -> new ResultFigures(result, subject));
  }

  public Subject subject() {
    return subject;
  }

  /**
   * In the whole network. They take long to find, so one thread may while another does the rest.
   */
  public synchronized List<Place> places() {
    if (places.isEmpty()) {
      places = Layout.of(subject);
    }
    return places;
  }

  private static Optional<Subject> subjectOf(Result result) {
    List<String> labels = result.labels();
    if (result.answer() instanceof EditingAnswer editing) {
      return Optional.of(complexes(editing.clustering(), result));
    }
    if (result.answer() instanceof StarAnswer stars) {
      return Optional.of(hubs(stars, labels));
    }
    return Optional.empty();
  }

  /**
   * By the names of their files: the whole network as "figure", and "modules" or "hubs". A cluster
   * that was asked for and not found only gets a warning, since the result must not be lost.
   */
  public Map<String, Supplier<byte[]>> files(Presentation chosen, Consumer<String> warn) {
    String title = result.request().analysis().title() + ", " + result.answer().statusInWords();
    Presentation styling = chosen.withFooter(title);
    Map<String, Supplier<Figure>> figures = new LinkedHashMap<>();
    if (subject instanceof ComplexSubject complexes) {
      List<ModuleId> numbers = withPanels(complexes, chosen.settings().modules(), warn);
      if (!numbers.isEmpty()) {
        figures.put("modules", () -> Figure.ofClusters(complexes, numbers, styling));
      }
    } else if (subject instanceof HubSubject ranked && ranked.top(1).length > 0) {
      int top = result.request().count(Option.TOP).orElse(HubMeasure.USUAL_TOP);
      figures.put(
          "hubs", () -> Figure.ofHubs(ranked, ranked.top(Math.min(top, HubPanels.MOST)), styling));
    }
    figures.put("figure", () -> Figure.ofNetwork(subject, places(), styling));
    Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
    figures.forEach(
        (name, figure) -> {
          for (String extension : chosen.settings().extensions()) {
            FigureFormat format = FigureFormat.of(Path.of(name + "." + extension));
            files.put(
                name + "." + extension,
                () -> {
                  Figure drawn = figure.get();
                  drawn.warnings(format).forEach(warn);
                  return drawn.bytes(format);
                });
          }
        });
    return files;
  }

  public Map<String, Supplier<byte[]>> files(FigureOptions options, Consumer<String> warn) {
    return options.formats().isEmpty() ? Map.of() : files(presentationOf(options), warn);
  }

  /** For programs that were written against release 1.1.0. */
  public static Presentation presentationOf(FigureOptions options) {
    return Presentation.of(options.styling())
        .with(
            FigureSetting.FORMAT,
            options.formats().stream()
                .map(FigureFormat::extension)
                .collect(Collectors.joining(",")))
        .with(
            FigureSetting.CLUSTERS,
            options.clusters().stream().map(String::valueOf).collect(Collectors.joining(",")));
  }

  private static List<ModuleId> withPanels(
      ComplexSubject subject, List<ModuleId> asked, Consumer<String> warn) {
    if (asked.isEmpty()) {
      return subject.clusters().stream()
          .filter(DrawnCluster::isComplex)
          .limit(USUAL_PANELS)
          .map(it -> ModuleId.whole(it.number()))
          .toList();
    }
    List<ModuleId> found =
        subject.clusters().stream().map(it -> ModuleId.whole(it.number())).toList();
    asked.stream()
        .filter(it -> !found.contains(it))
        .forEach(it -> warn.accept("There is no cluster " + it + " to draw."));
    return asked.stream().filter(found::contains).toList();
  }

  private static ComplexSubject complexes(Clustering clustering, Result result) {
    ResultTable table =
        ResultTable.named(ResultTable.CLUSTERS, result.resultTables()).orElseThrow();
    List<DrawnCluster> clusters =
        table.rows().mapToObj(row -> clusterIn(table, row, result)).toList();
    return new ComplexSubject(
        clustering.graph(), result.labels(), clusters, deletedArcs(clustering));
  }

  private static DrawnCluster clusterIn(ResultTable table, int row, Result result) {
    int number = table.get(row, Column.CLUSTER);
    return new DrawnCluster(
        number,
        table.get(row, Column.CORE),
        table.get(row, Column.PERIPHERY),
        result.evaluation().clusterName(number).orElse(""),
        table.find(row, Column.Q_VALUE).orElse(Double.NaN));
  }

  static BitSet deletedArcs(Clustering clustering) {
    Graph graph = clustering.graph();
    BitSet deleted = new BitSet(graph.arcCount());
    for (int v = 0; v < graph.nodeCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        deleted.set(arc, !clustering.keeps(v, graph.head(arc)));
      }
    }
    return deleted;
  }

  private static HubSubject hubs(StarAnswer answer, List<String> labels) {
    ResultTable nodes =
        answer.hubs().map(Hubs::nodes).orElseGet(() -> answer.resultTables().get(0));
    HubMeasure ranking = answer.hubs().map(Hubs::measure).orElse(HubMeasure.STAR);
    boolean partial = answer.hubs().filter(Hubs::isMccPartial).isPresent();
    Function<HubMeasure, NodeValues> values =
        it -> NodeValues.of(nodes, it, labels.size(), partial);
    // Plain star centrality may be of a few nodes, among which other ranks would mean little.
    List<NodeValues> others =
        HubMeasure.in(nodes).stream()
            .filter(it -> it != ranking && nodes.size() == labels.size())
            .map(values)
            .toList();
    return new HubSubject(answer.ranking().graph(), labels, values.apply(ranking), others);
  }
}
