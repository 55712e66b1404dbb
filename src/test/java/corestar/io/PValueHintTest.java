package corestar.io;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.analysis.Analysis;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.graph.NetworkBuilder;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PValueHintTest {
  @ParameterizedTest
  @CsvSource({
    "'',          0.0001 0.01 0.9, , true",
    "value,       0.01 0.5 0.9, 0.05, true",
    "value,       0.01 0.5 0.9, 0.5, false",
    "experiments, 0 0 0.9, , false",
    "SaintScore,  0.0001 0.01 0.9, , false",
    "weight,      0.01 0.1 0.3, 0.02, false"
  })
  void onlyScoresWithoutATellingNameMayBePValues(
      String name, String scores, String threshold, boolean hinted) {
    NetworkBuilder builder = new NetworkBuilder();
    for (String score : scores.split(" ", -1)) {
      builder.addInteraction(
          builder.node("hub"), builder.addNode(score), Double.parseDouble(score));
    }
    Map<Option, String> given = threshold == null ? Map.of() : Map.of(Option.THRESHOLD, threshold);

    Optional<String> hint =
        PValueHint.of(new Request(Analysis.FIND, given, Option::flag), name, builder.build());

    assertThat(hint.filter(text -> text.contains("--better")).isPresent()).isEqualTo(hinted);
  }
}
