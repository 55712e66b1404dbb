package corestar.result.present;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static java.util.stream.Collectors.joining;

import corestar.analysis.Option;
import corestar.complexes.Tier;
import corestar.numbers.Numbers;
import corestar.result.AnalysisResult;
import corestar.result.Explanation;
import corestar.result.FindOutcome;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The explanation of one protein, in sentences and as values for JSON. */
public record ExplanationReport(AnalysisResult result, Explanation explanation) {

  /** One for each of its complexes, and one for the next best. */
  public List<String> paragraphs() {
    List<String> paragraphs = new ArrayList<>();
    String protein = label(explanation.node());
    if (explanation.complexes().stream().noneMatch(fit -> fit.tier().isMember())) {
      paragraphs.add(protein + " is in no complex.");
    }
    for (Explanation.ComplexFit fit : explanation.complexes()) {
      paragraphs.add(
          "%s is %s %s. %s"
              .formatted(protein, placeInWords(fit.tier()), title(fit), partnersInWords(fit)));
    }
    paragraphs.add(
        explanation
            .nextBest()
            .map(fit -> String.join(" ", nextBestInWords(fit)))
            .orElse(
                "It has no tie to %s complex."
                    .formatted(explanation.complexes().isEmpty() ? "any" : "another")));
    paragraphs.remove("");
    if (lostItsScores()) {
      paragraphs.add(
          "This result was saved without its scores, so all interactions count alike here.");
    }
    return paragraphs;
  }

  private boolean lostItsScores() {
    return result.provenance().fixed().isPresent()
        && result
            .request()
            .text(Option.SCORE)
            .filter(name -> !name.equalsIgnoreCase("none"))
            .isPresent()
        && !result.network().scored().hasScores()
        && !(result.outcome() instanceof FindOutcome found && !found.networks().isEmpty());
  }

  public Map<String, Object> figures() {
    Map<String, Object> entries = nodeEntries(explanation.node());
    entries.put(
        "tier",
        TierSection.word(
            explanation.complexes().stream()
                .map(Explanation.ComplexFit::tier)
                .findFirst()
                .orElse(Tier.NONE)));
    entries.put("complexes", explanation.complexes().stream().map(this::entries).toList());
    explanation.nextBest().ifPresent(fit -> entries.put("nextBest", entries(fit)));
    return entries;
  }

  private List<String> nextBestInWords(Explanation.ComplexFit fit) {
    List<String> sentences = new ArrayList<>();
    if (fit.tier() == Tier.NONE) {
      sentences.add("The next best is %s.".formatted(title(fit)));
      sentences.add(partnersInWords(fit));
    }
    if (!fit.missing().isEmpty()) {
      sentences.add(
          "It lacks an interaction with %s."
              .formatted(Numbers.firstFew(fit.missing().stream().map(this::label).toList())));
    }
    if (result.outcome() instanceof FindOutcome && fit.membership() < fit.needed()) {
      sentences.add(
          "Its membership there is %s, where a member would need %s."
              .formatted(Numbers.score(fit.membership()), Numbers.score(fit.needed())));
    }
    return sentences;
  }

  private String partnersInWords(Explanation.ComplexFit fit) {
    List<String> partners =
        fit.partners().stream()
            .filter(Explanation.Partner::interacts)
            .map(this::withScores)
            .toList();
    int others = fit.complex().size() - (fit.tier().isMember() ? 1 : 0);
    String members = count(others, fit.tier().isMember() ? "other member" : "member");
    if (partners.isEmpty()) {
      return "It interacts with none of the %s%s."
          .formatted(
              members,
              fit.partners().isEmpty()
                  ? ""
                  : ", but shares partners with " + inWords(fit.partners().size()));
    }
    String share =
        partners.size() == others && others > 1 ? "all" : inWords(partners.size()) + " of the";
    return "It interacts with %s %s%s: %s."
        .formatted(
            share,
            members,
            partners.size() > 1 ? ", the closest first" : "",
            Numbers.firstFew(partners));
  }

  private String withScores(Explanation.Partner partner) {
    boolean several = result.outcome() instanceof FindOutcome found && !found.networks().isEmpty();
    String scores =
        partner.scores().entrySet().stream()
            .map(score -> inWords(score.getValue()) + (several ? " in " + score.getKey() : ""))
            .collect(joining(", "));
    return label(partner.node()) + (scores.isEmpty() ? "" : " (" + scores + ")");
  }

  private static String placeInWords(Tier tier) {
    return switch (tier) {
      case CORE -> "in the core of";
      case LOOSE -> "a loosely bound member of";
      case SHARED -> "a shared member of";
      case ATTACHED, NONE -> "attached to";
    };
  }

  private static String title(Explanation.ComplexFit fit) {
    ProteinComplex complex = fit.complex();
    return "complex "
        + complex.number()
        + (complex.name().isEmpty() ? "" : " (" + complex.name() + ")");
  }

  private Map<String, Object> entries(Explanation.ComplexFit fit) {
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put("cluster", fit.complex().number());
    entries.put("name", fit.complex().name());
    entries.put("size", fit.complex().size());
    entries.put("tier", TierSection.word(fit.tier()));
    entries.put("membership", Numbers.measured(fit.membership()));
    if (result.outcome() instanceof FindOutcome) {
      entries.put("needed", Numbers.measured(fit.needed()));
    }
    entries.put("partners", fit.partners().stream().map(this::entries).toList());
    entries.put("missing", fit.missing().stream().map(this::nodeEntries).toList());
    return entries;
  }

  private Map<String, Object> entries(Explanation.Partner partner) {
    Map<String, Object> entries = nodeEntries(partner.node());
    entries.put("tie", Numbers.measured(partner.tie()));
    entries.put("interacts", partner.interacts());
    entries.put(
        "scores",
        partner.scores().entrySet().stream()
            .map(
                score ->
                    new TreeMap<String, Object>(
                        Map.of("network", score.getKey(), "score", score.getValue())))
            .toList());
    return entries;
  }

  private Map<String, Object> nodeEntries(int v) {
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put("node", result.network().names().get(v));
    entries.put("label", label(v));
    return entries;
  }

  private String label(int v) {
    return result.network().labels().get(v);
  }
}
