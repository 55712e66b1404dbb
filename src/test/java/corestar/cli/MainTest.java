package corestar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import corestar.analysis.Analysis;
import corestar.io.NetworkFiles;
import corestar.run.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MainTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private Consumer<Runnable> onInterrupt = action -> {};

  @TempDir Path folder;

  @BeforeEach
  void writeATriangleWithATail() throws IOException {
    Files.writeString(folder.resolve("net"), "A B 0.9\nA C 0.9\nB C 0.8\nC D 0.2\nD D 1\n");
  }

  @Test
  void aRunPrintsASummaryAndWritesItsFiles() {
    assertThat(run("cluster @net --out @a/b")).isZero();

    assertThat(out.toString()).contains("costs 1 and is proven optimal");
    assertThat(err.toString()).contains("Warning: Dropped 1 self-loop.");
    assertThat(folder.resolve("a/b/edits.tsv"))
        .hasContent("source\ttarget\tedit\tcost\tevidence\nC\tD\tdelete\t1\t0");
    assertThat(folder.resolve("a/b").toFile().list())
        .contains("nodes.tsv", "summary.json", "figure.svg", "result.graphml", "methods.txt");
  }

  @Test
  void jsonIsTheSummaryFileAndNothingElse() {
    assertThat(run("cluster @net --json --threshold 0.5 --out @r")).isZero();

    assertThat(folder.resolve("r/summary.json")).hasContent(out.toString());
    assertThat(json().get("edges").getAsInt()).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource(Analysis.class)
  void anEmptyOrEdgelessNetworkHasAResult(Analysis analysis) throws IOException {
    for (String text : List.of("", "p cep 3 0")) {
      Files.writeString(folder.resolve("net"), text);

      assertThat(run(analysis.key() + " @net --json --out @r")).as(err::toString).isZero();
      assertThat(json().get("nodes").getAsInt()).isEqualTo(text.isEmpty() ? 0 : 3);
    }
  }

  @ParameterizedTest
  @EnumSource(Analysis.class)
  void theHelpListsEveryOption(Analysis analysis) {
    assertThat(run(analysis.key() + " --help")).isZero();

    analysis.options().forEach(option -> assertThat(out.toString()).contains(option.flag()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                            | Name an analysis
          clutser @net                  | no analysis "clutser"
          cluster                       | NETWORK
          cluster @net @net             | Only one network
          cluster @missing              | missing: there is no such file
          cluster @net --top 3          | cluster has no option --top
          cluster @net --method best    | --method must be one of auto
          cluster @net --time-limit -1  | --time-limit must be a number above 0
          cluster @net --score p        | no column "p"
          cluster @net --encoding x     | --encoding must be
          cluster @net --out @net/r     | is a file, not a folder
          cluster @net --pairs @net     | net, line 1: expected two names and together or apart
          star @net --nodes A,Z         | no node "Z"
          """)
  void badUsageGetsOneLineAndStatusTwo(String command, String cause) {
    assertThat(run(command)).isEqualTo(2);

    assertThat(err.toString()).startsWith("corestar: ").contains(cause).hasLineCount(1);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void anInterruptedRunWritesItsBestResult() {
    onInterrupt = Runnable::run;

    assertThat(run("split @net --method exact --out @r")).isZero();

    assertThat(folder.resolve("r/summary.json")).content().contains("stopped early");
  }

  @Test
  void runningOutOfMemoryGivesAdvice() {
    onInterrupt =
        action -> {
          throw new OutOfMemoryError();
        };

    assertThat(run("split @net")).isEqualTo(1);

    assertThat(err.toString()).contains("-Xmx").hasLineCount(1);
  }

  @Test
  void namesStayTextInEveryFile() throws IOException {
    List<String> names = List.of("=1+1", "'@x", "-1", "007", "SEPT2", "<b>&\"é", "a_x0041_");
    Files.write(folder.resolve("net"), names.stream().map(name -> "hub\t" + name).toList());

    assertThat(run("split @net --out @r")).isZero();

    assertThat(
            Files.readAllLines(folder.resolve("r/nodes.tsv")).stream()
                .map(row -> row.split("\t")[0]))
        .contains("'=1+1", "''@x", "-1", "007", "SEPT2", "\"<b>&\"\"é\"");
    assertThat(NetworkFiles.read(folder.resolve("r/result.graphml")).names()).containsAll(names);
    try (ZipFile workbook = new ZipFile(folder.resolve("r/tables.xlsx").toFile())) {
      assertThat(workbook.getInputStream(workbook.getEntry("xl/sharedStrings.xml")))
          .asString(UTF_8)
          .contains(
              ">=1+1</t>", ">007</t>", ">&lt;b&gt;&amp;&quot;&#xe9;</t>", ">a_x005F_x0041_</t>");
    }
  }

  @Test
  void aRunLeavesTheFilesThatItReadsAsTheyAre() throws IOException {
    run("cluster @net --out @r");
    String network = Files.readString(folder.resolve("r/result.graphml"));

    assertThat(run("check @r/result.graphml --out @r")).isZero();
    assertThat(run("split @r/result.graphml --out @r")).isZero();

    assertThat(folder.resolve("r/result.graphml")).usingCharset(UTF_8).hasContent(network);
    assertThat(folder.resolve("r/new-result.graphml")).exists();
    assertThat(err.toString()).contains("This run read result.graphml");
  }

  @Test
  void aSummaryThatCannotBePrintedIsAFailure() {
    PrintWriter full = new PrintWriter(new StringWriter());
    full.close();
    String[] arguments = {"check", folder.resolve("net").toString(), "--json"};

    assertThat(Main.run(arguments, new Terminal(full, new PrintWriter(err), false, onInterrupt)))
        .isEqualTo(1);
    assertThat(err.toString()).contains("could not be written to standard output");
  }

  @Test
  void severalNetworksGiveOneSetOfComplexesInEitherOrder() throws IOException {
    Files.writeString(
        folder.resolve("liver.tsv"),
        "A B 900\nA C 800\nB C 950\nA E 900\nB E 900\nC E 700\nX Y 900\nX Z 900\nY Z 900\n");

    assertThat(run("find @net @liver.tsv --out @r")).isZero();
    assertThat(run("find @liver.tsv @net --out @s")).isZero();

    assertThat(folder.resolve("r/clusters.tsv"))
        .hasSameTextualContentAs(folder.resolve("s/clusters.tsv"));
    assertThat(Files.readAllLines(folder.resolve("r/support.tsv")))
        .startsWith(
            "cluster\tnetwork\tsize\tmeasured\tinteractions\tdensity\tgained\tlost\tnot_measured")
        .contains("2\tnet\t3\t0\t0\t\t\t\tX, Y, Z", "2\tliver\t3\t3\t3\t1\t\t\t");
    assertThat(err.toString()).contains("net: Dropped 1 self-loop.");
    assertThat(run("find @net @net")).isEqualTo(2);
    assertThat(run("find @net @liver.tsv --resample 2")).isEqualTo(2);
    assertThat(run("hubs @net @liver.tsv")).isEqualTo(2);
  }

  @Test
  void valuesGiveATableOfChangesWithItsCaveat() throws IOException {
    Files.writeString(folder.resolve("de.csv"), "gene,logFC\nA,2\nB,1\nC,-0.6\nD,-3\n");

    assertThat(run("cluster @net --threshold 0.5 --values @de.csv --out @r")).isZero();

    assertThat(folder.resolve("r/changes.tsv"))
        .content()
        .startsWith(
            "cluster\tcolumn\tmeasured\tmean\tup\tdown\teffect\tp_value\tq_value\n1\tlogFC\t3\t0.8\t2\t1\t");
    assertThat(List.of(out.toString(), Files.readString(folder.resolve("r/methods.txt"))))
        .allMatch(text -> text.contains("no test across samples"));
  }

  @Test
  void theProgressLineShowsCostBoundAndGap() {
    assertThat(ProgressLine.describe(new Progress("Proving", 0.5, 1100, 1000), 7))
        .isEqualTo("7 s  Proving 50%  cost 1,100, bound 1,000, at most 10% above optimal");
  }

  /** An argument that starts with @ is a path in the test's folder. */
  private int run(String command) {
    out.getBuffer().setLength(0);
    String[] arguments =
        Stream.of(command.split(" "))
            .filter(word -> !word.isEmpty())
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    return Main.run(
        arguments, new Terminal(new PrintWriter(out), new PrintWriter(err), false, onInterrupt));
  }

  private JsonObject json() {
    return JsonParser.parseString(out.toString()).getAsJsonObject();
  }
}
