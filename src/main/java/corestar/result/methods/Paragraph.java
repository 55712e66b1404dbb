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
  private final List<Source> cited = new ArrayList<>();

  /** Each %s of the format takes a part. A source becomes its number, and a number its digits. */
  @SuppressWarnings("AnnotateFormatMethod") // Every part is text by the time that it is formatted.
  void add(String format, Object... parts) {
    sentences.add(format.formatted(Stream.of(parts).map(this::spelt).toArray()));
  }

  /** The sentences on one line, a blank line, and a line for each work. */
  String text() {
    return IntStream.range(0, cited.size())
        .mapToObj(i -> "[" + (i + 1) + "] " + cited.get(i).reference() + "\n")
        .collect(joining("", String.join(" ", sentences) + "\n\n", ""));
  }

  static String exactly(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private String spelt(Object part) {
    if (part instanceof Source source) {
      if (!cited.contains(source)) {
        cited.add(source);
      }
      return "[" + (cited.indexOf(source) + 1) + "]";
    }
    return part instanceof Double number ? exactly(number) : part.toString();
  }
}
