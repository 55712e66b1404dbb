package corestar.figure.map;

import corestar.complexes.EvidenceLayer;
import corestar.complexes.NetworkSupport;
import corestar.figure.canvas.Palette;
import corestar.figure.map.HeatMap.Cell;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.NumberScale;
import corestar.figure.scene.Scene;
import corestar.figure.subject.ComplexSubject;
import corestar.graph.InputException;
import corestar.result.Complexes;
import corestar.result.FindOutcome;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;

/** How dense each complex is in each of the networks that it was found in. */
public final class SupportHeatMap {
  private static final NumberScale DENSITY = new NumberScale(0, 100, Palette.DENSITIES);

  private SupportHeatMap() {}

  /** Empty unless the complexes come from several networks. */
  public static List<String> networks(Complexes complexes) {
    return complexes instanceof FindOutcome found && found.evidence().layers().size() > 1
        ? found.evidence().layers().stream().map(EvidenceLayer::name).toList()
        : List.of();
  }

  /** Of the chosen clusters in their order, or else the strongest with the most different first. */
  public static DoubleFunction<Scene> of(ComplexSubject subject, List<Integer> chosen) {
    List<String> networks = networks(subject.complexes());
    if (networks.isEmpty()) {
      throw new InputException("Support can be drawn only for complexes from several networks");
    }
    List<ProteinComplex> rows =
        new ArrayList<>(HeatMap.rows(subject, chosen, subject.complexes().ranked().stream()));
    if (chosen.isEmpty()) {
      rows.sort(Comparator.comparingDouble(it -> -it.found().difference().orElse(-1)));
    }
    List<List<Cell>> cells =
        rows.stream()
            .map(row -> row.found().support().stream().map(SupportHeatMap::cellOf).toList())
            .toList();
    List<LegendKey> keys = List.of(DENSITY.key("% of the measured pairs interact"));
    String caption =
        HeatMap.selection(subject, rows.size(), chosen.isEmpty() ? "the strongest" : "as chosen")
            + (chosen.isEmpty() ? ", those that differ most first." : ".")
            + " Differences are not tested, since there are no replicates.";
    HeatMap.Content content =
        new HeatMap.Content(
            rows,
            networks,
            cells,
            DENSITY,
            keys,
            "Not measured: the share of members that the network lacks",
            caption);
    return width -> new HeatMap(subject, content, width);
  }

  /** Two members that do not interact must not look like the loss of a complex of twenty. */
  private static Cell cellOf(NetworkSupport support) {
    if (support.density().isEmpty()) {
      return Cell.NOT_MEASURED;
    }
    double percent = 100 * support.density().getAsDouble();
    String words = percent > 0 && percent < 1 ? "<1" : Long.toString(Math.round(percent));
    double members = support.measured() + support.unmeasured().size();
    return new Cell(percent, support.measured() / members, words, "");
  }
}
