package corestar.io.network;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.inWords;

import corestar.graph.InputException;
import corestar.graph.Network;
import corestar.graph.NetworkBuilder;
import corestar.io.table.Cells;
import corestar.io.table.NumberParser;
import corestar.io.table.NumberParser.Fault;
import corestar.io.text.CellRow;
import corestar.io.text.Delimiter;
import corestar.io.text.RowReader;
import corestar.io.text.TextFile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A network file being read: where the reader is, and what it has found, within the limits. */
public final class Reading {
  public static final int MOST_NODES = 2_000_000;
  static final int MOST_INTERACTIONS = 25_000_000;
  static final int DEEPEST_NESTING = 100;
  public static final int LONGEST_NAME = 1_000;
  private static final int LONGEST_LABEL = 40;
  private static final int MOST_CHARACTERS_IN_NAMES = 100_000_000;

  private final TextFile file;
  private final ReadOptions options;
  private final boolean ignoresScores;
  private final RowReader rows;
  private final NumberParser scores;
  private final NetworkBuilder builder = new NetworkBuilder();
  private final Map<Integer, String> labels = new HashMap<>();
  private String nodeSource = "";
  private ScoreSource scoreSource = ScoreSource.NONE;
  private LongSupplier line;
  private long lineOfRow;
  private int nodes;
  private int interactions;
  private int charactersInNames;

  public Reading(TextFile file, ReadOptions options) {
    this.file = file;
    this.options = options;
    this.ignoresScores = options.ignoresScores();
    Delimiter delimiter =
        options.choice(ReadOption.DELIMITER, Delimiter.class).orElseGet(() -> Delimiter.of(file));
    this.rows = new RowReader(file, delimiter).withErrorValues();
    this.line = () -> lineOfRow > 0 ? lineOfRow : file.lineNumber();
    boolean stated = options.has(ReadOption.DECIMAL);
    boolean comma =
        stated ? options.is(ReadOption.DECIMAL, "comma") : delimiter == Delimiter.SEMICOLON;
    this.scores = new NumberParser(comma, stated, this::refuseScore);
  }

  public TextFile file() {
    return file;
  }

  public ReadOptions options() {
    return options;
  }

  public RowReader rows() {
    return rows;
  }

  /** Errors name the line of this row until the next is taken. */
  public @Nullable CellRow nextRow() {
    CellRow row = rows.next();
    lineOfRow = row == null ? 0 : row.line();
    return row;
  }

  /** Drops the next row, and says so. */
  public void skipTitle() {
    Optional.ofNullable(nextRow()).ifPresent(this::warnOfTitle);
  }

  public void warnOfTitle(CellRow row) {
    file.warn("Line " + row.line() + ", " + quote(row.text()) + ", was skipped as a title.");
  }

  /** For a parser that counts lines itself, from where {@link TextFile#reader()} starts. */
  public void followParser(LongSupplier parserLine) {
    long skipped = file.lineNumber();
    line = () -> skipped + parserLine.getAsLong();
  }

  long line() {
    return line.getAsLong();
  }

  public InputException error(String cause) {
    return file.error(line(), cause);
  }

  /** Records where the names come from, in words such as "their labels". */
  public void takeNodesFrom(String place) {
    nodeSource = place;
  }

  /** Records where the scores come from, and what the file calls them, if anything. */
  public void takeScoresFrom(String place, String name) {
    scoreSource = new ScoreSource(place, name);
  }

  /** For a column that turns out to hold none. */
  public void dropScores() {
    builder.dropScores();
    scoreSource = ScoreSource.NONE;
  }

  /** Says why a column or attribute that is called a score gives none. */
  public void warnOfGrades(String place, String example) {
    file.warn(
        "%s holds text such as %s, not numbers, so it gave no scores."
            .formatted(place, quote(example)));
  }

  /** Gives a node its gene symbol, unless it has one. */
  public void label(int node, String symbol) {
    if (!labels.containsKey(node) && !Cells.isMissing(symbol) && symbol.length() <= LONGEST_LABEL) {
      labels.put(node, symbol);
    }
  }

  public int node(String name) {
    int node = builder.node(name);
    if (node == nodes) {
      requireName(name);
      if (++nodes > MOST_NODES) {
        throw pastLimit("the network", MOST_NODES, "nodes");
      }
    }
    return node;
  }

  public void requireName(String name) {
    if (name.isEmpty()) {
      throw error("a node has no name");
    }
    if (name.length() > LONGEST_NAME) {
      throw pastLimit("the name " + quote(name), LONGEST_NAME, "characters");
    }
    charactersInNames += name.length();
    if (charactersInNames > MOST_CHARACTERS_IN_NAMES) {
      throw pastLimit("the length of all names", MOST_CHARACTERS_IN_NAMES, "characters");
    }
  }

  public void requireDepth(int depth) {
    if (depth > DEEPEST_NESTING) {
      throw pastLimit("the nesting", DEEPEST_NESTING, "levels");
    }
  }

  public void requireRoomFor(long count) {
    if (count > MOST_INTERACTIONS) {
      throw pastLimit("the network", MOST_INTERACTIONS, "listed interactions");
    }
  }

  /** NaN for a score that is left out. */
  public double score(String text) {
    return ignoresScores ? Double.NaN : number(text);
  }

  /** As {@link #score}, for a value that counts even if scores are ignored. */
  public double number(String text) {
    return scores.parse(text);
  }

  public void add(int u, int v, double score) {
    requireRoomFor(++interactions);
    builder.addInteraction(u, v, ignoresScores ? Double.NaN : score);
  }

  public void markAsCostMatrix() {
    builder.markAsCostMatrix();
  }

  public Network finish() {
    scores.requireNoDoubt();
    if (interactions == 0) {
      file.warn("The file lists no interactions.");
    }
    Network network = builder.build(scoreSource.direction(options));
    scoreSource.requireDirection(network, options, file);
    return network;
  }

  /** The finished network, with all that there is to say about it. */
  public ParsedNetwork describe(Format format, Network network) {
    NameDoubts.warn(network, file);
    String summary =
        "Read %s%s: %s%s."
            .formatted(
                format.inWords(),
                file.sheet().map(name -> " in the sheet " + quote(name)).orElse(""),
                nodeSource.isEmpty() ? "" : "nodes from " + nodeSource + "; ",
                scoreSource.describe(network));
    // Numbered by name, the nodes give the same result in whatever order a file lists them.
    int[] order = network.nodesByName();
    Network sorted = network.renumbered(order);
    List<String> shown =
        labels.isEmpty()
            ? List.of()
            : Arrays.stream(order)
                .mapToObj(v -> labels.getOrDefault(v, network.names().get(v)))
                .toList();
    return new ParsedNetwork(sorted, summary, scoreSource.name(), shown, file.warnings());
  }

  public InputException pastLimit(String what, int limit, String unit) {
    return error(what + " is past the limit of " + inWords(limit) + " " + unit);
  }

  private InputException refuseScore(String cell, Fault fault) {
    String cause =
        switch (fault) {
          case TEXT -> "is not a number; --score picks another column, or none";
          case NOT_FINITE -> "is not a finite number; --score picks another column, or none";
          case AMBIGUOUS ->
              "may have a thousands separator; say --decimal point or --decimal comma";
          case OTHER_MARK -> "does not fit --decimal";
        };
    return error("the score " + quote(cell) + " " + cause);
  }
}
