package corestar.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import corestar.analysis.Analysis;
import corestar.analysis.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionReferenceTest {
  private static final Path REFERENCE = Path.of("docs/command-line.md");
  private static final Path EXPECTED = Path.of("target/command-line.md");
  private static final String HEAD = "| option | for | meaning |\n|---|---|---|\n";

  @Test
  void theReferenceListsEveryOptionInTheWordsOfItsHelp() throws IOException {
    String written = Files.readString(REFERENCE).replace("\r\n", "\n");
    int start = written.indexOf(HEAD);
    String expected =
        written.substring(0, start)
            + HEAD
            + Stream.of(Option.values()).map(OptionReferenceTest::row).collect(joining("\n"))
            + written.substring(written.indexOf("\n\n", start));
    Files.createDirectories(EXPECTED.getParent());
    Files.writeString(EXPECTED, expected);

    assertThat(written).as("Copy %s to %s", EXPECTED, REFERENCE).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0"})
  void everyReleasedFlagIsStillTaken(String release) throws IOException {
    for (String line :
        Files.readAllLines(Path.of("src/test/resources/released-" + release, "flags.tsv"))) {
      String[] commandAndFlag = line.split("\t");
      Analysis analysis = Analysis.valueOf(commandAndFlag[0].toUpperCase(Locale.ROOT));

      assertThat(new AnalysisCommand(analysis).spec().optionsMap()).containsKey(commandAndFlag[1]);
    }
  }

  private static String row(Option option) {
    return "| `%s` | %s | %s |"
        .formatted(
            (option.flag() + " " + AnalysisCommand.label(option)).strip(),
            analysesOf(option),
            AnalysisCommand.help(option).replace("|", "\\|"));
  }

  private static String analysesOf(Option option) {
    Map<Boolean, List<String>> keys =
        Stream.of(Analysis.values())
            .collect(
                partitioningBy(
                    analysis -> analysis.options().contains(option),
                    mapping(Analysis::key, toList())));
    return switch (keys.get(false).size()) {
      case 0 -> "all";
      case 1 -> "all but " + keys.get(false).get(0);
      default -> String.join(", ", keys.get(true));
    };
  }
}
