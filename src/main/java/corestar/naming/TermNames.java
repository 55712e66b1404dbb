package corestar.naming;

import static java.util.stream.Collectors.groupingBy;

import corestar.evaluation.Prediction;
import corestar.evaluation.References.Term;
import corestar.evaluation.enrichment.EnrichedTerm;
import corestar.evaluation.enrichment.Enrichment;
import corestar.evaluation.enrichment.Enrichment.Background;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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

  /** A narrower term replaces the best if it has this share of its proteins, merit and brevity. */
  private static final double BULK = 0.8;

  /** STRING's categories that do not say what proteins are or do. */
  private static final Pattern NO_FUNCTION =
      Pattern.compile("(?i)publication|pmid|tissue|disease|phenotype|hpo|monarch");

  private final List<Tested> tested = new ArrayList<>();
  private final List<Given> given = new ArrayList<>();
  private final Map<String, Label> labels = new HashMap<>();

  private record Tested(Citation citation, Enrichment enrichment, int nodes) {}

  private record Given(Citation citation, Map<Integer, List<GroupTerm>> byCluster, int nodes) {}

  /** A term's name as it is shown, with the factor for its wording. */
  private record Label(String text, double worth) {
    static Label of(String name) {
      String text = TermText.of(name);
      double brevity = Math.min(1, (double) SHORT_NAME / text.length());
      double directness = INDIRECT.matcher(text).find() ? INDIRECT_DISCOUNT : 1;
      return new Label(text, directness * Math.sqrt(brevity));
    }
  }

  /** A term that may name a complex. */
  record RankedTerm(Candidate name, Term term, boolean isSpecific) {
    /** As "glycolytic process" is of "ADP metabolic process", which adds little but vagueness. */
    private boolean isBulkOf(RankedTerm broader) {
      int[] wider = broader.term().nodes();
      return name.merit() >= BULK * broader.name().merit()
          && broader.name().text().length() >= BULK * name.text().length()
          && term.size() >= BULK * broader.term().size()
          && term.size() < broader.term().size()
          && IntStream.of(term.nodes()).allMatch(v -> Arrays.binarySearch(wider, v) >= 0);
    }
  }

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
          terms.add(
              ranked(
                  source.citation(),
                  found.term(),
                  found.hits(),
                  found.qValue(),
                  -found.logP(),
                  complex));
        }
      }
    }
    for (Given source : given) {
      for (GroupTerm term : source.byCluster().getOrDefault(complex.number(), List.of())) {
        if (isFit(term.qValue(), term.nodes().size(), term.size(), complex)) {
          Term named =
              new Term(
                  term.id(),
                  term.name(),
                  term.size(),
                  term.nodes().stream().mapToInt(v -> v).sorted().toArray());
          double qValue = Math.max(Double.MIN_NORMAL, term.qValue());
          terms.add(
              ranked(
                  source.citation(),
                  named,
                  term.nodes().size(),
                  qValue,
                  -Math.log(qValue),
                  complex));
        }
      }
    }
    terms.removeIf(term -> term.name().text().isEmpty());
    terms.sort(Comparator.comparingDouble(term -> -term.name().merit()));
    for (int i = 1; i < terms.size(); i++) {
      if (terms.get(i).isBulkOf(terms.get(0))) {
        terms.add(0, terms.remove(i));
        break;
      }
    }
    return terms;
  }

  private static boolean isFit(double qValue, int hits, int size, Prediction complex) {
    return qValue <= EnrichedTerm.SIGNIFICANCE
        && size <= LARGEST_SIZE
        && hits >= LEAST_COVERAGE * complex.size()
        && (hits > 2 || (hits == 2 && complex.size() <= 4));
  }

  /** The evidence is the negative logarithm of a p-value or a q-value. */
  private RankedTerm ranked(
      Citation source, Term term, int hits, double qValue, double evidence, Prediction complex) {
    Label label = labels.computeIfAbsent(term.name(), Label::of);
    double coverage = Math.min(1, (double) hits / complex.size());
    double specificity = Math.min(1, (double) SPECIFIC_SIZE / term.size());
    double merit = evidence * label.worth() * Math.pow(coverage, 0.25) * Math.sqrt(specificity);
    return new RankedTerm(
        new Candidate(label.text(), source.title(), term.id(), qValue, null, hits, merit),
        term,
        term.size() <= Math.max(SPECIFIC_SIZE, SPECIFIC_SIZE_PER_MEMBER * complex.size()));
  }
}
