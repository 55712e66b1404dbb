package corestar.figure.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The values that a setting takes. A dialog chooses its control by the kind. */
public sealed interface SettingValues {
  /** The one spelling of a value that is stored, or empty if the text is none of these values. */
  Optional<String> normalised(String text);

  /** For the message that refuses a value. */
  String inWords();

  /** On or off. */
  record Switch() implements SettingValues {
    @Override
    public Optional<String> normalised(String text) {
      return Stream.of("true", "false").filter(text::equalsIgnoreCase).findFirst();
    }

    @Override
    public String inWords() {
      return "true or false";
    }
  }

  /** A number within bounds, or one of a few words that stand for one. */
  record Amount(int least, int most, String unit, List<String> words) implements SettingValues {
    @Override
    public Optional<String> normalised(String text) {
      if (!text.matches("\\d{1,9}(\\.\\d{1,20})?")) {
        return words.stream().filter(text::equalsIgnoreCase).findFirst();
      }
      return Optional.of(new BigDecimal(text))
          .filter(number -> number.doubleValue() >= least && number.doubleValue() <= most)
          .map(number -> number.stripTrailingZeros().toPlainString());
    }

    @Override
    public String inWords() {
      String range = "a number from " + least + " to " + most + " " + unit;
      return words.isEmpty() ? range : String.join(", ", words) + " or " + range;
    }
  }

  /** One or more of some words, with commas between them. */
  record SomeOf(List<String> words) implements SettingValues {
    @Override
    public Optional<String> normalised(String text) {
      List<String> chosen = items(text.toLowerCase(Locale.ROOT));
      return Optional.of(String.join(",", chosen)).filter(any -> words.containsAll(chosen));
    }

    @Override
    public String inWords() {
      int last = words.size() - 1;
      return String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }
  }

  /** Clusters or their parts, with commas between them. */
  record Modules(int most) implements SettingValues {
    @Override
    public Optional<String> normalised(String text) {
      List<String> chosen = items(text);
      boolean valid = chosen.stream().map(ModuleId::parse).allMatch(Optional::isPresent);
      return Optional.of(String.join(",", chosen)).filter(any -> valid && chosen.size() <= most);
    }

    @Override
    public String inWords() {
      return "numbers such as 1,2,3, or 1.2 for a part, and at most " + most + " of them";
    }
  }

  /** One of some words, or the name of a column, which only the data can check. */
  record WordOrColumn(List<String> words) implements SettingValues {
    @Override
    public Optional<String> normalised(String text) {
      return Optional.of(words.stream().filter(text::equalsIgnoreCase).findFirst().orElse(text))
          .filter(chosen -> !chosen.isEmpty());
    }

    @Override
    public String inWords() {
      return String.join(", ", words) + " or the name of a column";
    }
  }

  private static List<String> items(String list) {
    return Stream.of(list.split(",", -1)).map(String::strip).distinct().toList();
  }
}
