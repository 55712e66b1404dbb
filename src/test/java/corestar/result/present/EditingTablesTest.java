package corestar.result.present;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.analysis.Analyses;
import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.Result;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.graph.Network;
import corestar.mip.scip.Scip;
import corestar.run.Monitor;
import corestar.testing.Requests;
import corestar.testing.Samples;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class EditingTablesTest {
  /** A loose cluster of five, which lacks a–b and c–d, and a clique of four, with a bridge. */
  private static final Network NETWORK =
      Samples.network(
          "a c", "a d", "a e", "b c", "b d", "b e", "c e", "d e", "w x", "w y", "w z", "x y", "x z",
          "y z", "e w");

  @Test
  void clustersKeepTheirNumbersBySizeAndAreRankedByStrength() {
    ResultTable clusters = table(Input.of(NETWORK), ResultTable.CLUSTERS);

    assertThat(clusters.headings()).containsSequence("core", "periphery", "strength", "rank");
    assertThat(clusters.get(0, Column.CORE)).hasSize(5);
    assertThat(clusters.get(1, Column.STRENGTH)).isGreaterThan(clusters.get(0, Column.STRENGTH));
    assertThat(clusters.rows().map(row -> clusters.get(row, Column.RANK))).containsExactly(2, 1);
  }

  @Test
  void aPairMissingWithinACoreHasMoreEvidenceThanABridge() {
    ResultTable edits = table(Input.of(NETWORK), ResultTable.EDITS);

    assertThat(edits.rows().mapToObj(row -> edits.get(row, Column.IS_INSERTION)))
        .containsExactly(true, true, false);
    assertThat(edits.get(0, Column.EVIDENCE)).isGreaterThan(edits.get(2, Column.EVIDENCE));
  }

  @Test
  void labelsStandAfterTheIdentifiersAndABlankOneIsTheName() {
    List<String> labels =
        NETWORK.names().stream().map(name -> name.equals("w") ? " " : name + "1").toList();

    ResultTable edits = table(Input.of(NETWORK).withLabels(labels), ResultTable.EDITS);

    assertThat(edits.headings()).endsWith("evidence", "source_label", "target_label");
    assertThat(edits.cells(2)).startsWith("e", "w").endsWith("e1", "w");
    assertThat(edits.showing(labels).cells(2)).hasSize(5).startsWith("e1");
  }

  @Test
  void onlyAClusterTooLargeForAComplexGetsAWarningThatPointsToFind() {
    Network giant = Samples.network(Samples.graph(new SplittableRandom(1), 201, 1));

    assertThat(run(Analysis.CLUSTER, Input.of(giant)).warnings())
        .singleElement()
        .asString()
        .contains("201 nodes", "corestar find");
    assertThat(run(Analysis.CLUSTER, Input.of(NETWORK)).warnings()).isEmpty();
  }

  @Test
  void aCoreOfOneNodeIsNotCountedAsAComplex() {
    Network star = Samples.network("h p", "h q", "h r", "h s", "lone");

    assertThat(run(Analysis.SPLIT, Input.of(star)).sentences())
        .anyMatch(
            s -> s.contains("0 complexes") && s.contains("1 cluster with a core of one node"));
  }

  private static ResultTable table(Input input, String name) {
    return run(Analysis.CLUSTER, input).resultTables().stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Result run(Analysis analysis, Input input) {
    return Analyses.run(Requests.of(analysis, "method=exact"), input, new Scip(), Monitor.NONE);
  }
}
