package corestar.result.methods;

import static java.util.stream.Collectors.joining;

import corestar.evaluation.change.Changes;
import corestar.evaluation.enrichment.EnrichedTerm;
import corestar.naming.Citation;
import corestar.naming.Names;
import corestar.result.Correction;
import corestar.result.Interpretation;
import corestar.result.present.NameWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** How the complexes were named, tested for changes and corrected. */
record InterpretationMethods(
    Interpretation interpretation, List<String> labels, Paragraph paragraph) {
  private static final Map<String, Source> PAPERS =
      Map.of(
          Citation.GENE_ONTOLOGY,
          Source.GENE_ONTOLOGY,
          Citation.COMPLEX_PORTAL,
          Source.COMPLEX_PORTAL);

  void describe() {
    if (!interpretation.names().isEmpty()) {
      describeNames(interpretation.names());
    }
    if (!interpretation.changes().isEmpty()) {
      describeChanges(interpretation.changes());
    }
    if (!interpretation.corrections().isEmpty()) {
      describeCorrections(interpretation.corrections());
    }
  }

  private void describeNames(Names names) {
    paragraph.add(
        "Complexes were named from %s.",
        names.sources().stream().map(source -> cited(source.citation())).collect(joining(" and ")));
    boolean usedKnown = names.complexes().stream().anyMatch(name -> name.overlap() != null);
    if (usedKnown) {
      paragraph.add(
          "A complex took the name of a known complex that held at least half of its members; new members are those"
              + " that no known complex lists together with another member.");
    }
    String background = NameWords.background(names);
    if (!background.isEmpty()) {
      paragraph.add(
          "%s named after a specific, enriched term (one-sided hypergeometric test against %s, false discovery rate %s up to %s).",
          usedKnown ? "Others were" : "They were",
          background,
          Source.FALSE_DISCOVERY,
          EnrichedTerm.SIGNIFICANCE);
    }
  }

  private String cited(Citation citation) {
    List<String> dates = new ArrayList<>();
    if (!citation.release().isEmpty()) {
      boolean statesNoRelease = citation.title().equals(Citation.COMPLEX_PORTAL);
      dates.add((statesNoRelease ? "file dated " : "release ") + citation.release());
    }
    if (!citation.retrieved().isEmpty()) {
      dates.add("retrieved " + citation.retrieved());
    }
    Source paper = PAPERS.get(citation.title());
    return citation.title()
        + (paper == null ? "" : " " + paragraph.cite(paper))
        + (dates.isEmpty() ? "" : " (" + String.join(", ", dates) + ")");
  }

  private void describeChanges(Changes changes) {
    paragraph.add(
        "The values of each complex's members (%s) were compared with those of the network's other proteins by the two-sided"
            + " Wilcoxon rank-sum test, and the p-values of all complexes and columns were corrected together %s."
            + " As the members of a complex are not independent, this ranks complexes and is no test across samples.",
        changes.columns().stream().map(Changes.Measured::column).collect(joining(", ")),
        Source.FALSE_DISCOVERY);
  }

  private void describeCorrections(List<Correction> corrections) {
    paragraph.add(
        "The result was then corrected by hand: %s.",
        corrections.stream().map(it -> it.inWords(labels)).collect(joining("; ")));
    if (corrections.stream().anyMatch(Correction::changesMembers)) {
      paragraph.add(
          "A complex whose members were changed had its strength computed again, and has no q-value.");
    }
  }
}
