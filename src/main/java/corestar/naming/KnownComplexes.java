package corestar.naming;

import corestar.evaluation.NodeSets;
import corestar.evaluation.NodeSets.Intersection;
import corestar.evaluation.Prediction;
import corestar.evaluation.References.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The complexes of all catalogues and of GO, and how a found complex stands to them. */
final class KnownComplexes {
  /** The overlap score from which two complexes are commonly said to match. */
  private static final double MATCHING_SCORE = 0.25;

  /** The share of the nodes that known complexes must hold before their silence means anything. */
  private static final double LEAST_REACH = 0.1;

  private static final int SMALL_COMPLEX = 10;

  private final List<Known> known = new ArrayList<>();
  private final NodeSets index;
  private final BitSet unidentified = new BitSet();
  private final boolean canTellNew;

  private record Known(Term complex, String source) {}

  /**
   * A known complex that holds half of a found one or more.
   *
   * @param overlap |A ∩ B|² / (|A| |B|), where B is the known complex as far as it is in the
   *     network
   */
  record Holder(Term complex, String source, int shared, double overlap) {
    /** Otherwise the found complex is only a small part of it. */
    boolean isMatch() {
      return overlap >= MATCHING_SCORE && (shared > 2 || 2 * shared >= complex.size());
    }

    /** Subunits outside the network count half, since a gene list seldom has them all. */
    double merit() {
      return overlap * Math.sqrt((double) complex.nodes().length / complex.size());
    }

    /** Without the variant first, since a found complex mostly holds the subunits of several. */
    Stream<Candidate> candidates() {
      String name = TermText.of(complex.name());
      return Stream.of(TermText.withoutVariant(name), name)
          .map(text -> isMatch() ? text : "part of " + text)
          .map(text -> new Candidate(text, source, complex.id(), null, overlap, shared, merit()));
    }
  }

  KnownComplexes(Vocabulary vocabulary, int nodeCount) {
    for (Vocabulary.Catalogue catalogue : vocabulary.catalogues()) {
      catalogue.complexes().forEach(complex -> add(complex, catalogue.citation()));
    }
    for (Vocabulary.GeneSets sets : vocabulary.geneSets()) {
      sets.terms().all().stream()
          .filter(term -> sets.complexIds().contains(term.id()))
          .forEach(complex -> add(complex, sets.citation()));
      sets.unidentified().forEach(unidentified::set);
    }
    this.index = new NodeSets(nodeCount, known.stream().map(k -> k.complex().nodes()).toList());
    BitSet subunits = new BitSet();
    known.forEach(each -> IntStream.of(each.complex().nodes()).forEach(subunits::set));
    unidentified.andNot(subunits);
    this.canTellNew =
        !vocabulary.catalogues().isEmpty() && subunits.cardinality() >= LEAST_REACH * nodeCount;
  }

  /** The best first. Of equals, that of a catalogue comes before that of GO. */
  List<Holder> holders(Prediction found) {
    return index.intersect(found.members()).stream()
        .filter(shared -> isEnough(shared, found))
        .sorted(Comparator.comparingInt(Intersection::set))
        .map(shared -> holder(shared, found))
        .sorted(Comparator.comparing(Holder::isMatch).thenComparing(Holder::merit).reversed())
        .toList();
  }

  /**
   * The members that no known complex has together with another member. One that the sources cannot
   * identify could be a missing subunit under another name, so it counts only if none is missing.
   */
  List<Integer> newMembers(Prediction found, Holder best) {
    boolean lacksSubunits = best.complex().size() > best.complex().nodes().length;
    return unexplained(found)
        .filter(v -> !(lacksSubunits && unidentified.get(v)))
        .sorted()
        .boxed()
        .toList();
  }

  /** Whether a catalogue could have known the complex, and most of it is in no known one. */
  boolean isNew(Prediction found) {
    return canTellNew
        && found.size() >= 3
        && 2 * unexplained(found).filter(v -> !unidentified.get(v)).count() > found.size();
  }

  private IntStream unexplained(Prediction found) {
    BitSet withTwoMembers = new BitSet();
    index.intersect(found.members()).stream()
        .filter(shared -> shared.size() > 1)
        .forEach(shared -> withTwoMembers.set(shared.set()));
    return IntStream.of(found.members())
        .filter(v -> IntStream.of(index.containing(v)).noneMatch(withTwoMembers::get));
  }

  /** Half of the members. Two are too few of four, and say little within a large complex. */
  private boolean isEnough(Intersection shared, Prediction found) {
    if (shared.size() > 2) {
      return 2 * shared.size() >= found.size();
    }
    int subunits = known.get(shared.set()).complex().size();
    return shared.size() == 2 && found.size() <= 3 && subunits <= SMALL_COMPLEX;
  }

  private Holder holder(Intersection shared, Prediction found) {
    Known holder = known.get(shared.set());
    int size = shared.size();
    double overlap = (double) size * size / found.size() / holder.complex().nodes().length;
    return new Holder(holder.complex(), holder.source(), size, overlap);
  }

  private void add(Term complex, Citation citation) {
    known.add(new Known(complex, citation.title()));
  }
}
