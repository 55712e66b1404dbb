package corestar.io.network;

import static corestar.io.text.TextFile.quote;

import corestar.graph.InputException;
import corestar.io.table.Ends;
import corestar.io.table.Header;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * How to read a network file.
 *
 * @param score the column or attribute that the user named, or "none"
 * @param better "higher" or "lower", if the user said which scores are better
 */
public record ReadOptions(
    Map<ReadOption, String> given, Optional<String> score, Optional<String> better, ScoreUse use) {
  public static final ReadOptions NONE =
      new ReadOptions(Map.of(), Optional.empty(), Optional.empty(), ScoreUse.NONE);

  /** Throws an InputException for a value that is not among the choices. */
  public ReadOptions {
    given.forEach(
        (option, value) -> {
          if (!option.choices().isEmpty()
              && option.choices().stream().noneMatch(value::equalsIgnoreCase)) {
            throw new InputException(
                "%s must be one of %s, not %s"
                    .formatted(option.flag(), String.join(", ", option.choices()), quote(value)));
          }
        });
  }

  /** What the analysis does with scores, and so how much doubt about them matters. */
  public enum ScoreUse {
    NONE,
    IF_ANY,
    NEEDED
  }

  public boolean usesScores() {
    return use != ScoreUse.NONE;
  }

  public boolean needsScores() {
    return use == ScoreUse.NEEDED;
  }

  public boolean ignoresScores() {
    return score.filter("none"::equalsIgnoreCase).isPresent();
  }

  /** The column or attribute that the user wants the scores from. */
  public Optional<String> scoreName() {
    return ignoresScores() ? Optional.empty() : score;
  }

  /** Whether names that are no protein's become nodes all the same. */
  public boolean keepsAll() {
    return is(ReadOption.KEEP, "all");
  }

  public Optional<Charset> encoding() {
    try {
      return text(ReadOption.ENCODING).map(Charset::forName);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding must be a name such as windows-1252, not \"" + e.getMessage() + "\"", e);
    }
  }

  public Optional<String> text(ReadOption option) {
    return Optional.ofNullable(given.get(option));
  }

  public boolean has(ReadOption option) {
    return given.containsKey(option);
  }

  public boolean is(ReadOption option, String choice) {
    return choice.equalsIgnoreCase(given.get(option));
  }

  public boolean namesNodeColumns() {
    return has(ReadOption.SOURCE) || has(ReadOption.TARGET);
  }

  public <E extends Enum<E>> Optional<E> choice(ReadOption option, Class<E> type) {
    return text(option).map(value -> Enum.valueOf(type, value.toUpperCase(Locale.ROOT)));
  }

  /** The columns of the nodes: those that the user names, otherwise the usual ones. */
  public Ends ends(Header header, Ends usual) {
    return new Ends(
        text(ReadOption.SOURCE).map(name -> header.column("--source", name)).orElse(usual.source()),
        text(ReadOption.TARGET)
            .map(name -> header.column("--target", name))
            .orElse(usual.target()));
  }

  /** As {@link #ends}, in a format that has each node in a cell of its own. */
  public Ends differentEnds(Header header, Ends usual) {
    Ends ends = ends(header, usual);
    if (ends.source() == ends.target() && !ends.equals(usual)) {
      throw header.file().error(0, "--source and --target must be two different columns");
    }
    return ends;
  }
}
