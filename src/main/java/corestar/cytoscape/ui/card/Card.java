package corestar.cytoscape.ui.card;

import static java.util.stream.Collectors.joining;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.cytoscape.ui.widget.Query;
import corestar.figure.canvas.Text;
import corestar.numbers.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the list says about one complex.
 *
 * @param cluster its number in the result's columns
 * @param rank from 1, the strongest first; the number, in a result that has no ranks
 * @param name from enrichment or a known complex; empty if it has none
 * @param members the core first, and within each part those that belong most firmly
 */
public record Card(
    int cluster,
    int rank,
    String name,
    Optional<Double> strength,
    Optional<Double> qValue,
    List<Member> members) {

  /** A protein, by the label that the user reads and the identifier that it stands for. */
  public record Member(String label, String identifier, boolean inCore) {
    boolean matches(Query query) {
      return query.isFoundIn(label) || query.isFoundIn(identifier);
    }
  }

  /** The best first. A core of one node is no complex, and has no card. */
  public static List<Card> allOf(
      ResultTable clusters, ResultTable nodes, List<String> identifiers, List<String> labels) {
    double[] firmness = new double[labels.size()];
    nodes
        .rows()
        .forEach(
            row ->
                firmness[nodes.get(row, Column.NODE)] =
                    nodes.find(row, Column.MEMBERSHIP).orElse(0.0));
    Comparator<Integer> firmestFirst =
        Comparator.<Integer>comparingDouble(v -> -firmness[v])
            .thenComparing(labels::get, String.CASE_INSENSITIVE_ORDER);
    List<Integer> rows =
        clusters.rows().filter(row -> clusters.get(row, Column.CORE).length > 1).boxed().toList();
    List<Card> cards = new ArrayList<>();
    for (int row : rows) {
      List<Member> members = new ArrayList<>();
      for (Column<int[]> part : List.of(Column.CORE, Column.PERIPHERY)) {
        IntStream.of(clusters.get(row, part))
            .boxed()
            .sorted(firmestFirst)
            .map(v -> new Member(labels.get(v), identifiers.get(v), part.equals(Column.CORE)))
            .forEach(members::add);
      }
      cards.add(
          new Card(
              clusters.get(row, Column.CLUSTER),
              clusters.find(row, Column.RANK).orElse(clusters.get(row, Column.CLUSTER)),
              clusters.find(row, Column.NAME).orElse(""),
              clusters.find(row, Column.STRENGTH),
              clusters.find(row, Column.Q_VALUE),
              members));
    }
    cards.sort(Comparator.comparingInt(Card::rank));
    return cards;
  }

  /** The editing models number their clusters by size, so rank and number can differ. */
  String title() {
    String number = "Complex " + cluster + (rank == cluster ? "" : " (rank " + rank + ")");
    return name.isEmpty() ? number : number + ": " + name;
  }

  /** Such as "14 proteins · strength 6.2 · q = 0.003". */
  String facts() {
    return Numbers.count(members.size(), "protein")
        + strength.map(value -> " · strength " + Text.number(value)).orElse("")
        + qValue.map(value -> " · q = " + Text.number(roundedUp(value))).orElse("");
  }

  /** Those that were searched for come first, since the rest may not fit on the card. */
  List<Member> membersFor(Query query) {
    return members.stream().sorted(Comparator.comparing(member -> !member.matches(query))).toList();
  }

  boolean matches(Query query) {
    return query.isFoundIn(name) || members.stream().anyMatch(member -> member.matches(query));
  }

  /** To two digits, as in figures, and never so that it looks more significant than it is. */
  private static double roundedUp(double q) {
    return BigDecimal.valueOf(q).round(new MathContext(2, RoundingMode.UP)).doubleValue();
  }

  /** The card as text, for tooltips, screen readers and the clipboard. */
  @Override
  public String toString() {
    return members.stream()
        .map(Member::label)
        .collect(joining(", ", title() + "\t" + facts() + "\t", ""));
  }
}
