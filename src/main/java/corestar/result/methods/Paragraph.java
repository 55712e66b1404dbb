package corestar.result.methods;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sentences, and the works that they cite in the order of their first mention. */
final class Paragraph {
  private final List<String> sentences = new ArrayList<>();
  private final List<String> cited = new ArrayList<>();

  /** Starts with what {@link #text} once gave, so that the numbers of its works stay. */
  void continueFrom(String text) {
    text.lines().findFirst().ifPresent(sentences::add);
    text.lines().skip(2).forEach(line -> cited.add(line.replaceFirst("\\[\\d+] ", "")));
  }

  /** Each %s of the format takes a part. A source becomes its number, and a number its digits. */
  @SuppressWarnings("AnnotateFormatMethod") // Every part is text by the time that it is formatted.
  void add(String format, Object... parts) {
    sentences.add(format.formatted(Stream.of(parts).map(this::spelt).toArray()));
  }

  /** The sentences on one line, a blank line, and a line for each work. */
  String text() {
    return IntStream.range(0, cited.size())
        .mapToObj(i -> "[" + (i + 1) + "] " + cited.get(i) + "\n")
        .collect(joining("", String.join(" ", sentences) + "\n\n", ""));
  }

  static String exactly(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Such as "[2]". */
  String cite(Source source) {
    if (!cited.contains(source.reference())) {
      cited.add(source.reference());
    }
    return "[" + (cited.indexOf(source.reference()) + 1) + "]";
  }

  private String spelt(Object part) {
    if (part instanceof Source source) {
      return cite(source);
    }
    return part instanceof Double number ? exactly(number) : part.toString();
  }
}
