package corestar.cytoscape.ui.card;

import corestar.evaluation.change.Changes;
import corestar.evaluation.change.ComplexChange;
import corestar.result.AnalysisResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A way to sort cards. Those that it cannot tell apart keep the order of their strength.
 *
 * @param column the column of values whose change the cards then show; empty for none
 */
record CardOrder(String title, Comparator<Card> comparator, String column) {
  /** All that make sense for the result. The first is the command line's. */
  static List<CardOrder> allFor(AnalysisResult result) {
    List<String> columns =
        result.interpretation().changes().columns().stream().map(Changes.Measured::column).toList();
    String first = columns.isEmpty() ? "" : columns.get(0);
    List<CardOrder> orders = new ArrayList<>();
    orders.add(new CardOrder("Strongest First", highest(card -> -card.complex().rank()), first));
    orders.add(new CardOrder("Largest First", highest(card -> card.complex().size()), first));
    if (!result.interpretation().names().isEmpty()) {
      orders.add(
          new CardOrder(
              "Most New Members First", highest(card -> card.newMembers().size()), first));
    }
    if (!CardText.networksOf(result).isEmpty()) {
      orders.add(
          new CardOrder(
              "Most Different Between Networks",
              highest(card -> card.complex().found().difference().orElse(-1)),
              ""));
    }
    for (String column : columns) {
      orders.add(byChange("Clearest Change in ", column, ComplexChange::pValue, -1));
      orders.add(byChange("Highest ", column, ComplexChange::mean, 1));
      orders.add(byChange("Lowest ", column, ComplexChange::mean, -1));
    }
    return orders;
  }

  /** A complex without a value comes last, whichever the sign. */
  private static CardOrder byChange(
      String words, String column, Function<ComplexChange, @Nullable Double> value, int sign) {
    ToDoubleFunction<Card> signed =
        card ->
            card.changeIn(column).map(value).map(it -> sign * it).orElse(Double.NEGATIVE_INFINITY);
    return new CardOrder(words + column, highest(signed), column);
  }

  private static Comparator<Card> highest(ToDoubleFunction<Card> value) {
    return Comparator.comparingDouble(value).reversed();
  }
}
