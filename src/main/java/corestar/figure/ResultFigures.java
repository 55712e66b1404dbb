package corestar.figure;

import corestar.analysis.Option;
import corestar.analysis.report.HubMeasure;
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
import corestar.result.AnalysedNetwork;
import corestar.result.AnalysisResult;
import corestar.result.Complexes;
import corestar.result.HubOutcome;
import corestar.result.Ranking;
import corestar.result.present.ResultReport;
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

  private final AnalysisResult result;
  private final Subject subject;
  private List<Place> places = List.of();

  private ResultFigures(AnalysisResult result, Subject subject) {
    this.result = result;
    this.subject = subject;
  }

  /** Nothing for analyses that find neither clusters nor hubs. */
  public static Optional<ResultFigures> of(AnalysisResult result) {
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

  private static Optional<Subject> subjectOf(AnalysisResult result) {
    return result
        .complexes()
        .<Subject>map(found -> complexes(found, result.network()))
        .or(() -> result.ranking().map(ranking -> hubs(ranking, result.network())));
  }

  /**
   * By the names of their files: the whole network as "figure", and "modules" or "hubs". A cluster
   * that was asked for and not found only gets a warning, since the result must not be lost.
   */
  public Map<String, Supplier<byte[]>> files(Presentation chosen, Consumer<String> warn) {
    String title = new ResultReport(result).title();
    Presentation styling = chosen.withFooter(title);
    Map<String, Supplier<Figure>> figures = new LinkedHashMap<>();
    if (subject instanceof ComplexSubject complexes) {
      List<ModuleId> numbers =
          withPanels(result.complexes().orElseThrow(), chosen.settings().modules(), warn);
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
      Complexes complexes, List<ModuleId> asked, Consumer<String> warn) {
    if (asked.isEmpty()) {
      return complexes.ranked().stream()
          .limit(USUAL_PANELS)
          .map(it -> ModuleId.whole(it.number()))
          .toList();
    }
    List<ModuleId> found =
        complexes.list().stream().map(it -> ModuleId.whole(it.number())).toList();
    asked.stream()
        .filter(it -> !found.contains(it))
        .forEach(it -> warn.accept("There is no cluster " + it + " to draw."));
    return asked.stream().filter(found::contains).toList();
  }

  private static ComplexSubject complexes(Complexes found, AnalysedNetwork network) {
    List<DrawnCluster> clusters =
        found.list().stream()
            .map(
                it ->
                    new DrawnCluster(
                        it.number(),
                        it.core(),
                        it.periphery(),
                        it.name(),
                        it.found().qValue().orElse(Double.NaN)))
            .toList();
    Graph graph = network.graph();
    return new ComplexSubject(graph, network.labels(), clusters, found.edits().deletedArcs(graph));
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

  private static HubSubject hubs(Ranking ranking, AnalysedNetwork network) {
    boolean partialMcc = ranking instanceof HubOutcome hubs && hubs.partialMcc();
    Function<HubMeasure, NodeValues> values =
        measure -> {
          String title =
              Character.toUpperCase(measure.title().charAt(0))
                  + measure.title().substring(1)
                  + (partialMcc && measure == HubMeasure.MCC ? " (partial)" : "");
          return new NodeValues(
              title, ranking.values(measure).values(), ranking.values(measure).ranks());
        };
    List<NodeValues> others =
        ranking.measures().keySet().stream()
            .filter(it -> it != ranking.rankedBy())
            .map(values)
            .toList();
    return new HubSubject(
        network.graph(), network.labels(), values.apply(ranking.rankedBy()), others);
  }
}
