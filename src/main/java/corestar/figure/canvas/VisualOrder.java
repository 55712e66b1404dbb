package corestar.figure.canvas;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Puts letters in the order in which they stand from left to right, by Unicode's algorithm. */
final class VisualOrder {
  private static final Pattern LETTER_WITH_MARKS = Pattern.compile("\\X");

  /** Each bracket is followed by its mirror image. */
  private static final String BRACKETS = "()[]{}<>«»";

  private VisualOrder() {}

  /** A line as a whole runs from left to right, as it does in SVG. */
  static String of(String content) {
    Bidi bidi = new Bidi(content, Bidi.DIRECTION_LEFT_TO_RIGHT);
    if (bidi.isLeftToRight()) {
      return content;
    }
    String[] runs = new String[bidi.getRunCount()];
    byte[] levels = new byte[runs.length];
    for (int i = 0; i < runs.length; i++) {
      String run = content.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
      levels[i] = (byte) bidi.getRunLevel(i);
      runs[i] = levels[i] % 2 == 0 ? run : reversed(run);
    }
    Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
    return String.join("", runs);
  }

  private static String reversed(String run) {
    List<String> letters =
        new ArrayList<>(LETTER_WITH_MARKS.matcher(run).results().map(MatchResult::group).toList());
    letters.replaceAll(VisualOrder::mirrored);
    Collections.reverse(letters);
    return String.join("", letters);
  }

  private static String mirrored(String letter) {
    int at = BRACKETS.indexOf(letter);
    return at < 0 ? letter : String.valueOf(BRACKETS.charAt(at ^ 1));
  }
}
