package corestar.evaluation.enrichment;

import corestar.evaluation.NodeSets;
import corestar.evaluation.NodeSets.Intersection;
import corestar.evaluation.Prediction;
import corestar.evaluation.References.Term;
import corestar.evaluation.References.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Tests clusters for the terms of one source. The p-values are hypergeometric, and are corrected
 * within each cluster by the method of Benjamini and Hochberg (1995). Proteins without any term
 * count on neither side. A cluster takes time in proportion to the terms of its members.
 */
public final class Enrichment {
  /** One protein is no shared trait. */
  private static final int FEWEST_PROTEINS = 2;

  private final String source;
  private final Background background;
  private final BitSet isAnnotated = new BitSet();
  private final int backgroundSize;
  private final List<Term> tested;
  private final NodeSets index;
  private final Hypergeometric test;

  /** The annotated proteins that a cluster is compared with. */
  public enum Background {
    NETWORK,
    FILE;

    /** By the word that users write. */
    public static Background of(String word) {
      return valueOf(word.toUpperCase(Locale.ROOT));
    }
  }

  private record Trial(int term, int hits, double logP) {}

  public Enrichment(Terms terms, int nodeCount, Background background) {
    this.source = terms.source();
    this.background = background;
    terms.all().forEach(term -> IntStream.of(term.nodes()).forEach(isAnnotated::set));
    this.backgroundSize =
        isAnnotated.cardinality() + (background == Background.FILE ? terms.absent() : 0);
    this.tested = terms.all().stream().filter(term -> sizeOf(term) >= FEWEST_PROTEINS).toList();
    this.index = new NodeSets(nodeCount, tested.stream().map(Term::nodes).toList());
    this.test = new Hypergeometric(backgroundSize);
  }

  public String source() {
    return source;
  }

  public int backgroundSize() {
    return backgroundSize;
  }

  /** What the correction counts, whether or not a cluster has any protein with the term. */
  public int testedTerms() {
    return tested.size();
  }

  /** The terms that two members or more have, and more than expected. Not for concurrent use. */
  public List<EnrichedTerm> of(Prediction cluster) {
    int[] annotated = IntStream.of(cluster.members()).filter(isAnnotated::get).toArray();
    List<Trial> trials =
        index.intersect(annotated).stream()
            .map(shared -> trial(shared, annotated.length))
            .sorted(Comparator.comparingDouble(Trial::logP).thenComparingInt(Trial::term))
            .toList();
    // The terms that no member has follow these, with a p-value of 1.
    double[] logQ =
        FalseDiscoveryRate.logQ(trials.stream().mapToDouble(Trial::logP).toArray(), tested.size());
    List<EnrichedTerm> found = new ArrayList<>();
    for (int i = 0; i < trials.size(); i++) {
      Trial trial = trials.get(i);
      Term term = tested.get(trial.term());
      found.add(
          new EnrichedTerm(
              cluster.number(),
              source,
              term,
              annotated,
              trial.hits(),
              sizeOf(term),
              backgroundSize,
              trial.logP(),
              logQ[i]));
    }
    found.removeIf(term -> term.hits() < FEWEST_PROTEINS || term.fold() <= 1);
    found.sort(EnrichedTerm.BEST_FIRST);
    return found;
  }

  private Trial trial(Intersection shared, int drawn) {
    int marked = sizeOf(tested.get(shared.set()));
    return new Trial(shared.set(), shared.size(), test.logUpperTail(shared.size(), marked, drawn));
  }

  private int sizeOf(Term term) {
    return background == Background.FILE ? term.size() : term.nodes().length;
  }
}
