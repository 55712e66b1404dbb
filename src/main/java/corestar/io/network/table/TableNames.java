package corestar.io.network.table;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;

import corestar.graph.Network;
import corestar.io.network.Omission;
import corestar.io.network.Reading;
import corestar.io.table.Cells;
import corestar.io.text.ErrorValues;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns cells into nodes, and undoes what spreadsheets and data frames do to names: a failed
 * look-up leaves a cell empty or writes #N/A, and one gap in a column of ids turns 5400 into
 * 5400.0.
 */
final class TableNames {
  private static final int SUFFIX = ".0".length();

  private final Reading reading;
  private final boolean verbatim;
  private final Omission empty;
  private final Omission errors;
  private final BitSet withPoint = new BitSet();
  private final BitSet withoutPoint = new BitSet();
  private String suffix = "";

  TableNames(Reading reading) {
    this.reading = reading;
    this.verbatim = reading.options().keepsAll();
    this.empty = new Omission(reading, "an empty name");
    this.errors = new Omission(reading, "a spreadsheet's error value for a name");
  }

  /** Counts the row as left out if a name is none. Kept all the same, it gives a lone node. */
  boolean admits(String source, String target) {
    if (source.isEmpty() || target.isEmpty()) {
      if (!verbatim) {
        empty.add("");
      } else if (!(source + target).isEmpty()) {
        node(source + target);
      }
      return false;
    }
    if (!verbatim && (ErrorValues.is(source) || ErrorValues.is(target))) {
      errors.add(ErrorValues.is(source) ? source : target);
      return false;
    }
    return true;
  }

  int node(String name) {
    boolean point = !verbatim && Cells.isIdWithPoint(name);
    int node = reading.node(point ? name.substring(0, name.length() - SUFFIX) : name);
    (point ? withPoint : withoutPoint).set(node);
    if (point) {
      suffix = name.substring(name.length() - SUFFIX);
    }
    return node;
  }

  long emptyRows() {
    return empty.rows();
  }

  /** Ids that all have the point are consistent, and stay as they were written. */
  Network finish() {
    empty.report();
    errors.report();
    Network network = reading.finish();
    if (withPoint.isEmpty()) {
      return network;
    }
    List<String> names = network.names();
    if (withoutPoint.stream().mapToObj(names::get).noneMatch(name -> name.matches("\\d++"))) {
      return network.named(
          IntStream.range(0, names.size())
              .mapToObj(v -> names.get(v) + (withPoint.get(v) ? suffix : ""))
              .toList());
    }
    String example = names.get(withPoint.nextSetBit(0));
    reading
        .file()
        .warn(
            "Read %s such as %s as %s; --keep all keeps them apart."
                .formatted(
                    count(withPoint.cardinality(), "name"),
                    quote(example + suffix),
                    quote(example)));
    return network;
  }
}
