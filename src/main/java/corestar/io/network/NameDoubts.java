package corestar.io.network;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;

import corestar.graph.Network;
import corestar.io.text.TextFile;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Warns of names that could be a protein's, and so stay, but more likely are an accident. */
final class NameDoubts {
  private static final int HUB_DEGREE = 3;
  private static final int LONGEST_PLACEHOLDER = 7;
  private static final Set<String> PLACEHOLDERS =
      Set.of("na", "nan", "n/a", "<na>", "null", "none", "unknown", "-", "--", "---", "?", ".");
  private static final String MONTH = "(Feb|Mar|Apr|Sep|Oct|Nov|Dec)";
  private static final Pattern DATE =
      Pattern.compile("\\d\\d?-%s(-\\d\\d)?|%<s-\\d\\d|20\\d\\d-[01]\\d-[0-3]\\d".formatted(MONTH));

  private NameDoubts() {}

  static void warn(Network network, TextFile file) {
    List<String> names = network.names();
    for (int v = 0; v < names.size(); v++) {
      int degree = network.pairs().degree(v);
      if (degree >= HUB_DEGREE && isPlaceholder(names.get(v))) {
        file.warn(
            "The node %s has %s. If it stands for a missing name, it is a false hub: delete its rows."
                .formatted(quote(names.get(v)), count(degree, "partner")));
      }
    }
    if (names.contains("Total") || names.contains("Grand Total")) {
      file.warn("A row of totals seems to have been read as an interaction; delete it.");
    }
    List<String> dates = names.stream().filter(NameDoubts::isDate).toList();
    if (!dates.isEmpty()) {
      file.warn(
          "Found %s for a name, such as %s. Spreadsheets do this to genes like SEPT2 and MARCH1."
              .formatted(count(dates.size(), "date"), quote(dates.get(0))));
    }
  }

  private static boolean isPlaceholder(String name) {
    return name.length() <= LONGEST_PLACEHOLDER
        && PLACEHOLDERS.contains(name.toLowerCase(Locale.ROOT));
  }

  private static boolean isDate(String name) {
    return name.indexOf('-') > 0 && DATE.matcher(name).matches();
  }
}
