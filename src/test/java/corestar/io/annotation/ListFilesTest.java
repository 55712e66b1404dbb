package corestar.io.annotation;

import static corestar.io.annotation.ReferenceFixture.read;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.evaluation.Match;
import corestar.evaluation.References;
import corestar.graph.InputException;
import corestar.testing.Samples;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListFilesTest {
  private static final String CYC_HEADER = "ORF\tName\tComplex\tPubMed_id\n";
  private static final String CYC_ROWS =
      """
      YZ1\tZED1\tfirst complex\t123
      YA1\tONE1\tfirst complex
      YA2\tTWO2\tfirst complex
      YA3\tYA3\tfirst complex
      YA4\tFOU4\tsecond complex\t456
      YA5\tFIV5\tsecond complex
      YA1\tONE1\tsecond complex
      """;
  private static final List<String> MEMBERS = List.of("4 [0, 1, 2]", "3 [0, 3, 4]");

  private ReferenceFixture files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new ReferenceFixture(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CYC_HEADER + CYC_ROWS,
        CYC_ROWS,
        "#" + CYC_HEADER + CYC_ROWS,
        "first complex\tnote\tYZ1\tYA1\tYA2\tYA3\nsecond complex\tnote\tYA4\tYA5\tYA1\n",
        "first complex\t\tYZ1\tYA1\tYA2\tYA3\nsecond complex\thttp://x\tYA4\tYA5\tYA1\n",
        "CPX-1\tfirst complex\tYZ1\tYA1\tYA2\tYA3\nCPX-2\tsecond complex\tYA4\tYA5\tYA1\n",
        "first complex\tYA1\tYZ1\tYA2\tYA3\nsecond complex\tYA4\tYA5\tYA1\n",
        "first complex\tYZ1 YA1 YA2 YA3\nsecond complex\tYA4 YA5 YA1\n",
        "ComplexID,ComplexName,subunits\n1,first complex,YZ1;YA1;YA2;YA3\n2,second complex,YA4;YA5;YA1"
      })
  void everyLayoutWithNamesGivesTheSameComplexes(String text) {
    References.Complexes complexes = complexes(files.file("known.txt", text));

    assertThat(members(complexes)).isEqualTo(MEMBERS);
    assertThat(complexes.all())
        .extracting("name")
        .containsExactly("first complex", "second complex");
    assertThat(complexes.match()).isEqualTo(new Match(6, 5, 5));
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\t", ",", ";", ", "})
  void aComplexOnALineIsNamedAfterItsMembers(String separator) {
    String text = "YZ1 YA1 YA2 YA3 \nYA4 YA5 YA1 YA4\n".replace(" ", separator);

    References.Complexes complexes = complexes(files.file("known.txt", text));

    assertThat(members(complexes)).isEqualTo(MEMBERS);
    assertThat(complexes.all().get(0).name()).isEqualTo("YZ1, YA1, YA2 and 1 more");
  }

  @Test
  void aGmtFileIsKnownByItsExtensionEvenIfAComplexIsNamedAfterAProtein() {
    String file = files.file("known.GMT", "YA9\tYA8\tYZ1\tYA1\tYA2\tYA3\n");

    assertThat(members(complexes(file))).containsExactly(MEMBERS.get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {CYC_HEADER + CYC_ROWS, CYC_ROWS, "YZ1\tYA1\tYA2\tYA3\nYA4\tYA5\tYA1\n"})
  void complexesReadTheSameHoweverTheyWereSaved(String text) {
    References.Complexes clean = complexes(files.file("clean.txt", text));

    Samples.forSeeds(
        60,
        random -> {
          References.Complexes saved = complexes(files.file("saved.csv", asSaved(text, random)));
          assertThat(saved).usingRecursiveComparison().isEqualTo(clean);
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "YZ1\nYA2\nYA5\n",
        "gene\nYZ1\nYA2\nYA5\n",
        "Gene name\nYZ1\nya2\n4932.YA5\n",
        "YZ1\tYA2\tYA5\n",
        "rec_num\tORF_name\tgene_names\n=====\t====\t====\n1\tYZ1\tX, Y\n2\tYA2\t\n3\tYA5\tZ\n",
        "gene\tessential\nYZ1\tE\nYA1\tN\nYA2\tE\nYA3\tu\nYA5\tE\n",
        "YZ1\tyes\nYA1\tno\nYA2\tYes\nYA5\tyes\n",
        "is_essential\tlocus\n0\tYA1\n1\tYA2\n1\tYA5\n"
      })
  void essentialGenesReadTheSameInAnyLayoutHoweverTheyWereSaved(String text) {
    Input clean = read(Map.of(Option.ESSENTIAL, files.file("clean.txt", text)));
    assertThat(essential(clean)).containsExactly(1, 4);
    assertThat(clean.warnings()).isEmpty();

    Samples.forSeeds(
        40,
        random -> {
          Input saved = read(Map.of(Option.ESSENTIAL, files.file("saved", asSaved(text, random))));
          assertThat(saved.references().essentials().orElseThrow())
              .usingRecursiveComparison()
              .isEqualTo(clean.references().essentials().orElseThrow());
        });
  }

  @Test
  void twoColumnsOfLabelsAreAmbiguousUntilOneIsNamed() {
    String file = files.file("labels.txt", "gene rich minimal\nYA1 yes no\nYA2 no yes\n");

    assertThatThrownBy(() -> read(Map.of(Option.ESSENTIAL, file)))
        .hasMessageContainingAll("\"rich\"", "\"minimal\"", "--essential-column");
    assertThat(essential(read(Map.of(Option.ESSENTIAL, file, Option.ESSENTIAL_COLUMN, "Minimal"))))
        .containsExactly(1);
    assertThatThrownBy(() -> read(Map.of(Option.ESSENTIAL, file, Option.ESSENTIAL_COLUMN, "poor")))
        .hasMessageContaining(
            "no column \"poor\" for --essential-column; the columns are \"gene\", \"rich\", \"minimal\"");
  }

  @Test
  void aGeneWithBothLabelsIsEssentialWithAWarning() {
    Input input = read(Map.of(Option.ESSENTIAL, files.file("both.txt", "YA1 E\nYA1 N\nYA2 N\n")));

    assertThat(essential(input)).containsExactly(0);
    assertThat(input.warnings()).singleElement().asString().contains("disagree for 1 node");
  }

  @Test
  void aLabelThatSaysNothingIsRefusedWithItsLine() {
    String file = files.file("labels.txt", "gene essential\nYA1 E\nYA2 0.37\n");

    assertThatThrownBy(() -> read(Map.of(Option.ESSENTIAL, file)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("labels.txt, line 3: \"0.37\" does not say whether");
  }

  @Test
  void aTableOfAllGenesWithScoresIsNotSilentlyTakenForAListOfEssentialOnes() {
    String rows =
        String.join(
            "", IntStream.range(1, 10).mapToObj(i -> "YA" + i + " -0." + i + "\n").toList());

    assertThat(read(Map.of(Option.ESSENTIAL, files.file("scores.txt", rows))).warnings())
        .singleElement()
        .asString()
        .contains("--essential-column");
  }

  @Test
  void essentialGenesCanComeFromANodeColumn() {
    List<List<String>> cells =
        List.of(List.of("true"), List.of(), List.of("0.0"), List.of("N", "E"));
    Map<Option, String> options = Map.of(Option.ESSENTIAL_COLUMN, "vital");

    assertThat(essential(read(Samples.network("a b", "c d"), options, name -> cells)))
        .containsExactly(0, 3);
    assertThatThrownBy(
            () -> read(Samples.network("a"), options, name -> List.of(List.of("kinase"))))
        .hasMessageContaining("In the column \"vital\", \"kinase\"");
  }

  /** The tab-separated text as a spreadsheet or an editor might have saved it. */
  private static byte[] asSaved(String text, SplittableRandom random) {
    String delimiter = List.of("\t", ",", ";").get(random.nextInt(3));
    String ending = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    String padding = " ".repeat(random.nextInt(2));
    boolean quoted = random.nextBoolean();
    StringBuilder saved =
        new StringBuilder(random.nextBoolean() ? "Our café screen of 2020" + ending : "");
    for (String line : text.split("\n")) {
      saved.append(
          List.of("", "", ending, "# checked" + ending, delimiter + ending).get(random.nextInt(5)));
      List<String> cells =
          Arrays.stream(line.split("\t"))
              .map(
                  cell ->
                      quoted || cell.contains(",") ? '"' + cell + '"' : padding + cell + padding)
              .toList();
      saved.append(String.join(delimiter, cells)).append(ending);
    }
    return switch (random.nextInt(4)) {
      case 0 -> saved.toString().getBytes(UTF_16);
      case 1 -> saved.toString().getBytes(Charset.forName("windows-1252"));
      case 2 -> ("\ufeff" + saved).getBytes(UTF_8);
      default -> saved.toString().getBytes(UTF_8);
    };
  }

  private static References.Complexes complexes(String file) {
    return read(Map.of(Option.COMPLEXES, file)).references().complexes().orElseThrow();
  }

  private static List<String> members(References.Complexes complexes) {
    return complexes.all().stream()
        .map(known -> known.size() + " " + Arrays.toString(known.nodes()))
        .toList();
  }

  private static int[] essential(Input input) {
    boolean[] isEssential = input.references().essentials().orElseThrow().isEssential();
    return IntStream.range(0, isEssential.length).filter(v -> isEssential[v]).toArray();
  }
}
