package corestar.io.network.numbered;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;

import corestar.graph.Network;
import corestar.io.network.Reading;
import corestar.io.text.TextFile;
import java.util.List;
import java.util.regex.Pattern;

/** The PACE challenge's .gr: a line "p cep NODES EDGES", then an edge in each line. */
public final class PaceGraph {
  private static final String COMMENT_MARKS = "c#%";
  private static final Pattern PROBLEM =
      Pattern.compile("(?i)p\\s++(cep|tw|tdp|td|ds|edge)\\s++\\d++\\s++\\d++");
  private static final Pattern SPACES = Pattern.compile("\\s++");

  private PaceGraph() {}

  public static boolean opens(TextFile file) {
    return file.firstContent(COMMENT_MARKS)
        .limit(1)
        .anyMatch(
            line ->
                PROBLEM.matcher(line).matches()
                    || (line.startsWith("p ") && file.extension().equals("gr")));
  }

  public static Network read(Reading reading) {
    List<String> problem = nextWords(reading);
    if (problem.size() != 4 || !problem.get(0).equalsIgnoreCase("p")) {
      throw reading.error("expected \"p cep NODES EDGES\"");
    }
    long edges = NodeNumbers.whole(problem.get(3), reading);
    reading.requireRoomFor(edges);
    NodeNumbers nodes = NodeNumbers.announce(problem.get(2), reading);
    reading.takeNodesFrom("their numbers");
    long found = 0;
    for (List<String> ends = nextWords(reading); !ends.isEmpty(); ends = nextWords(reading)) {
      found++;
      if (ends.size() != 2) {
        throw reading.error("expected two node numbers, not " + quote(String.join(" ", ends)));
      }
      reading.add(nodes.node(ends.get(0)), nodes.node(ends.get(1)), Double.NaN);
    }
    if (found != edges) {
      throw reading.error(
          "the file announces %s but has %s%s"
              .formatted(count(edges, "edge"), found, found < edges ? "; is it truncated?" : ""));
    }
    return reading.finish();
  }

  /** Empty at the end of the file. */
  private static List<String> nextWords(Reading reading) {
    String line = reading.file().nextContent(COMMENT_MARKS);
    return line.isEmpty() ? List.of() : List.of(SPACES.split(line, -1));
  }
}
