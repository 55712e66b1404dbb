package corestar.mip.child;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Platform;
import corestar.analysis.Analyses;
import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.Method;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.Result;
import corestar.graph.Network;
import corestar.mip.Solver;
import corestar.mip.scip.Scip;
import corestar.run.Monitor;
import corestar.testing.Samples;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test starts a JVM, because a library is loaded only once in each. */
class UnloadableScipTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  @Test
  void everyMethodAnswersAndTheIntegerProgramsSayWhatTheyMissed() throws Exception {
    Path home = home();
    Path damaged = home.resolve("corestar/mip/scip/ortools-" + Platform.RESOURCE_PREFIX);
    Files.createDirectories(damaged);
    for (String library : List.of("libscip.so.10.0", "libscip.10.0.dylib", "libscip.dll")) {
      Files.writeString(damaged.resolve(library), "not a library ".repeat(10));
    }

    List<String> lines = runFrom(home);

    assertThat(lines).hasSizeGreaterThan(40);
    assertThat(lines)
        .filteredOn(line -> line.matches("(split|star) .*ilp .*"))
        .hasSize(6)
        .allMatch(line -> line.contains("SCIP could not be loaded: "));
    assertThat(lines)
        .filteredOn(line -> line.matches("(cluster|split|monopolar|star) (auto|exact) .*"))
        .hasSize(16)
        .allMatch(line -> line.contains(" optimal "));
  }

  @Test
  void scipLoadsFromAHomeWithSpacesAndChineseLetters() throws Exception {
    assertThat(runFrom(home(), "split", "ilp"))
        .containsExactly("split ilp optimal []", "split ilp optimal []");
  }

  /**
   * Prints a line for each analysis and method, or the one named, with SCIP here and in a child. It
   * takes no pattern, because java.exe expands wildcards in its arguments.
   */
  public static void main(String[] args) {
    for (Analysis analysis : Analysis.values()) {
      for (Method method : analysis.methods()) {
        if (args.length == 0 || List.of(args).equals(List.of(analysis.key(), method.key()))) {
          try (ChildSolver child = new ChildSolver(CLASS_PATH, 60)) {
            print(analysis, method, new Scip());
            print(analysis, method, child);
          }
        }
      }
    }
  }

  private static void print(Analysis analysis, Method method, Solver solver) {
    Network network =
        method == Method.INTERVAL
            ? Samples.network("a b", "b c", "c d")
            : Samples.network(
                "a b", "b c", "c d", "d e", "e a", "a f", "f g", "g c", "h a", "h e", "h b", "i d",
                "i g", "i h", "b d");
    Map<Option, String> options =
        analysis.options().contains(Option.METHOD) ? Map.of(Option.METHOD, method.key()) : Map.of();
    Request request = new Request(analysis, options, Option::flag);
    Result result = Analyses.run(request, Input.of(network), solver, Monitor.NONE);
    Map<String, Object> figures = result.figures();
    System.out.printf(
        "%s %s %s %s%n",
        analysis.key(), method.key(), figures.get("status"), figures.get("warnings"));
  }

  /** With Chinese letters wherever the locale can name them. */
  private Path home() throws IOException {
    boolean unicode = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    return Files.createDirectories(folder.resolve(unicode ? "张 三 的 home" : "a home"));
  }

  private static List<String> runFrom(Path home, String... wanted) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Duser.home=" + home,
            "-Djava.io.tmpdir=" + home,
            "-cp",
            home + File.pathSeparator + CLASS_PATH,
            UnloadableScipTest.class.getName());
    builder.command().addAll(List.of(wanted));
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().toList();
  }
}
