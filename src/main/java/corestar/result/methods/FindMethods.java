package corestar.result.methods;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.complexes.Affinities;
import corestar.complexes.Assembly;
import corestar.complexes.NullModel;
import corestar.complexes.Rewiring;
import corestar.complexes.TieGraph;
import corestar.graph.Graph;
import corestar.result.FindOutcome;

/** What Find Complexes did, in enough detail to do it again without CoreStar. */
record FindMethods(FindOutcome found, Paragraph paragraph) {
  void describe() {
    describeTies();
    describeComplexes();
    describeSignificance();
  }

  private void describeTies() {
    paragraph.add(
        switch (found.evidence().layers().get(0).reading().scale()) {
          case UNIFORM -> "Every interaction had the confidence s = 1.";
          case PROPORTIONAL ->
              "An interaction's confidence s was its score over the highest score.";
          case RANKED ->
              "An interaction's confidence s ran from 0.2 to 1 by the rank of its score.";
        });
    paragraph.add(
        "A protein's profile held s² at each partner and its highest s to the power 2.5 at itself."
            + " With c the cosine of their profiles, two proteins had the affinity 0.2 s + 0.425 c + 0.375 s c;"
            + " a pair that did not interact had s = 0, and counted only if c was at least %s.",
        TieGraph.LEAST_COSINE);
    Graph graph = found.evidence().graph();
    if (found.search().cappedNodes() > 0) {
      paragraph.add(
          "Such pairs were capped at the %s best of each protein, which affected %s.",
          inWords(TieGraph.mostPartners(graph.nodeCount())),
          count(found.search().cappedNodes(), "protein"));
    }
    if (found.search().ignoredHubs() > 0) {
      paragraph.add(
          "Shared partners of degree above %s were ignored.",
          inWords(Affinities.LARGEST_SHARED_DEGREE));
    }
    if (!found.search().complete()) {
      paragraph.add("The run was stopped before all proteins had been compared.");
    }
    paragraph.add(
        "A pair's tie, at most 1, was its affinity over the sixth root of the product of the two proteins' levels,"
            + " a level being the mean of a protein's two highest affinities.");
  }

  private void describeComplexes() {
    paragraph.add(
        "Cores were the clusters of a weighted cluster editing %s, in which each pair weighed its tie less %s.",
        Source.CLUSTER_EDITING, found.search().granularity());
    if (found.search().complete()) {
      paragraph.add(
          "The solution %s.",
          EditingMethods.outcome(found.search().cost(), found.search().lowerBound()));
    }
    paragraph.add(
        "A protein also joined the periphery of every other core of two or more to which its mean tie (its membership)"
            + " was at least %s times the mean tie within that core, or at least %s.",
        inWords(Assembly.PERIPHERY_SHARE),
        inWords(Assembly.AMPLE_TIE * found.search().granularity()));
    paragraph.add(
        "Complexes were ranked by strength: the mean of affinity × √s over all pairs of members, times the natural"
            + " logarithm of their number, times the cube root of the core's share of them."
            + " Those with at least %s members and a strength of at least %s were reported.",
        Assembly.LEAST_SIZE, Assembly.LEAST_STRENGTH);
  }

  private void describeSignificance() {
    if (found.list().isEmpty()) {
      paragraph.add("There were none.");
    } else if (found.significance().copies() == 0) {
      paragraph.add("The run was stopped before their significance could be assessed.");
    } else {
      paragraph.add(
          "The search was repeated on R = %s copies of the network that were randomised by degree-preserving"
              + " edge switching %s, with %s attempts for each interaction and the scores kept.",
          found.significance().copies(), Source.REWIRING, Rewiring.SWITCHES_PER_EDGE);
      paragraph.add(
          "At a strength that T complexes of the network and D of the copies reached, the false discovery rate was"
              + " estimated as (D + 1) / (R T), and a complex's q-value was the least such rate at or below its strength."
              + " Of %s, %s had q ≤ %s.",
          count(found.list().size(), "complex"), inWords(found.significant()), NullModel.LEVEL);
    }
  }
}
