package corestar.io.annotation;

import static corestar.io.annotation.ReferenceFixture.NETWORK;
import static corestar.io.annotation.ReferenceFixture.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.evaluation.Coherence;
import corestar.evaluation.Match;
import corestar.evaluation.References;
import corestar.graph.InputException;
import corestar.graph.Network;
import corestar.io.ReferenceReader;
import corestar.run.Monitor;
import corestar.testing.Samples;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReferenceReaderTest {
  /** Synthetic. Its terms are numbered in this order, from 0. */
  private static final String OBO =
      """
      default-namespace: biological_process

      [Term]
      id: GO:0008150

      [Term]
      id: GO:1
      alt_id: GO:11
      is_a: GO:0008150 ! the root

      [Term]
      id: GO:2
      is_a: GO:0008150
      relationship: part_of GO:1 {source="x"} ! one
      relationship: regulates GO:0008150

      [Term]
      id: GO:3
      is_obsolete: true
      replaced_by: GO:2

      [Term]
      id: GO:4
      is_obsolete: true
      consider: GO:1

      [Term]
      id: GO:5
      namespace: molecular_function
      relationship: part_of GO:1

      [Typedef]
      id: part_of
      is_a: overlaps
      """;

  private static final String STRING_INFO =
      "#string_protein_id\tpreferred_name\tprotein_size\n4932.YA1\tONE1\t7\n4932.YA2\tTWO2\t8\n";

  private ReferenceFixture files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new ReferenceFixture(folder);
  }

  @Test
  void annotationsHonourNotObsoleteTermsAndAlternativeIdentifiers() {
    Input input =
        annotate(
            row("YA1", "", "GO:11", ""),
            row("YA2", "NOT|involved_in", "GO:1", ""),
            row("YA3", "involved_in", "GO:3", ""),
            row("YA4", "", "GO:4", ""),
            row("YA5", "", "GO:5", ""),
            row("YA6", "", "GO:0008150", ""),
            row("YA7", "", "GO:99", ""));

    References.Annotations annotations = input.references().annotations().orElseThrow();
    assertThat(annotations.terms())
        .isDeepEqualTo(new int[][] {{1}, {}, {2}, {}, {}, {}, {}, {}, {}});
    assertThat(annotations.ontology().isA()).isDeepEqualTo(new int[][] {{}, {0}, {0}, {}, {}, {}});
    assertThat(annotations.ontology().partOf())
        .isDeepEqualTo(new int[][] {{}, {}, {1}, {}, {}, {}});
    assertThat(input.warnings())
        .singleElement()
        .asString()
        .contains("1 term that the ontology lacks");
  }

  @Test
  void aSynonymYieldsToASymbolAndMeansNothingWhenShared() {
    Input input =
        annotate(
            row("ONE1", "", "GO:1", "ya1|YA2|YA3|YA4"),
            row("YA2", "", "GO:2", ""),
            row("THR3", "", "GO:2", "YA3|YA4"));

    References.Annotations annotations = input.references().annotations().orElseThrow();
    assertThat(Arrays.copyOf(annotations.terms(), 4))
        .isDeepEqualTo(new int[][] {{1}, {2}, {2}, {}});
    assertThat(annotations.match()).isEqualTo(new Match(3, 3, 3));
  }

  @Test
  void swappedOntologyAndAnnotationsAreRefused() {
    String obo = files.file("go.obo", OBO);
    String gaf = files.file("go.gaf", row("YA1", "", "GO:1", ""));

    assertThatThrownBy(() -> read(Map.of(Option.ONTOLOGY, gaf, Option.ANNOTATIONS, obo)))
        .hasMessageContainingAll("go.gaf", "OBO format");
    assertThatThrownBy(() -> read(Map.of(Option.ONTOLOGY, obo, Option.ANNOTATIONS, obo)))
        .hasMessageContaining("go.obo, line 1: this is not GAF");
  }

  @Test
  void identifiersOfAnotherKindAreRefusedWithAnExampleFromEachSide() {
    String complexes = files.file("known.txt", "ONE1 TWO2 THR3\n");

    assertThatThrownBy(() -> read(Map.of(Option.COMPLEXES, complexes)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "known.txt", "none of its 3 proteins", "\"ONE1\"", "\"YA1\"", "--aliases");
  }

  @Test
  void aTableOfAliasesJoinsTheTwoKindsInEitherDirection() {
    Map<Option, String> options =
        Map.of(
            Option.COMPLEXES, files.file("known.txt", "one1 YA2 YA3\n"),
            Option.ALIASES, files.file("info.txt", STRING_INFO));

    assertThat(firstComplex(read(options))).containsExactly(0, 1, 2);
    assertThat(firstComplex(read(Samples.network("x TWO2", "ONE1 YA3"), options, NodeColumns.NONE)))
        .containsExactly(1, 2, 3);
  }

  @Test
  void anotherColumnOfTheAliasesCanBeChosen() {
    Map<Option, String> options =
        Map.of(
            Option.COMPLEXES, files.file("known.txt", "8 YA3 YA4 10\n"),
            Option.ALIASES, files.file("info.txt", STRING_INFO),
            Option.ID_COLUMN, "Protein_Size");

    assertThat(firstComplex(read(options))).containsExactly(1, 2, 3);
  }

  @Test
  void aTableOfAliasesLabelsTheNodesByItsGeneNamesOrTheChosenColumn() {
    String info = files.file("info.txt", STRING_INFO);
    String plain = files.file("plain.txt", "YA1\tP1\nYA1\tP9\nYA2\tP2\n");
    String known = files.file("known.txt", "P1 P2 YA3\n");

    assertThat(read(Map.of(Option.ALIASES, info)).labels()).startsWith("ONE1", "TWO2", "YA3");
    assertThat(read(Map.of(Option.ALIASES, info, Option.LABEL, "3")).labels()).startsWith("7", "8");
    assertThat(read(Map.of(Option.ALIASES, plain)).labels()).startsWith("P1", "P2");
    assertThat(read(Map.of(Option.ALIASES, plain, Option.COMPLEXES, known)).labels())
        .isEqualTo(NETWORK.names());
    assertThat(
            read(Samples.network("ONE1"), Map.of(Option.ALIASES, info), NodeColumns.NONE).labels())
        .containsExactly("ONE1");
  }

  @Test
  void aNodeColumnReplacesTheNames() {
    Network network = Samples.network("YA1 YA2", "YA3 YA4");
    List<List<String>> cells =
        List.of(List.of(), List.of("P1", "P2"), List.of("9606.p3"), List.of("P3"));
    Map<Option, String> options =
        Map.of(
            Option.COMPLEXES, files.file("known.txt", "YA1 P2 P3\n"), Option.ID_COLUMN, "uniprot");

    assertThat(firstComplex(read(network, options, name -> cells))).containsExactly(1, 2, 3);
  }

  @Test
  void aCancelEndsTheReading() {
    Map<Option, String> options =
        Map.of(Option.ONTOLOGY, files.file("go.obo", OBO), Option.ANNOTATIONS, "never opened");
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    Request request = new Request(Analysis.SPLIT, options, Option::flag);

    Input input = ReferenceReader.read(request, Input.of(NETWORK), NodeColumns.NONE, cancelled);

    assertThat(input.references().isEmpty()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"COMPLEXES", "ONTOLOGY", "ANNOTATIONS", "ESSENTIAL", "ALIASES"})
  void aDamagedFileGivesAResultOrARefusalOfOneLine(Option damaged) {
    Map<Option, String> texts =
        Map.of(
            Option.COMPLEXES,
            "ORF,Complex\nYA1,\"a, b\"\nYA2,\"a, b\"\nYA3,\"a, b\"\nONE1,c\nYA4,c\n",
            Option.ONTOLOGY,
            OBO,
            Option.ANNOTATIONS,
            row("YA1", "", "GO:11", "A|B") + row("C", "", "GO:3", "YA2"),
            Option.ESSENTIAL,
            "gene essential\nYA1 E\nYA2 N\nYA3 u\n",
            Option.ALIASES,
            STRING_INFO);
    Map<Option, String> options = new EnumMap<>(Option.class);
    texts.forEach((option, text) -> options.put(option, files.file(option.key(), text)));
    options
        .keySet()
        .removeIf(option -> (option == Option.ESSENTIAL) != (damaged == Option.ESSENTIAL));
    AtomicInteger refused = new AtomicInteger();

    Samples.forSeeds(
        200,
        random -> {
          files.file(damaged.key(), damage(texts.get(damaged).getBytes(UTF_8), random));
          try {
            read(options)
                .references()
                .annotations()
                .ifPresent(
                    known -> assertThat(Coherence.of(known, List.of(), Samples.run())).isPresent());
          } catch (InputException e) {
            assertThat(e.getMessage()).startsWith(files.folder().toString()).hasLineCount(1);
            refused.incrementAndGet();
          }
        });

    assertThat(refused).hasValueBetween(1, 199);
  }

  private static byte[] damage(byte[] bytes, SplittableRandom random) {
    byte[] marks = "\t\n\r ,;|\":[#!\0".getBytes(UTF_8);
    for (int i = random.nextInt(8); i > 0; i--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean() ? marks[random.nextInt(marks.length)] : (byte) random.nextInt(256);
    }
    return random.nextBoolean() ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length));
  }

  private Input annotate(String... rows) {
    String gaf = files.file("go.gaf", "!gaf-version: 2.2\n" + String.join("", rows));
    return read(Map.of(Option.ONTOLOGY, files.file("go.obo", OBO), Option.ANNOTATIONS, gaf));
  }

  private static String row(String symbol, String qualifier, String term, String synonyms) {
    return "DB\tid-%s\t%s\t%s\t%s\tref\tIDA\t\tP\t\t%s\tgene\ttaxon:1\t20200101\tDB\n"
        .formatted(symbol, symbol, qualifier, term, synonyms);
  }

  private static int[] firstComplex(Input input) {
    return input.references().complexes().orElseThrow().all().get(0).nodes();
  }
}
