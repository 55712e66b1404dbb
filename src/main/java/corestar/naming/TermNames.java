package corestar.naming;

import static java.util.stream.Collectors.groupingBy;

import corestar.evaluation.Prediction;
import corestar.evaluation.enrichment.EnrichedTerm;
import corestar.evaluation.enrichment.Enrichment;
import corestar.evaluation.enrichment.Enrichment.Background;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Ranks the significant terms of a complex as names for it. The strongest enrichment often has a
 * long or a sweeping name, or describes a few members only, so the evidence is discounted for each.
 */
final class TermNames {
  /** The share of the members that a term must have to name them all. */
  private static final double LEAST_COVERAGE = 0.3;

  /** A term with more proteins says little of how they are related, unless the complex is large. */
  private static final int SPECIFIC_SIZE = 500;

  private static final int SPECIFIC_SIZE_PER_MEMBER = 20;

  /** A term with more proteins names nothing. */
  private static final int LARGEST_SIZE = 2000;

  /** In characters. A longer name is discounted. */
  private static final int SHORT_NAME = 30;

  /** Such terms say what the proteins act on, and not what they are. */
  private static final Pattern INDIRECT = Pattern.compile("(?i) binding$|regulation of ");

  private static final double INDIRECT_DISCOUNT = 0.8;

  /** STRING's categories that do not say what proteins are or do. */
  private static final Pattern NO_FUNCTION =
      Pattern.compile("(?i)publication|pmid|tissue|disease|phenotype|hpo|monarch");

  private final List<Tested> tested = new ArrayList<>();
  private final List<Given> given = new ArrayList<>();

  private record Tested(Citation citation, Enrichment enrichment, int nodes) {}

  private record Given(Citation citation, Map<Integer, List<GroupTerm>> byCluster, int nodes) {}

  /** A term that may name a complex. */
  record RankedTerm(Candidate name, boolean isSpecific) {}

  TermNames(Vocabulary vocabulary, int nodeCount, Background background) {
    for (Vocabulary.GeneSets sets : vocabulary.geneSets()) {
      Enrichment enrichment = new Enrichment(sets.terms(), nodeCount, background);
      tested.add(new Tested(sets.citation(), enrichment, sets.terms().match().matchedNodes()));
    }
    for (Vocabulary.Enriched source : vocabulary.enriched()) {
      Set<Integer> nodes = new HashSet<>();
      source.terms().forEach(term -> nodes.addAll(term.nodes()));
      given.add(
          new Given(
              source.citation(),
              source.terms().stream()
                  .filter(term -> !NO_FUNCTION.matcher(term.category()).find())
                  .collect(groupingBy(GroupTerm::cluster)),
              nodes.size()));
    }
  }

  List<Names.Source> sources() {
    List<Names.Source> sources = new ArrayList<>();
    for (Tested source : tested) {
      int backgroundSize = source.enrichment().backgroundSize();
      sources.add(new Names.Source(source.citation(), source.nodes(), backgroundSize));
    }
    given.forEach(source -> sources.add(new Names.Source(source.citation(), source.nodes(), 0)));
    return sources;
  }

  /** The best first. */
  List<RankedTerm> of(Prediction complex) {
    List<RankedTerm> terms = new ArrayList<>();
    for (Tested source : tested) {
      for (EnrichedTerm found : source.enrichment().of(complex)) {
        if (isFit(found.qValue(), found.hits(), found.term().size(), complex)) {
          terms.add(ranked(found, source.citation(), complex));
        }
      }
    }
    for (Given source : given) {
      for (GroupTerm term : source.byCluster().getOrDefault(complex.number(), List.of())) {
        if (isFit(term.qValue(), term.nodes().size(), term.size(), complex)) {
          terms.add(ranked(term, source.citation(), complex));
        }
      }
    }
    terms.removeIf(term -> term.name().text().isEmpty());
    terms.sort(Comparator.comparingDouble(term -> -term.name().merit()));
    return terms;
  }

  private static boolean isFit(double qValue, int hits, int size, Prediction complex) {
    return qValue <= EnrichedTerm.SIGNIFICANCE
        && size <= LARGEST_SIZE
        && hits >= LEAST_COVERAGE * complex.size()
        && (hits > 2 || (hits == 2 && complex.size() <= 4));
  }

  private static RankedTerm ranked(EnrichedTerm found, Citation source, Prediction complex) {
    String text = TermText.of(found.term().name());
    int size = found.term().size();
    double merit = -found.logP() * discount(text, found.hits(), size, complex);
    String id = found.term().id();
    return new RankedTerm(
        new Candidate(text, source.title(), id, found.qValue(), null, found.hits(), merit),
        isSpecific(size, complex));
  }

  private static RankedTerm ranked(GroupTerm term, Citation source, Prediction complex) {
    String text = TermText.of(term.name());
    int hits = term.nodes().size();
    double qValue = Math.max(Double.MIN_NORMAL, term.qValue());
    double merit = -Math.log(qValue) * discount(text, hits, term.size(), complex);
    return new RankedTerm(
        new Candidate(text, source.title(), term.id(), qValue, null, hits, merit),
        isSpecific(term.size(), complex));
  }

  private static boolean isSpecific(int size, Prediction complex) {
    return size <= Math.max(SPECIFIC_SIZE, SPECIFIC_SIZE_PER_MEMBER * complex.size());
  }

  private static double discount(String text, int hits, int size, Prediction complex) {
    double coverage = Math.min(1, (double) hits / complex.size());
    double brevity = Math.min(1, (double) SHORT_NAME / text.length());
    double specificity = Math.min(1, (double) SPECIFIC_SIZE / size);
    double directness = INDIRECT.matcher(text).find() ? INDIRECT_DISCOUNT : 1;
    return directness * Math.pow(coverage, 0.25) * Math.sqrt(brevity * specificity);
  }
}
