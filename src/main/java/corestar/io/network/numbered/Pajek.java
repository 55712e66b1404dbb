package corestar.io.network.numbered;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;

import corestar.graph.Network;
import corestar.io.network.DistinctNames;
import corestar.io.network.Reading;
import corestar.io.table.Cells;
import corestar.io.text.RowReader;
import corestar.io.text.TextFile;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Pajek's .net: numbered vertices with labels, and then edges or arcs in pairs, as lists of
 * neighbours, or as a matrix.
 */
public final class Pajek {
  private static final Pattern VERTICES = Pattern.compile("(?im)^\\h*+\\*vertices\\h++\\d");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^\\s\\h]++");

  private final Reading reading;
  private final NodeNumbers nodes;

  /** In a two-mode network, the matrix has rows for the first mode and columns for the second. */
  private final int firstMode;

  private final Map<Integer, String> labels = new HashMap<>();
  private String section = "*vertices";
  private long matrixCells;

  private Pajek(Reading reading, List<String> announcement) {
    this.reading = reading;
    this.nodes = NodeNumbers.announce(announcement.get(1), reading);
    this.firstMode = announcement.size() > 2 ? nodes.node(announcement.get(2)) + 1 : 0;
  }

  public static boolean opens(TextFile file) {
    return VERTICES.matcher(file.head()).find();
  }

  public static Network read(Reading reading) {
    for (List<String> words = nextWords(reading); !words.isEmpty(); words = nextWords(reading)) {
      if (words.size() > 1 && words.get(0).equalsIgnoreCase("*vertices")) {
        return new Pajek(reading, words).readSections();
      }
    }
    throw reading.error("expected \"*Vertices\" and their number");
  }

  private Network readSections() {
    for (List<String> words = nextWords(reading); !words.isEmpty(); words = nextWords(reading)) {
      if (words.get(0).startsWith("*")) {
        if (!open(words.get(0).toLowerCase(Locale.ROOT))) {
          break;
        }
        continue;
      }
      switch (section) {
        case "*vertices" -> readVertex(words);
        case "*edges", "*arcs" -> readPair(words);
        case "*matrix" -> words.forEach(this::readCell);
        default -> readNeighbours(words);
      }
    }
    requireWholeMatrix();
    reading.takeNodesFrom(labels.isEmpty() ? "their numbers" : "their labels");
    reading.takeScoresFrom("its weights", "");
    return DistinctNames.give(reading.finish(), labels, reading.file());
  }

  /** False for what a project file has after its network. */
  private boolean open(String next) {
    requireWholeMatrix();
    if (next.matches("\\*(partition|vector|permutation|cluster|hierarchy)")) {
      return false;
    }
    if (!next.matches("\\*((edges|arcs)(list)?|matrix)")) {
      throw reading.error("expected edges or arcs of one network, not " + quote(next));
    }
    section = next;
    matrixCells = 0;
    return true;
  }

  private void readVertex(List<String> words) {
    int node = nodes.node(words.get(0));
    if (words.size() > 1 && !words.get(1).isEmpty()) {
      reading.requireName(words.get(1));
      labels.put(node, words.get(1));
    }
  }

  private void readPair(List<String> words) {
    if (words.size() < 2) {
      throw reading.error("expected two node numbers, not " + quote(words.get(0)));
    }
    // Keywords for drawing may stand where the weight is left out.
    boolean weighted = words.size() > 2 && Cells.isNumeric(words.get(2));
    reading.add(
        nodes.node(words.get(0)),
        nodes.node(words.get(1)),
        weighted ? reading.score(words.get(2)) : Double.NaN);
  }

  private void readNeighbours(List<String> words) {
    int node = nodes.node(words.get(0));
    words.stream().skip(1).forEach(word -> reading.add(node, nodes.node(word), Double.NaN));
  }

  private void readCell(String word) {
    if (matrixCells == matrixSize()) {
      throw reading.error("the matrix has more than its " + count(matrixSize(), "cell"));
    }
    int columns = nodes.count() - firstMode;
    double weight = reading.number(word);
    if (weight != 0 && !Double.isNaN(weight)) {
      reading.add((int) (matrixCells / columns), firstMode + (int) (matrixCells % columns), weight);
    }
    matrixCells++;
  }

  private long matrixSize() {
    return (long) (firstMode > 0 ? firstMode : nodes.count()) * (nodes.count() - firstMode);
  }

  private void requireWholeMatrix() {
    if (section.equals("*matrix") && matrixCells < matrixSize()) {
      throw reading.error(
          "the matrix ends before its " + count(matrixSize(), "cell") + "; is it truncated?");
    }
  }

  /** Empty at the end of the file. */
  private static List<String> nextWords(Reading reading) {
    return WORD.matcher(reading.file().nextContent("%#"))
        .results()
        .map(word -> RowReader.trim(word.group(word.group(1) == null ? 0 : 1)))
        .toList();
  }
}
