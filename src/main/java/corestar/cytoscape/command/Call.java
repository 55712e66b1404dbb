package corestar.cytoscape.command;

import static java.util.stream.Collectors.joining;

import corestar.cytoscape.input.CommaList;
import corestar.graph.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cytoscape.work.TaskMonitor;

/**
 * A command under way. Its arguments arrive as text and are checked here, since Cytoscape would
 * take an unknown network for none, "yes" for false, and any word for a member of a list.
 *
 * @param warnings what the command has had to say so far
 */
record Call(
    Map<String, String> given,
    Caller caller,
    TaskMonitor monitor,
    BooleanSupplier cancelled,
    List<String> warnings) {

  /** For work that is no task: nobody watches it or cancels it. */
  static Call unwatched(Map<String, String> given) {
    return new Call(given, Caller.SCRIPT, new SilentMonitor(), () -> false, new ArrayList<>());
  }

  void warn(String warning) {
    warnings.add(warning);
    monitor.showMessage(TaskMonitor.Level.WARN, warning);
  }

  /** Swagger and some clients send the arguments that were left out as empty text. */
  Optional<String> text(String key) {
    return Optional.ofNullable(given.get(key)).map(String::strip).filter(text -> !text.isEmpty());
  }

  boolean flag(String key, boolean byDefault) {
    String text = text(key).orElse(Boolean.toString(byDefault));
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw refusal(key, "true or false", text);
    };
  }

  <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
    List<E> choices = List.of(type.getEnumConstants());
    String wanted = choices.stream().map(Enum::name).collect(joining(", "));
    return text(key)
        .map(
            text ->
                choices.stream()
                    .filter(choice -> choice.name().equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(
                        () -> refusal(key, "one of " + wanted.toLowerCase(Locale.ROOT), text)));
  }

  Optional<Integer> count(String key) {
    return text(key)
        .map(
            text -> {
              if (!text.matches("0*[1-9]\\d{0,8}")) {
                throw refusal(key, "a whole number above 0", text);
              }
              return Integer.valueOf(text);
            });
  }

  /** The same call with other arguments. */
  Call with(Map<String, String> arguments) {
    return new Call(arguments, caller, monitor, cancelled, warnings);
  }

  /** What an argument lists. */
  List<String> items(String key) {
    return text(key).map(CommaList::split).orElse(List.of());
  }

  /** Whole numbers with commas between them, each from 1 to {@code most}. */
  List<Integer> numbers(String key, int most) {
    return items(key).stream()
        .map(
            text -> {
              int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
              if (number < 1 || number > most) {
                throw refusal(key, "from 1 to " + most, text);
              }
              return number;
            })
        .distinct()
        .toList();
  }

  /** A relative path would start from Cytoscape's folder, which is never what a script means. */
  Path path(String key) {
    String text = text(key).orElseThrow(() -> new InputException(key + " is required"));
    try {
      if (Path.of(text).isAbsolute()) {
        return Path.of(text);
      }
    } catch (InvalidPathException e) {
      throw refusal(key, "a path", text);
    }
    throw refusal(key, "an absolute path", text);
  }

  static InputException refusal(String key, String wanted, String text) {
    return new InputException(key + " must be " + wanted + ", not \"" + text + "\"");
  }

  private static final class SilentMonitor implements TaskMonitor {
    @Override
    public void setTitle(String title) {}

    @Override
    public void setProgress(double fraction) {}

    @Override
    public void setStatusMessage(String message) {}

    @Override
    public void showMessage(Level level, String message) {}
  }
}
