package corestar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  /** A star with three leaves, whose names need escapes in JSON and in nodes.tsv. */
  @BeforeEach
  void writeNetwork() throws IOException {
    Files.writeString(
        folder.resolve("net"), "source\ttarget\tscore\nA\tB\t0.9\nA\t@C\t0.7\nA\tD\\é\t0.3\n");
    Files.writeString(folder.resolve("pairs"), "B\t@C\ttogether\nA\tB\tapart\n");
  }

  @ParameterizedTest
  @CsvSource({
    "--method heuristic, 2",
    "--threshold 0.5, 1",
    "--weighted --insert-cost 0.25, 0.55",
    "--weighted --threshold 0.4, 0.3",
    "--weighted --deletions-only, 1",
    "--pairs ~pairs, 3"
  })
  void aCertificateProvesTheOptimumOfTheProblemThatWasSolved(String options, String cost) {
    assertThat(run("cluster ~net --certificate --out ~r " + options)).as(err::toString).isZero();
    assertThat(out.toString()).contains("The certificate alone proves that it is optimal");

    assertThat(run("verify ~net ~r")).as(err::toString).isZero();
    assertThat(out.toString())
        .contains(
            "The clusters cost " + cost + ". ", "less than " + cost + ".", "So they are optimal");
  }

  @Test
  void theSummaryTellsWhatIsCertifiedFromWhatBranchingProved() throws IOException {
    // Two cycles of five, each of which costs 3 and has a relaxation of 2.5.
    Files.writeString(folder.resolve("net"), "a b\nb c\nc d\nd e\ne a\nA B\nB C\nC D\nD E\nE A\n");

    assertThat(run("cluster ~net --certificate --json --out ~r")).isZero();
    assertThat(out.toString())
        .containsIgnoringWhitespaces(
            "\"certificate\": {\"lowerBound\": 5, \"provesOptimal\": false, \"uncertified\": 1,");
    assertThat(run("verify ~net ~r --json")).isZero();
    assertThat(out.toString())
        .containsIgnoringWhitespaces("{\"cost\": 6, \"lowerBound\": 5, \"provesOptimal\": false,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          r/certificate.json | "multiplier":"[\\d.]+" | "multiplier":"0.1" | certified bound of 2
          r/certificate.json | "multiplier":"       | "multiplier":"-    | negative multiplier
          r/certificate.json | "multiplier":"[\\d.]+" | "multiplier":"1e999999999" | more than 400 digits
          r/certificate.json | "A":-1               | "A":-0.5           | whole coefficients
          r/certificate.json | "A":-1               | "A":-1,"A":-1      | a node twice
          r/certificate.json | "A":-1               | "Z":-1             | Z, which is no node
          r/certificate.json | ]}                   | ''                 | cut short
          r/certificate.json | "formatVersion": 1   | "formatVersion": 2 | a later CoreStar
          r/certificate.json | "apart": \\[]        | "apart": [["A","B"]] | the run had none
          r/summary.json     | "cost": 2            | "cost": 1          | a cost of 1
          r/summary.json     | "cost": 2            | "cost": {}         | not a summary
          r/summary.json     | "cluster"            | "split"            | a result of split
          r/nodes.tsv        | \\t\\d+\\t           | '\t1\t'            | a cost of 2
          r/nodes.tsv        | cluster              | other              | columns node and cluster
          net                | B                    | E                  | another network
          net                | A\\tB                | '@C\tB'            | not those of the run
          """)
  void aChangedFileIsRefusedWithItsFault(String file, String before, String after, String fault)
      throws IOException {
    assertThat(run("cluster ~net --certificate --out ~r")).isZero();
    Path changed = folder.resolve(file);
    Files.writeString(changed, Files.readString(changed).replaceAll(before, after));

    assertThat(run("verify ~net ~r")).isEqualTo(2);
    assertThat(err.toString()).contains(fault).hasLineCount(1);
  }

  @Test
  void aRunWithoutTheFlagLeavesNoCertificate() {
    assertThat(run("cluster ~net --certificate --out ~r")).isZero();
    assertThat(run("cluster ~net --out ~r")).isZero();

    assertThat(run("verify ~net ~r")).isEqualTo(2);
    assertThat(err.toString()).contains("There is no", "certificate.json");
  }

  /** A word that starts with ~ is a file in the folder. */
  private int run(String command) {
    out.getBuffer().setLength(0);
    err.getBuffer().setLength(0);
    String[] words =
        Arrays.stream(command.split(" "))
            .map(word -> word.startsWith("~") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    return Main.run(
        words, new Terminal(new PrintWriter(out), new PrintWriter(err), false, action -> {}));
  }
}
