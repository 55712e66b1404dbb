package corestar.cytoscape.input;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Several names as one argument. A backslash before a comma makes it part of a name. */
public final class CommaList {
  private CommaList() {}

  public static String of(Collection<String> items) {
    return items.stream().map(item -> item.replace(",", "\\,")).collect(joining(","));
  }

  public static List<String> split(String text) {
    return Stream.of(text.split("(?<!\\\\),", -1))
        .map(item -> item.replace("\\,", ",").strip())
        .toList();
  }
}
