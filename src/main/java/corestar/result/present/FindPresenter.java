package corestar.result.present;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.complexes.EvidenceLayer;
import corestar.complexes.SearchSummary;
import corestar.complexes.Significance;
import corestar.complexes.Tier;
import corestar.numbers.Numbers;
import corestar.result.FindOutcome;
import corestar.result.Memberships;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** What is said of the outcome of Find Complexes. */
record FindPresenter(FindOutcome outcome, List<String> names, List<String> labels)
    implements Presenter {
  private static final int LISTED_COMPLEXES = 3;

  @Override
  public String statusInWords() {
    SearchSummary search = outcome.search();
    return search.complete()
        ? Numbers.gapInWords(search.cost(), search.lowerBound())
        : "incomplete";
  }

  @Override
  public Map<String, Object> figures() {
    SearchSummary search = outcome.search();
    Map<String, Object> summary =
        new ComplexTables(outcome, names).summary(search.cost(), search.lowerBound());
    summary.put("significant", outcome.significant());
    summary.put("rewirings", outcome.significance().copies());
    summary.put("scoreScale", lowerCase(outcome.evidence().layers().get(0).reading().scale()));
    summary.put("pairs", search.pairs());
    summary.put("cappedNodes", search.cappedNodes());
    summary.put("significance", lowerCase(outcome.significance().basis()));
    summary.put("granularities", search.granularities());
    return summary;
  }

  @Override
  public List<ResultTable> resultTables() {
    ComplexTables tables = new ComplexTables(outcome, names);
    Memberships memberships = tables.memberships();
    int[] clusterOf =
        IntStream.range(0, names.size())
            .map(v -> memberships.isCore(v) ? memberships.home(v).orElseThrow().number() : 0)
            .toArray();
    return List.of(
        tables
            .nodes(clusterOf, memberships::peripheries)
            .with(
                Column.MEMBERSHIP,
                v -> memberships.tier(v).isMember() ? memberships.of(v).get(0).membership() : null),
        tables.edits(),
        tables
            .clusters(clusterOf)
            .with(
                Column.Q_VALUE, row -> outcome.list().get(row).found().qValue().orElse(Double.NaN)),
        tables.members().with(Column.MEMBERSHIP, row -> row.protein().membership()).table());
  }

  @Override
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (outcome.list().isEmpty()) {
      sentences.add("Found no complex.");
    } else {
      sentences.add(foundInWords());
      outcome.ranked().stream()
          .limit(LISTED_COMPLEXES)
          .map(this::membersInWords)
          .forEach(sentences::add);
      sentences.addAll(List.of(tiersInWords(), comparisonInWords()));
    }
    for (EvidenceLayer layer : outcome.evidence().layers()) {
      String scores = String.join(" ", ScoreWords.of(layer.reading()));
      sentences.add(outcome.networks().isEmpty() ? scores : layer.name() + ": " + scores);
    }
    SearchSummary search = outcome.search();
    if (!search.complete()) {
      sentences.add("The search is incomplete, and has no bound.");
    } else if (Numbers.isTellingBound(search.cost(), search.lowerBound())) {
      sentences.add(
          "The search's cluster editing at granularity %s %s."
              .formatted(
                  inWords(search.granularity()),
                  Numbers.costInWords(search.cost(), search.lowerBound())));
    }
    return sentences;
  }

  private String foundInWords() {
    String found = "Found " + count(outcome.list().size(), "complex");

    return outcome.significance().hasQValues()
        ? "%s, of which %s significant at a q-value of %s."
            .formatted(found, withVerb(outcome.significant()), inWords(Significance.LEVEL))
        : found
            + (outcome.significance().basis() == Significance.Basis.NOT_ASSESSED
                ? "; significance was not assessed."
                : ".");
  }

  private String membersInWords(ProteinComplex complex) {
    List<String> firmestFirst =
        complex.members().stream().map(it -> labels.get(it.node())).toList();
    List<String> periphery = firmestFirst.subList(complex.core().length, complex.size());
    return "Complex %s%s: core %s; %s."
        .formatted(
            complex.number(),
            complex.name().isEmpty() ? "" : " (" + complex.name() + ")",
            Numbers.firstFew(firmestFirst.subList(0, complex.core().length)),
            periphery.isEmpty() ? "no periphery" : "periphery " + Numbers.firstFew(periphery));
  }

  private String tiersInWords() {
    Memberships memberships = new Memberships(outcome.list());
    ToIntFunction<Tier> inTier =
        tier ->
            (int) IntStream.range(0, names.size()).filter(v -> memberships.tier(v) == tier).count();
    long shared =
        IntStream.range(0, names.size()).filter(v -> memberships.of(v).size() > 1).count();
    int attached = inTier.applyAsInt(Tier.ATTACHED);
    long divided = outcome.list().stream().filter(it -> !it.found().parts().isEmpty()).count();
    int outside = attached + inTier.applyAsInt(Tier.NONE);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "In all, the cores hold %s and %s loosely bound%s."
            .formatted(
                count(inTier.applyAsInt(Tier.CORE), "protein"),
                withVerb(inTier.applyAsInt(Tier.LOOSE)),
                shared == 0 ? "" : "; " + withVerb(shared) + " in more than one complex"));
    if (outside > 0) {
      sentences.add(
          "Another %s in no complex%s."
              .formatted(
                  withVerb(outside),
                  attached == 0 ? "" : ", of which " + withVerb(attached) + " attached to one"));
    }
    if (divided > 0) {
      sentences.add("Parts were found in " + count(divided, "complex") + ".");
    }
    return String.join(" ", sentences);
  }

  private static String withVerb(long number) {
    return number == 0 ? "none is" : inWords((double) number) + (number == 1 ? " is" : " are");
  }

  private String comparisonInWords() {
    Significance significance = outcome.significance();
    String floor =
        " A q-value of %s means at most that."
            .formatted(inWords(Numbers.probability(significance.floor())));
    boolean reached =
        outcome.list().stream()
            .flatMapToDouble(it -> it.found().qValue().stream())
            .anyMatch(significance::isUpperBound);
    return ScoreWords.of(significance) + (reached ? floor : "");
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
