package corestar.result.methods;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.complexes.Affinities;
import corestar.complexes.EvidenceLayer;
import corestar.complexes.SearchSummary;
import corestar.complexes.Significance;
import corestar.complexes.TieGraph;
import corestar.result.FindOutcome;
import corestar.result.present.ScoreWords;
import java.util.List;

/** What Find Complexes did, in plain words. The manual has the formulas. */
record FindMethods(FindOutcome found, Paragraph paragraph) {
  void describe() {
    describeTies();
    describeLimits(found.search());
    describeComplexes(found.search().granularities());
    describeSignificance(found.significance());
  }

  private void describeTies() {
    List<EvidenceLayer> layers = found.evidence().layers();
    for (EvidenceLayer layer : layers) {
      String scores = String.join(" ", ScoreWords.of(layer.reading()));
      paragraph.add("%s", layers.size() == 1 ? scores : layer.name() + ": " + scores);
    }
    paragraph.add(
        "Each pair of proteins got a tie from its own interaction and from how alike their partners were.");
    if (layers.size() > 1) {
      paragraph.add(
          "Ties were made in each of the %s, and combined as the root mean square over those that had both proteins.",
          count(layers.size(), "network"));
    }
  }

  private void describeLimits(SearchSummary search) {
    if (search.cappedNodes() > 0) {
      paragraph.add(
          "Ties without an interaction were capped at the %s best of each protein, which affected %s.",
          inWords(TieGraph.mostPartners(found.evidence().graph().nodeCount())),
          count(search.cappedNodes(), "protein"));
    }
    if (search.ignoredHubs() > 0) {
      paragraph.add(
          "Shared partners of degree above %s were ignored.",
          inWords(Affinities.LARGEST_SHARED_DEGREE));
    }
    if (!search.complete()) {
      paragraph.add("The run was stopped before the search was complete.");
    }
  }

  private void describeComplexes(List<Double> scales) {
    paragraph.add(
        "The ties were clustered by weighted cluster editing %s at %s. Each cluster took in the proteins that were"
            + " well tied to it, and the tightest were kept unless they mostly repeated a tighter one.",
        Source.CLUSTER_EDITING,
        scales.size() == 1
            ? "granularity " + inWords(scales.get(0))
            : "%s granularities from %s to %s"
                .formatted(
                    scales.size(), inWords(scales.get(0)), inWords(scales.get(scales.size() - 1))));
    if (scales.size() == 1 && found.search().proven()) {
      paragraph.add("The editing was proven optimal.");
    }
    paragraph.add(
        "A complex's most firmly tied members were its core, and the others loose, or shared if they were at home in"
            + " another complex. Complexes were ranked by strength, which grows with tightness and size.");
  }

  private void describeSignificance(Significance significance) {
    if (found.list().isEmpty()) {
      paragraph.add("There were none.");
    } else if (significance.hasQValues()) {
      paragraph.add(
          "For q-values, the whole search was repeated on %s, in which every protein kept its number of partners %s."
              + " Of %s, %s had q ≤ %s.",
          count(significance.copies(), "rewired network"),
          Source.REWIRING,
          count(found.list().size(), "complex"),
          inWords(found.significant()),
          Significance.LEVEL);
    } else {
      paragraph.add("%s", ScoreWords.of(significance));
    }
  }
}
