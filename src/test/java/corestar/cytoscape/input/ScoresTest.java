package corestar.cytoscape.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.cytoscape.FakeCytoscape;
import corestar.cytoscape.FakeNetwork;
import corestar.graph.InputException;
import org.cytoscape.model.CyNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoresTest {
  private final FakeNetwork yeast = new FakeCytoscape().load("yeast").with("a-b b-c");

  @Test
  void aThousandBesideWholeNumbersIsNotTakenForOne() {
    yeast.withEdgeColumn("score", String.class, "1,000", "999");
    assertThatThrownBy(this::scores)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("\"1,000\"", "\"a-b\"", "import the column as numbers");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,000 | 0,5 | 1 | 0.5", "<0.001 | NA | 0.001 | NaN"})
  void textIsReadAsInAFile(String one, String other, double first, double second) {
    yeast.withEdgeColumn("score", String.class, one, other);
    assertThat(scores()).containsExactly(first, second);
  }

  @Test
  void theColumnIsChosenAsInAFile() {
    yeast
        .withEdgeColumn("AvePSM", Double.class, 0.5, 0.7)
        .withEdgeColumn("WD", Double.class, 2.5, 1.5);
    assertThat(Scores.usualColumn(yeast.network())).contains("WD");
  }

  private double[] scores() {
    CyNetwork network = yeast.network();
    return network.getEdgeList().stream().mapToDouble(Scores.in("score", network)::of).toArray();
  }
}
