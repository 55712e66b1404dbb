package corestar.cytoscape.command;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.google.gson.JsonParser;
import corestar.analysis.Analysis;
import corestar.analysis.Method;
import corestar.analysis.Option;
import corestar.analysis.Request;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cytoscape.work.Tunable;
import org.junit.jupiter.api.Test;

class CommandReferenceTest extends CommandTest {
  private static final Path REFERENCE = Path.of("docs/commands.md");
  private static final Path EXPECTED = Path.of("target/commands.md");
  private static final String START = "## Commands\n";

  @Test
  void theReferenceListsEveryCommandAndArgumentInTheAppsOwnWords() throws IOException {
    String written = Files.readString(REFERENCE).replace("\r\n", "\n");
    String expected = written.substring(0, written.indexOf(START)) + reference();
    Files.createDirectories(EXPECTED.getParent());
    Files.writeString(EXPECTED, expected);
    assertThat(written).as("Copy %s to %s", EXPECTED, REFERENCE).isEqualTo(expected);
  }

  @Test
  void everyOptionIsAnArgumentThatCarriesItsHelp() throws NoSuchFieldException {
    for (Option option : Option.values()) {
      Field field = Argument.named(option.key(), Map.of()).getClass().getField(option.key());
      assertThat(field.getAnnotation(Tunable.class).longDescription()).startsWith(option.help());
    }
  }

  @Test
  void everyArgumentHasAnExampleAndThatOfAnOptionIsValid() throws NoSuchFieldException {
    for (Command command : commands.all()) {
      for (String key : command.arguments()) {
        Field field = Argument.named(key, Map.of()).getClass().getField(key);
        assertThat(field.getAnnotation(Tunable.class).exampleStringValue()).as(key).isNotBlank();
      }
    }
    for (Analysis analysis : Analysis.values()) {
      Map<Option, String> examples = new HashMap<>();
      analysis
          .options()
          .forEach(option -> examples.put(option, ArgumentHelp.example(option.key())));
      assertThatNoException().isThrownBy(() -> new Request(analysis, examples, Option::key));
    }
  }

  @Test
  void exampleJsonHasOnlyKeysThatTheCommandReturns() throws Exception {
    cytoscape.load("yeast").with(TWO_COMPLEXES);
    for (Analysis analysis : Analysis.values()) {
      String example = commands.named(analysis.key()).properties().get("commandExampleJSON");
      assertThat(run(analysis.key(), "").keySet())
          .containsAll(JsonParser.parseString(example).getAsJsonObject().keySet());
    }
  }

  private String reference() {
    String listed = commands.all().stream().map(CommandReferenceTest::row).collect(joining());
    String arguments =
        commands.all().stream()
            .flatMap(command -> command.arguments().stream())
            .distinct()
            .map(key -> "| `%s` | %s |\n".formatted(key, ArgumentHelp.of(key).replace("|", "\\|")))
            .collect(joining());
    String methods = Stream.of(Method.values()).map(CommandReferenceTest::row).collect(joining());
    return START
        + "\n| command | what it does | arguments |\n|---|---|---|\n"
        + listed
        + "\n## Arguments\n\n| argument | meaning |\n|---|---|\n"
        + arguments
        + "\n## Methods\n\n| method | what it is | for |\n|---|---|---|\n"
        + methods;
  }

  private static String row(Command command) {
    return "| `corestar %s` | %s | %s |\n"
        .formatted(command.name(), command.description(), code(command.arguments()));
  }

  private static String row(Method method) {
    List<String> analyses =
        Stream.of(Analysis.values())
            .filter(analysis -> analysis.options().contains(Option.METHOD))
            .filter(analysis -> analysis.methods().contains(method))
            .map(Analysis::key)
            .toList();
    return "| `%s` | %s | %s |\n".formatted(method.key(), method.description(), code(analyses));
  }

  private static String code(List<String> words) {
    return words.stream().map(word -> "`" + word + "`").collect(joining(" "));
  }
}
