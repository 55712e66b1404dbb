package corestar.naming;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Gives each complex one of its candidates, so that no two have the same text. A contested name
 * goes to the complex of which more members bear it out. The other takes its next if that is nearly
 * as good, and otherwise keeps the name with a number, since a worse name would mislead.
 */
final class DistinctLabels {
  /** The share of the best candidate's merit that a substitute must have. */
  private static final double NEARLY = 0.7;

  private final Set<String> taken = new HashSet<>();

  private DistinctLabels() {}

  /** Each complex has its candidates best first. One without any gets {@link Candidate#NONE}. */
  static List<Candidate> choose(List<List<Candidate>> candidates) {
    List<Integer> strongestFirst =
        IntStream.range(0, candidates.size())
            .filter(complex -> !candidates.get(complex).isEmpty())
            .boxed()
            .sorted(Comparator.comparingInt(complex -> -candidates.get(complex).get(0).shared()))
            .toList();
    List<Candidate> chosen =
        new ArrayList<>(Collections.nCopies(candidates.size(), Candidate.NONE));
    DistinctLabels labels = new DistinctLabels();
    // First choices are settled before any substitute can take one of them.
    List<Integer> outbid = new ArrayList<>();
    for (int complex : strongestFirst) {
      chosen.set(complex, candidates.get(complex).get(0));
      if (!labels.take(chosen.get(complex))) {
        outbid.add(complex);
      }
    }
    Collections.sort(outbid);
    outbid.forEach(complex -> chosen.set(complex, labels.substitute(candidates.get(complex))));
    return chosen;
  }

  private Candidate substitute(List<Candidate> candidates) {
    Candidate best = candidates.get(0);
    for (Candidate next : candidates) {
      if (next.merit() >= NEARLY * best.merit() && take(next)) {
        return next;
      }
    }
    for (int number = 2; ; number++) {
      Candidate numbered = best.withText(best.text() + " #" + number);
      if (take(numbered)) {
        return numbered;
      }
    }
  }

  private boolean take(Candidate candidate) {
    return taken.add(TermText.key(candidate.text()));
  }
}
