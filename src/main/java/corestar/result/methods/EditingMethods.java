package corestar.result.methods;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static corestar.result.methods.Paragraph.exactly;

import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.numbers.Numbers;
import corestar.result.EditingOutcome;
import java.util.Optional;

/** What the edits of an editing model cost, and what came of them. */
record EditingMethods(
    Request request, boolean weighted, EditingOutcome edited, Paragraph paragraph) {
  /** Completes "The solution". */
  static String outcome(double cost, double bound) {
    String status = Numbers.gapInWords(cost, bound);
    return bound >= cost
        ? "cost %s and was %s".formatted(inWords(cost), status)
        : "cost %s and was %s (lower bound %s)"
            .formatted(
                Numbers.costBeside(cost, bound),
                status.startsWith("best") ? "the " + status : status,
                Numbers.boundBeside(cost, bound));
  }

  /** The threshold is on the scale of the weights, or 0 if there is none. */
  void describe(double threshold) {
    String deletion = weighted ? "its score" : "1";
    if (weighted && request.isSet(Option.THRESHOLD)) {
      deletion += " less the threshold";
    }
    paragraph.add("Deleting an interaction cost %s, and %s.", deletion, insertion(threshold));
    paragraph.add(
        "The solution, with %s and %s, %s.",
        count(edited.ranked().size(), "complex"),
        count(edited.edits().all().size(), "edit"),
        outcome(edited.cost(), edited.lowerBound()));
  }

  private String insertion(double threshold) {
    if (request.isSet(Option.DELETIONS_ONLY)) {
      return "none could be inserted";
    }
    Optional<String> stated = request.number(Option.INSERT_COST).map(Paragraph::exactly);
    return weighted
        ? "inserting one cost the amount by which its score fell short or, for a pair without a score, "
            + stated.orElse(threshold > 0 ? exactly(threshold) : "the mean deletion cost")
        : "inserting one cost " + stated.orElse("1");
  }
}
