package corestar.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns of an interaction's two nodes, from 0. They are the same if one cell has both. */
public record Ends(int source, int target) {
  private static final Pattern FIRST_OF_TWO =
      Pattern.compile(
          "(%s*+)(source|src|from|baits?|target|tf|regulator|ligand|first|head|query|ad|1|a|x)(%<s*+)"
              .formatted(Heading.Words.NODE));

  /**
   * The first two headings that make a pair, such as bait and prey, or Gene A and Gene B. In
   * Cytoscape's edge table, both nodes are in the one column "shared name".
   */
  public static Optional<Ends> of(List<String> headings) {
    List<String> plain = headings.stream().limit(100).map(Heading::plain).toList();
    for (int source = 0; source < plain.size(); source++) {
      for (String partner : partnersOf(plain.get(source))) {
        if (plain.contains(partner)) {
          return Optional.of(new Ends(source, plain.indexOf(partner)));
        }
      }
    }
    int both = plain.contains("sharedinteraction") ? plain.indexOf("sharedname") : -1;
    return both < 0 ? Optional.empty() : Optional.of(new Ends(both, both));
  }

  /** The first pair of headings that promise gene symbols. */
  public static Optional<Ends> ofSymbols(List<String> headings) {
    return of(headings.stream().map(name -> Heading.SYMBOL.matches(name) ? name : "").toList());
  }

  public Ends reversed() {
    return new Ends(/* source= */ target, /* target= */ source);
  }

  public boolean include(int column) {
    return column == source || column == target;
  }

  private static List<String> partnersOf(String heading) {
    Matcher parts = FIRST_OF_TWO.matcher(heading);
    if (heading.length() < 2 || heading.length() > Heading.LONGEST || !parts.matches()) {
      return List.of();
    }
    List<String> seconds =
        switch (parts.group(2)) {
          case "from" -> List.of("to");
          case "bait", "baits" -> List.of("prey", "preys", "hit", "interactor");
          case "target" -> List.of("prey", "interactor");
          case "ligand" -> List.of("receptor");
          case "ad" -> List.of("db", "bd");
          case "first" -> List.of("second");
          case "head" -> List.of("tail");
          case "1" -> List.of("2");
          case "a" -> List.of("b");
          case "x" -> List.of("y");
          default -> List.of("target", "destination", "dest", "dst", "tgt");
        };
    return seconds.stream().map(second -> parts.group(1) + second + parts.group(3)).toList();
  }
}
