package corestar.figure;

import corestar.analysis.report.HubMeasure;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Place;
import corestar.figure.layout.Layout;
import corestar.figure.map.ChangeHeatMap;
import corestar.figure.map.ComplexMap;
import corestar.figure.map.MapMaker;
import corestar.figure.map.SupportHeatMap;
import corestar.figure.overview.ComplexColours;
import corestar.figure.panel.HubPanels;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.FigureSettings;
import corestar.figure.settings.ModuleId;
import corestar.figure.subject.ComplexSubject;
import corestar.figure.subject.HubSubject;
import corestar.figure.subject.Subject;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.result.AnalysedNetwork;
import corestar.result.AnalysisResult;
import corestar.result.Complexes;
import corestar.result.ProteinComplex;
import corestar.result.present.ResultReport;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * All that can be drawn of a result, for both front ends. Nodes have their numbers in the result. A
 * figure that the result cannot give is refused with an InputException. Any thread may draw.
 */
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
    AnalysedNetwork network = result.network();
    return result
        .complexes()
        .<Subject>map(found -> new ComplexSubject(network, found, result.interpretation()))
        .or(() -> result.ranking().map(it -> HubSubject.of(network, it, it.rankedBy())))
        .map(subject -> new ResultFigures(result, subject));
  }

  /** With another of a ranking's measures in front. Complexes stay as they are. */
  public ResultFigures rankedBy(HubMeasure measure) {
    return result
        .ranking()
        .map(it -> new ResultFigures(result, HubSubject.of(result.network(), it, measure)))
        .orElse(this);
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

  /**
   * A place for each node of any graph, such as that of a view or a subnetwork.
   *
   * @param ids of its nodes in the result, or {@link Subject#NOT_ANALYSED}
   * @param nodeSize the diameter that they need, or 0 for that of CoreStar's style
   */
  public List<Place> layout(Graph graph, int[] ids, double nodeSize) {
    return Layout.of(subject.among(graph, ids), nodeSize);
  }

  /** For a network that has no result. */
  public static List<Place> plainLayout(Graph graph, List<String> labels, double nodeSize) {
    return Layout.of(HubSubject.unranked(graph, labels), nodeSize);
  }

  /** Every node, in CoreStar's layout. */
  public Figure network(Presentation chosen) {
    return Figure.ofNetwork(subject, places(), signed(chosen));
  }

  /** Some ascending nodes, at the given places. Without usable places they are laid out. */
  public Figure network(int[] ids, List<Place> given, Presentation chosen) {
    Subject some = subject.among(subject.graph().induced(ids), ids);
    return Figure.ofNetwork(
        some, Layout.isSpreadOut(given) ? given : Layout.of(some), signed(chosen));
  }

  /** A panel for each cluster or part. */
  public Figure modules(List<ModuleId> modules, Presentation chosen) {
    return Figure.ofClusters(complexes(), modules, signed(chosen));
  }

  /** The interactions among some nodes, and their ranking in this order. */
  public Figure hubs(int[] hubs, Presentation chosen) {
    if (subject instanceof HubSubject ranked) {
      return Figure.ofHubs(ranked, hubs, signed(chosen));
    }
    throw new InputException("This result has no hubs to draw");
  }

  /** One named bubble for each complex that fits the page. */
  public Figure map(Presentation chosen) {
    MapMaker maker = new MapMaker(complexes(), chosen);
    return new Figure(maker::sceneWithin, maker.pageWidth(), signed(chosen));
  }

  /** The bubbles, links and places that the map has with these settings. */
  public ComplexMap complexMap(FigureSettings settings) {
    Presentation chosen = Presentation.of(settings);
    MapMaker maker = new MapMaker(complexes(), chosen);
    return maker.within(Figure.innerWidth(maker.pageWidth(), chosen));
  }

  /** Whether there are complexes, from several networks. */
  public boolean hasSupport() {
    return hasComplexes() && !SupportHeatMap.networks(complexes().complexes()).isEmpty();
  }

  /** A heat map of some clusters in each network, or of the strongest if none are given. */
  public Figure support(List<Integer> clusters, Presentation chosen) {
    return Figure.ofTable(SupportHeatMap.of(complexes(), clusters), signed(chosen));
  }

  /** Whether there are complexes, and values for their members. */
  public boolean hasChanges() {
    return hasComplexes() && !complexes().interpretation().changes().isEmpty();
  }

  /** A heat map of some clusters in each contrast, or of the most changed if none are given. */
  public Figure changes(List<Integer> clusters, Presentation chosen) {
    return Figure.ofTable(ChangeHeatMap.of(complexes(), clusters), signed(chosen));
  }

  /** A transparent square without text. */
  public BufferedImage thumbnail(ModuleId module, int pixels) {
    return thumbnail(
        module, pixels, ComplexSubject.colourOf(complexes().complexes().get(module.cluster())));
  }

  public BufferedImage thumbnail(ModuleId module, int pixels, Color colour) {
    return Thumbnail.of(complexes(), module, pixels, colour);
  }

  /**
   * For each cluster by its number, such that neighbours differ when some nodes lie at these
   * places.
   */
  public Map<Integer, Color> colours(int[] ids, List<Place> at) {
    return ComplexColours.of(complexes().among(Graph.of(ids.length), ids), at);
  }

  /** Each node as the whole network shows it. */
  public List<Glyph> glyphs() {
    List<Glyph> glyphs =
        new ArrayList<>(IntStream.of(subject.ids()).mapToObj(subject::glyph).toList());
    if (subject instanceof ComplexSubject complexes) {
      Map<Integer, Color> colours = ComplexColours.of(complexes, places());
      for (int v : subject.ids()) {
        complexes
            .homeOf(v)
            .map(home -> colours.get(home.number()))
            .ifPresent(colour -> glyphs.set(v, glyphs.get(v).filled(colour)));
      }
    }
    return glyphs;
  }

  /** The files of a result folder, by their names. Each is drawn when it is asked for. */
  public Map<String, Supplier<byte[]>> files(Presentation chosen, Consumer<String> warn) {
    Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
    Map<String, Figure> laidOut = new ConcurrentHashMap<>();
    named(chosen, warn)
        .forEach(
            (name, figure) -> {
              for (String extension : chosen.settings().extensions()) {
                String file = name + "." + extension;
                files.put(
                    file,
                    () -> bytes(laidOut.computeIfAbsent(name, any -> figure.get()), file, warn));
              }
            });
    return files;
  }

  /** For programs that were written against release 1.1.0. */
  public static Presentation presentationOf(FigureOptions options) {
    Presentation styled = Presentation.of(options.styling());
    List<String> extensions = options.formats().stream().map(FigureFormat::extension).toList();
    return styled.with(styled.settings().withFiles(extensions, options.clusters()));
  }

  private Map<String, Supplier<Figure>> named(Presentation chosen, Consumer<String> warn) {
    Map<String, Supplier<Figure>> figures = new LinkedHashMap<>();
    List<ModuleId> modules =
        result
            .complexes()
            .map(it -> withPanels(it, chosen.settings().modules(), warn))
            .orElse(List.of());
    if (!modules.isEmpty()) {
      figures.put("modules", () -> modules(modules, chosen));
    }
    result
        .ranking()
        .map(
            it ->
                it.best(
                    it.rankedBy(), Math.min(it.top().orElse(HubMeasure.USUAL_TOP), HubPanels.MOST)))
        .filter(top -> top.length > 0)
        .ifPresent(top -> figures.put("hubs", () -> hubs(top, chosen)));
    if (hasComplexes()) {
      figures.put("map", () -> mapOrUsual(chosen, warn));
    }
    if (hasSupport()) {
      figures.put("support", () -> support(List.of(), chosen));
    }
    if (hasChanges() && complexes().interpretation().changes().columns().size() > 1) {
      figures.put("changes", () -> changes(List.of(), chosen));
    }
    figures.put("figure", () -> network(chosen));
    return figures;
  }

  /** A colour that cannot be had only gets a warning, since the result must not be lost. */
  private Figure mapOrUsual(Presentation chosen, Consumer<String> warn) {
    try {
      return map(chosen);
    } catch (InputException e) {
      warn.accept(e.getMessage() + ".");
      return map(chosen.with(FigureSetting.MAP_COLOUR, FigureSetting.MAP_COLOUR.usual()));
    }
  }

  private static byte[] bytes(Figure figure, String file, Consumer<String> warn) {
    FigureFormat format = FigureFormat.of(Path.of(file));
    figure.warnings(format).forEach(warn);
    return figure.bytes(format);
  }

  /** A module that does not exist only gets a warning, since the result must not be lost. */
  private static List<ModuleId> withPanels(
      Complexes complexes, List<ModuleId> asked, Consumer<String> warn) {
    if (asked.isEmpty()) {
      return complexes.ranked().stream()
          .limit(USUAL_PANELS)
          .map(it -> ModuleId.whole(it.number()))
          .toList();
    }
    Set<ModuleId> found = new HashSet<>();
    for (ProteinComplex complex : complexes.list()) {
      IntStream.rangeClosed(0, complex.found().parts().size())
          .forEach(part -> found.add(new ModuleId(complex.number(), part)));
    }
    asked.stream()
        .filter(it -> !found.contains(it))
        .forEach(it -> warn.accept("There is no cluster " + it + " to draw."));
    return asked.stream().filter(found::contains).toList();
  }

  private boolean hasComplexes() {
    return result.complexes().filter(it -> !it.ranked().isEmpty()).isPresent();
  }

  private ComplexSubject complexes() {
    if (subject instanceof ComplexSubject complexes) {
      return complexes;
    }
    throw new InputException("This result has no complexes to draw");
  }

  private Presentation signed(Presentation chosen) {
    return chosen.withFooter(new ResultReport(result).title());
  }
}
