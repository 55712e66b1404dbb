package corestar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureChoicesTest {
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  @BeforeEach
  void writeACliqueAndAPath() throws IOException {
    Files.writeString(
        folder.resolve("net"), "A B\nA C\nA D\nB C\nB D\nA E\nB E\nC E\nD E\nP Q\nD P\nQ R\n");
  }

  @Test
  void theChosenClustersAreDrawnInEachFormatAndAnUnknownOneCostsOnlyAWarning() {
    assertThat(
            run(
                "cluster @net --out @o --figure-format PDF,svg --figure-clusters 9,1 --figure-width 100"))
        .isZero();
    assertThat(folder.resolve("o").toFile().list())
        .contains("figure.pdf", "figure.svg", "modules.pdf")
        .doesNotContain("figure.png");
    assertThat(folder.resolve("o/modules.svg"))
        .content(UTF_8)
        .contains("100mm", "Complex 1", "Missing within a core")
        .doesNotContain("Complex 2");
    assertThat(err.toString()).contains("There is no cluster 9 to draw.");
    assertThat(run("cluster @net --out @o --no-missing-edges")).isZero();
    assertThat(folder.resolve("o/modules.svg"))
        .content(UTF_8)
        .contains("Complex 2")
        .doesNotContain("Missing");
  }

  @ParameterizedTest
  @CsvSource({
    "hubs @net --top 3 --rank-by mcc, Top 3 hubs, Betweenness",
    "star @net, Top 8 hubs, Degree",
    "star @net --top 2, Top 2 hubs, Degree"
  })
  void rankingsGetAFigureOfTheirHubs(String command, String heading, String otherMeasure) {
    assertThat(run(command + " --out @o")).isZero();
    assertThat(folder.resolve("o/hubs.svg")).content(UTF_8).contains(heading, otherMeasure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "",baseMean,log2FoldChange,lfcSE/A,5,-2,1/B,5,1,1/C,5,NA,1 |                     | log2FoldChange
          logFC\tPValue/A\t-2\t0.1/B\t1\t0.2/zz\t9\t1         |                     | logFC
          gene;day 1;day 2/a;0;-1,9/b;0;0,5/a;0;7                    | --colour-column 3   | day 2
          A -2/B Inf/D 1e-3                                          |                     | Value
          """)
  void coloursComeFromTheFoldChangeOrTheColumnNamed(String table, String flags, String title)
      throws IOException {
    Files.writeString(folder.resolve("fc"), table.replace('/', '\n'));
    assertThat(run("cluster @net --out @o --colour-by @fc " + (flags == null ? "" : flags)))
        .as("%s", err)
        .isZero();
    assertThat(folder.resolve("o/modules.svg"))
        .content(UTF_8)
        .contains(">" + title + "<", ">−2<", ">2<", "No value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --figure-format pdf                          | --figure-format needs --out
          --out @o --figure-format gif                 | takes svg, pdf, png or tiff, not "gif"
          --out @o --figure-clusters 1,,2              | takes numbers such as 1,2,3
          --out @o --figure-width 3                    | from 55 to 1000 mm
          --out @o --colour-column x                   | needs --colour-by
          --out @o --colour-by @fc                     | choose with --colour-column from column "x", column "y"
          --out @o --colour-by @fc --colour-column z   | "high" in column "z" is no number
          """)
  void badChoicesAreRefusedBeforeAnythingIsWritten(String flags, String cause) throws IOException {
    Files.writeString(folder.resolve("fc"), "gene,x,y,z\nA,1,2,high\nB,3,4,5\n");
    assertThat(run("cluster @net " + flags)).isEqualTo(2);
    assertThat(err.toString()).contains(cause);
    assertThat(folder.resolve("o")).doesNotExist();
  }

  @Test
  void flagsTurnCaptionsOffAndSeveralColumnsSplitTheNodes() throws IOException {
    Files.writeString(
        folder.resolve("fc"), "gene\tearly\tlate\tlog(a,b)\nA\t1\t-2\t1\nB\t3\t4\t-1\n");
    assertThat(
            run(
                "cluster @net --out @o --no-captions --no-footer --colour-by @fc --colour-column early,late"))
        .isZero();
    assertThat(folder.resolve("o/modules.svg"))
        .content(UTF_8)
        .contains("Complex 1", ">early<", ">late<")
        .doesNotContain("proteins,", "optimal</text>");
    assertThat(run("cluster @net --out @o --colour-by @fc --colour-column log(a,b)")).isZero();
    assertThat(folder.resolve("o/modules.svg"))
        .content(UTF_8)
        .contains(">log(a,b)<", "proteins,", "optimal</text>");
  }

  @Test
  void aColourThatTheMapCannotHaveCostsOnlyAWarning() {
    assertThat(run("find @net --out @o --map-colour late")).isZero();
    assertThat(folder.resolve("o/map.svg")).exists();
    assertThat(err.toString()).contains("cannot be coloured by \"late\"");
  }

  private int run(String command) {
    String[] arguments =
        Stream.of(command.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    PrintWriter out = new PrintWriter(new StringWriter());
    return Main.run(arguments, new Terminal(out, new PrintWriter(err), false, action -> {}));
  }
}
