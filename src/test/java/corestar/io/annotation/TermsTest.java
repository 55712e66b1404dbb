package corestar.io.annotation;

import static corestar.io.annotation.ReferenceFixture.NETWORK;
import static corestar.io.annotation.ReferenceFixture.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.analysis.Analyses;
import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.Result;
import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.evaluation.References.Terms;
import corestar.graph.Network;
import corestar.io.ReferenceReader;
import corestar.mip.scip.Scip;
import corestar.run.Monitor;
import corestar.testing.Samples;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From synthetic files and columns of terms to the names of clusters. */
class TermsTest {
  private static final Network TWO_CLIQUES =
      Samples.network("a b", "a c", "a d", "b c", "b d", "c d", "e f", "e g", "f g", "h", "i");

  private static final String SETS =
      "kinase\tna\ta\tb\tc\td\nother\tna\te\tf\th\ti\nrest\tna\tg\ta\n";

  private ReferenceFixture files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new ReferenceFixture(folder);
  }

  @Test
  void aGmtTermIsNamedByItsDescriptionIfItStartsWithAnAccession() {
    String gmt =
        """
        GO:0006412\ttranslation\tYA1\tYA2\tZ1
        HALLMARK_E2F\thttps://example.org/set\tYA2\tya3\tZ1\tZ2
        Spliceosome\t\tYA4,1.0\tYA5,0.5
        """;

    Terms terms = terms(read(Map.of(Option.TERMS, files.file("sets.gmt", gmt))));

    assertThat(described(terms))
        .containsExactly("translation 3 [0, 1]", "HALLMARK_E2F 4 [1, 2]", "Spliceosome 2 [3, 4]");
    assertThat(terms.all().get(0).id()).isEqualTo("GO:0006412");
    assertThat(terms.absent()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Citric cycle%WikiPathways_20240101%WP78%Homo sapiens | https://example.org/WP78 | WP78
          CITRIC CYCLE%REACTOME%R-HSA-7 | Citric cycle | R-HSA-7
          https://example.org/7 | name: Citric cycle; datasource: x; organism: 1 | https://example.org/7
          """)
  void aGmtTermHasItsPlainNameWhateverThePublisherPacksAroundIt(
      String first, String second, String id) {
    String gmt = String.join("\t", first, second, "YA1", "YA2");
    assertThat(terms(read(Map.of(Option.TERMS, files.file("sets.gmt", gmt)))).all())
        .singleElement()
        .extracting("id", "name")
        .containsExactly(id, "Citric cycle");
  }

  @ParameterizedTest
  @ValueSource(strings = {"9606.E1\t9606.E2", "RB1\tTP53", "P06400\tP04637"})
  void geneSetsMayGoByNameLabelOrCanonicalName(String members) {
    Input labelled =
        Input.of(Samples.network("9606.E1", "9606.E2", "9606.E3"))
            .withLabels(List.of("RB1", "TP53", "E1"));
    NodeColumns canonical = name -> List.of(List.of("P06400"), List.of("P04637"), List.of());
    Map<Option, String> options = Map.of(Option.TERMS, files.file("a.gmt", "one\t\t" + members));
    Request request = new Request(Analysis.CLUSTER, options, Option::flag);

    Input input = ReferenceReader.read(request, labelled, canonical, Monitor.NONE);

    assertThat(described(terms(input))).containsExactly("one 2 [0, 1]");
  }

  @Test
  void aTableOfGenesAndTermsIsReadToo() {
    String table = files.file("a.csv", "gene,term\nYA1,one\nYA2,one\nYA2,two\nZ1,two\n");

    assertThat(described(terms(read(Map.of(Option.TERMS, table)))))
        .containsExactly("one 2 [0, 1]", "two 2 [1]");
    assertThatThrownBy(() -> read(Map.of(Option.TERMS, files.file("b.gmt", "one\tna\tYA1\n"))))
        .hasMessageContaining("none of the 1 terms read has two nodes");
  }

  @Test
  void aProteinHasTheAncestorsOfItsGoTermsButNotTheRoot() {
    String obo =
        """
        default-namespace: biological_process
        [Term]
        id: GO:0008150
        [Term]
        id: GO:1
        name: whole
        is_a: GO:0008150
        [Term]
        id: GO:2
        name: part\\, small ! a comment
        relationship: part_of GO:1
        [Term]
        id: GO:3
        name: place
        namespace: cellular_component
        """;
    String gaf =
        "DB\t1\tYA1\t\tGO:2\nDB\t2\tYA2\t\tGO:1\nDB\t2\tYA2\t\tGO:3\nDB\t3\tYA3\tNOT\tGO:1\n"
            + "DB\t4\tZ1\t\tGO:2\nDB\t5\tZ2\t\tGO:0008150\n";

    Terms terms =
        terms(
            read(
                Map.of(
                    Option.ONTOLOGY,
                    files.file("o", obo),
                    Option.ANNOTATIONS,
                    files.file("g", gaf))));

    assertThat(described(terms))
        .containsExactly("part, small 2 [0]", "whole 3 [0, 1]", "place 1 [1]");
    assertThat(terms.absent()).isEqualTo(1);
  }

  @Test
  void aNodeColumnHasListsOrTermsWithSemicolons() {
    Map<Option, String> options = Map.of(Option.TERM_COLUMN, "function");
    List<List<String>> cells =
        List.of(List.of("a, b; c"), List.of("c", "a, b"), List.of(), List.of("NA"));

    assertThat(described(terms(read(NETWORK, options, name -> cells))))
        .containsExactly("a, b 2 [0, 1]", "c 2 [0, 1]");
    assertThatThrownBy(() -> read(NETWORK, options, name -> cells.subList(1, 4)))
        .hasMessageContaining("\"function\", no two nodes share a term");
  }

  @Test
  void eachClusterGetsItsBestTermAndOnlyASignificantOneNamesIt() {
    Result result = run(Map.of(Option.TERMS, files.file("sets.gmt", SETS)));

    ResultTable clusters = clusters(result);
    assertThat(clusters.find(0, Column.NAME)).contains("kinase");
    assertThat(clusters.get(0, Column.TERM_Q_VALUE)).isEqualTo(0.02381);
    assertThat(clusters.find(1, Column.TERM)).contains("other");
    assertThat(clusters.find(1, Column.NAME)).isEmpty();
    assertThat(result.sentences())
        .anyMatch(sentence -> sentence.matches(".*1 of 2 clusters.*9 annotated.*network."));
  }

  @Test
  void besideACatalogueOnlyKnownComplexesGiveNames() {
    String known = files.file("known.txt", "a trio\te\tf\tg\n");

    ResultTable clusters =
        clusters(run(Map.of(Option.TERMS, files.file("sets.gmt", SETS), Option.COMPLEXES, known)));

    assertThat(clusters.find(0, Column.NAME)).isEmpty();
    assertThat(clusters.find(0, Column.TERM)).contains("kinase");
    assertThat(clusters.find(1, Column.NAME)).contains("a trio");
  }

  private static Result run(Map<Option, String> options) {
    Request request = new Request(Analysis.CLUSTER, options, Option::flag);
    Input input = read(TWO_CLIQUES, options, NodeColumns.NONE);
    return Analyses.run(request, input, new Scip(), Monitor.NONE);
  }

  private static ResultTable clusters(Result result) {
    return result.resultTables().stream()
        .filter(table -> table.name().equals(ResultTable.CLUSTERS))
        .findFirst()
        .orElseThrow();
  }

  private static Terms terms(Input input) {
    assertThat(input.references().terms()).hasSize(1);
    return input.references().terms().get(0);
  }

  private static List<String> described(Terms terms) {
    return terms.all().stream()
        .map(term -> term.name() + " " + term.size() + " " + Arrays.toString(term.nodes()))
        .toList();
  }
}
