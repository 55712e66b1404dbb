package corestar.naming;

import corestar.evaluation.enrichment.Enrichment.Background;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * The names of a result's complexes.
 *
 * @param complexes one for each complex, named or not, in the order in which they were given
 * @param background what the terms were tested against
 */
public record Names(List<ComplexName> complexes, List<Source> sources, Background background) {
  public static final Names NONE = new Names(List.of(), List.of(), Background.NETWORK);

  /**
   * A source that was consulted.
   *
   * @param nodes how many nodes it knows
   * @param backgroundSize how many proteins its terms were tested against; 0 if none were tested
   */
  public record Source(Citation citation, int nodes, int backgroundSize) {}

  public Names {
    complexes = List.copyOf(complexes);
    sources = List.copyOf(sources);
  }

  public boolean isEmpty() {
    return sources.isEmpty();
  }

  /** A complex that may be there by chance is not called new. The test takes its number. */
  public Names newOnlyIf(IntPredicate isSignificant) {
    List<ComplexName> cautious =
        complexes.stream()
            .map(name -> isSignificant.test(name.cluster()) ? name : name.withoutClaimToBeNew())
            .toList();
    return new Names(cautious, sources, background);
  }

  public Optional<ComplexName> of(int cluster) {
    return complexes.stream().filter(name -> name.cluster() == cluster).findFirst();
  }
}
