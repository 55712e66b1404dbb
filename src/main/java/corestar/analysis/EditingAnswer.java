package corestar.analysis;

import corestar.analysis.report.ClusterReport;
import corestar.analysis.report.ComplexesView;
import corestar.analysis.report.ResultTable;
import corestar.complexes.Affinities;
import corestar.complexes.Discovery;
import corestar.editing.Cluster;
import corestar.editing.Clustering;
import corestar.result.Appendix;
import corestar.result.EditingOutcome;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The answer of an editing model or of Find Complexes, as the releases gave it to Java programs.
 *
 * @param extras what the method found on the way, such as how far it reduced the network
 */
public record EditingAnswer(
    Clustering clustering, List<String> names, List<Findings> extras, ClusterReport report)
    implements Answer {

  /** Of an editing model, taking every interaction as certain. */
  public EditingAnswer(Clustering clustering, List<String> names, List<Findings> extras) {
    this(
        clustering,
        names,
        extras,
        new ComplexesView(
            EditingOutcome.of(clustering, Affinities.of(clustering.graph(), arc -> Double.NaN)),
            names,
            Optional.empty()));
  }

  /** If it is the answer of Find Complexes, whose complex i is cluster number i + 1. */
  public Optional<Discovery> discovery() {
    return view().discovery();
  }

  /** The clusters that have a core, which leaves out nodes that are on their own. */
  public List<Cluster> complexes() {
    return clustering.clustersWithCore();
  }

  @Override
  public boolean isOptimal() {
    return view().outcome().isOptimal();
  }

  @Override
  public String statusInWords() {
    return view().presenter().statusInWords();
  }

  @Override
  public Map<String, Object> figures() {
    return Appendix.of(parts()).summary();
  }

  @Override
  public List<Table> tables() {
    return Table.of(resultTables());
  }

  @Override
  public List<ResultTable> resultTables() {
    return Appendix.of(parts()).tables();
  }

  @Override
  public List<String> sentences() {
    return Appendix.of(parts()).sentences();
  }

  ComplexesView view() {
    return (ComplexesView) report;
  }

  private List<Findings> parts() {
    return Stream.concat(Stream.of(view().presenter()), extras.stream()).toList();
  }
}
