package corestar.result.present;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.analysis.report.ResultTable;
import corestar.numbers.Numbers;
import corestar.result.EditingOutcome;
import corestar.result.ProteinComplex;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What is said of the answer of an editing model. */
record EditingPresenter(EditingOutcome outcome, List<String> names) implements Presenter {
  @Override
  public String statusInWords() {
    return Numbers.gapInWords(outcome.cost(), outcome.lowerBound());
  }

  @Override
  public Map<String, Object> figures() {
    return new ComplexTables(outcome, names).summary(outcome.cost(), outcome.lowerBound());
  }

  @Override
  public List<ResultTable> resultTables() {
    ComplexTables tables = new ComplexTables(outcome, names);
    return List.of(
        tables.nodes(outcome.clusterOf(), v -> outcome.attachedTo()[v]),
        tables.edits(),
        tables.clusters(outcome.clusterOf()),
        tables.members().table());
  }

  @Override
  public List<String> sentences() {
    String deleted =
        outcome.model().hasPeriphery()
            ? "between clusters or within the periphery"
            : "between clusters";
    return List.of(
        complexesInWords(),
        "That takes %s (missing within a core) and %s (%s)."
            .formatted(
                count(outcome.edits().insertions(), "insertion"),
                count(outcome.edits().deletions(), "deletion"),
                deleted),
        "This answer " + Numbers.costInWords(outcome.cost(), outcome.lowerBound()) + ".");
  }

  private String complexesInWords() {
    List<ProteinComplex> found = outcome.ranked();
    long peripheral =
        found.stream().flatMapToInt(it -> IntStream.of(it.periphery())).distinct().count();
    int single = outcome.list().size() - found.size();
    return "Found %s, with %s in cores and %s around them%s."
        .formatted(
            count(found.size(), "complex"),
            count(found.stream().mapToInt(it -> it.core().length).sum(), "node"),
            inWords((double) peripheral),
            single == 0 ? "" : ", and " + count(single, "cluster") + " with a core of one node");
  }
}
