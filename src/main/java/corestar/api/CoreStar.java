package corestar.api;

import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.pipeline.Pipeline;
import corestar.analysis.request.Study;
import corestar.graph.InputException;
import corestar.graph.Network;
import corestar.graph.NetworkBuilder;
import corestar.graph.ScoreDirection;
import corestar.io.Studies;
import corestar.io.annotation.NodeColumns;
import corestar.mip.scip.Scip;
import corestar.result.AnalysisResult;
import corestar.result.ProteinComplex;
import corestar.result.Ranking;
import corestar.run.Monitor;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Interactions and options, of which complexes or hubs can be asked. Immutable. Input that cannot
 * be used gives an {@link InputException} when it is analysed.
 */
public final class CoreStar {
  private final BiFunction<Request, Monitor, Study> reader;
  private final List<Path> files;
  private final Map<Option, String> options;
  private final Monitor monitor;

  private CoreStar(
      BiFunction<Request, Monitor, Study> reader,
      List<Path> files,
      Map<Option, String> options,
      Monitor monitor) {
    this.reader = reader;
    this.files = files;
    this.options = options;
    this.monitor = monitor;
  }

  /** Of network files in any format. Several give one set of complexes. */
  public static CoreStar read(Path first, Path... more) {
    List<Path> files = Stream.concat(Stream.of(first), Stream.of(more)).toList();
    return new CoreStar(
        (request, monitor) -> Studies.read(files, Map.of(), request, monitor),
        files,
        Map.of(),
        Monitor.NONE);
  }

  public static CoreStar of(Collection<Interaction> interactions) {
    List<Interaction> copy = List.copyOf(interactions);
    return new CoreStar(
        (request, monitor) -> studyOf(copy, request, monitor), List.of(), Map.of(), Monitor.NONE);
  }

  /** The value is a number, a flag, a path or a word, as on the command line. */
  public CoreStar with(Option option, Object value) {
    Map<Option, String> more = new HashMap<>(options);
    more.put(option, value.toString());
    return new CoreStar(reader, files, Map.copyOf(more), monitor);
  }

  /** A monitor that cancels gets the best result so far. */
  public CoreStar reportingTo(Monitor other) {
    return new CoreStar(reader, files, options, other);
  }

  /** The strongest first. */
  public Found<PredictedComplex> findComplexes() {
    AnalysisResult result = run(Analysis.FIND);
    List<ProteinComplex> ranked = result.complexes().orElseThrow().ranked();
    return new Found<>(
        ranked.stream().map(it -> new PredictedComplex(it, result.network().names())).toList(),
        result,
        files);
  }

  /** The ten most central proteins, or as many as {@link Option#TOP} says. */
  public Found<Hub> findHubs() {
    AnalysisResult result = run(Analysis.HUBS);
    Ranking ranking = result.ranking().orElseThrow();
    int[] hubs = ranking.best(ranking.rankedBy(), ranking.top().orElseThrow());
    return new Found<>(
        IntStream.of(hubs).mapToObj(v -> new Hub(v, ranking, result.network())).toList(),
        result,
        files);
  }

  /** An option of the other analysis is passed over, so that one instance serves both. */
  private AnalysisResult run(Analysis analysis) {
    Analysis other = analysis == Analysis.FIND ? Analysis.HUBS : Analysis.FIND;
    Map<Option, String> given = new EnumMap<>(Option.class);
    given.putAll(options);
    given.keySet().removeIf(it -> other.options().contains(it) && !analysis.options().contains(it));
    Request request = new Request(analysis, given, option -> "Option." + option.name());
    return Pipeline.run(request, reader.apply(request, monitor), new Scip(), monitor);
  }

  private static Study studyOf(List<Interaction> interactions, Request request, Monitor monitor) {
    boolean scored = request.text(Option.SCORE).filter("none"::equalsIgnoreCase).isEmpty();
    NetworkBuilder builder = new NetworkBuilder();
    for (Interaction pair : interactions) {
      builder.addInteraction(
          builder.node(pair.source()),
          builder.node(pair.target()),
          scored ? pair.score() : Double.NaN);
    }
    Network network = builder.build(ScoreDirection.of(request.text(Option.BETTER), ""));
    Study.Source source =
        new Study.Source("", Input.of(network.renumbered(network.nodesByName())), "");
    return Studies.complete(
        request, Study.of(List.of(source)), NodeColumns.NONE, new Properties(), monitor);
  }
}
