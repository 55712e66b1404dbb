package corestar.io.annotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.io.annotation.list.NodeIndex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these synthetic tables ¶ is a line break. */
class ValueFileTest {
  private static final NodeIndex NODES =
      NodeIndex.of(List.of("P1", "P2", "P3"), List.of("RB1", "TP53", "ATM"));

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void everyFoldChangeIsAContrastAndANodeWithoutAValueHasNone() {
    assertThat(read("gene,logFC early,p,logFC late¶RB1,1,0.1,NA¶TP53,-2,0.2,3"))
        .containsExactly("logFC early [1.0, -2.0, NaN]", "logFC late [NaN, 3.0, NaN]");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"log2(Treated/Control)", "log2 Ratio", "avg_log2FC", "Log2(T vs C)"})
  void theLogarithmOfARatioIsAFoldChange(String heading) {
    assertThat(read("gene,FPKM,Fold change," + heading + ",-log10(p)¶RB1,7,2,1,3¶ATM,8,4,2,3"))
        .containsExactly(heading + " [1.0, NaN, 2.0]");
  }

  @Test
  void aFoldChangeWithAFaultyCellDoesNotGiveWayToAnotherColumn() {
    assertThatThrownBy(() -> read("gene,FPKM,logFC¶RB1,7,(1.5)¶ATM,8,2"))
        .hasMessageContaining("\"(1.5)\" in column \"logFC\" is no number");
  }

  @Test
  void aProbeCountsForEachOfItsGenes() {
    assertThat(read("ID,logFC,Gene.symbol¶1_at,1.5,MIR1///RB1¶2_at,2,TP53 /// ATM¶3_at,3,---"))
        .containsExactly("logFC [1.5, 2.0, 2.0]");
  }

  @Test
  void aThousandBesideWholeNumbersIsNotTakenForOne() {
    assertThatThrownBy(() -> read("gene\tcount¶RB1\t1,000¶ATM\t999"))
        .hasMessageContainingAll("line 2", "thousands separator");
  }

  @Test
  void columnsAreChosenByNameOrNumber() {
    assertThat(read("gene,a,b,c¶P1,1,2,3¶P3,4,5,6", "c", "2"))
        .containsExactly("c [3.0, NaN, 6.0]", "a [1.0, NaN, 4.0]");
  }

  @Test
  void aNodeColumnMayHaveItsNumbersAsText() {
    List<List<String>> cells = List.of(List.of("-1,5"), List.of(), List.of("1.0E-4"));
    assertThat(ValueFile.fromColumn("change", cells).values())
        .containsExactly(-1.5, Double.NaN, 1e-4);
  }

  private List<String> read(String text, String... columns) {
    String file = new ReferenceFixture(folder).file("values", text.replace('¶', '\n'));
    return ValueFile.readAll(file, List.of(columns), NODES, warnings::add).stream()
        .map(contrast -> contrast.column() + " " + Arrays.toString(contrast.values()))
        .toList();
  }
}
