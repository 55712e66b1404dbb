package corestar.cytoscape.result;

import static java.util.stream.Collectors.toMap;

import corestar.cytoscape.input.ScopedNetwork;
import corestar.cytoscape.table.Change;
import corestar.cytoscape.table.OwnColumn;
import corestar.cytoscape.table.ResultColumn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

/**
 * Reports are kept in their network's hidden table and nowhere else. So they are saved, reopened
 * and destroyed with it, outlast an update of the app, and are harmless where it is not installed.
 */
public final class Reports {
  private final Map<String, Report> decoded = Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * The network's results, the latest first.
   *
   * @throws corestar.graph.InputException if one of them cannot be read
   */
  public List<Stored> of(CyNetwork network) {
    return OwnColumn.hiddenStartingWith(network, CyNetwork.class, ResultLocation.REPORT_PREFIX)
        .stream()
        .flatMap(column -> column.text().stream())
        .map(text -> decoded.computeIfAbsent(text, ReportCodec::decode))
        .sorted(Comparator.comparingLong(Report::finished).reversed())
        .map(report -> FirstFormat.completed(new Stored(network, report)))
        .toList();
  }

  /** Stores the result of a part with its columns, in place of whatever was in its location. */
  public Change put(Stored result, ScopedNetwork part) {
    ResultLocation location = result.location();
    List<String> names = result.report().names();
    Map<String, CyNode> byName = new HashMap<>();
    part.namesByNode().forEach((node, name) -> byName.put(name, node));
    Map<Integer, CyNode> nodes =
        IntStream.range(0, names.size())
            .boxed()
            .collect(toMap(id -> id, id -> byName.get(names.get(id))));
    List<Change> changes = new ArrayList<>();
    ResultCells cells = new ResultCells(result.report(), nodes);
    for (ResultColumn column : location.columns()) {
      OwnColumn own = location.column(column);
      changes.add(cells.of(column, part.edges()).map(own::fill).orElseGet(own::delete));
    }
    changes.add(location.names().fill(cells.names()));
    changes.add(text(result));
    return Change.all(changes);
  }

  /** Stores a result in a copy of its nodes and edges, which has the columns already. */
  public void putInCopy(Stored copy, Map<Integer, CyNode> nodes) {
    Report report = copy.report();
    copy.location().names().fill(new ResultCells(report, nodes).names()).apply();
    String scores =
        Optional.ofNullable(report.basis().fingerprint()).map(Fingerprint::scoreColumn).orElse("");
    ReportedNetwork basis = report.basis().withFingerprint(copy.fingerprint(scores));
    text(new Stored(copy.network(), report.withBasis(basis))).apply();
  }

  /** Writes the columns that a network lacks, because they were deleted or are newer than it. */
  public static Change missingColumns(Stored result) {
    ResultCells cells = new ResultCells(result.report(), result.nodes());
    List<Change> changes = new ArrayList<>();
    for (ResultColumn column : result.location().columns()) {
      OwnColumn own = result.location().column(column);
      if (!own.exists()) {
        own.requireWritable();
        cells.of(column, result.network().getEdgeList()).map(own::fill).ifPresent(changes::add);
      }
    }
    return changes.isEmpty() ? Change.NONE : Change.all(changes);
  }

  private Change text(Stored result) {
    String text = ReportCodec.encode(result.report());
    decoded.put(text, result.report());
    return result.location().report().fill(Map.of(result.network().getSUID(), text));
  }
}
