package corestar.result.present;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static java.util.stream.Collectors.joining;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.evaluation.enrichment.Enrichment.Background;
import corestar.naming.ComplexName;
import corestar.naming.Names;
import corestar.naming.Novelty;
import corestar.numbers.Numbers;
import corestar.result.Complexes;
import corestar.result.Interpretation;
import corestar.result.ProteinComplex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the names of the complexes rest on, and which complexes are new. */
final class NameSection implements ReportSection {
  private static final int NAMED_IN_SUMMARY = 3;

  private final Complexes complexes;
  private final Interpretation interpretation;
  private final Names names;
  private final Map<Integer, ComplexName> byCluster = new HashMap<>();

  NameSection(Complexes complexes, Interpretation interpretation) {
    this.complexes = complexes;
    this.interpretation = interpretation;
    this.names = interpretation.names();
    names.complexes().forEach(name -> byCluster.put(name.cluster(), name));
  }

  @Override
  public ResultTable extend(ResultTable table) {
    if (!table.name().equals(ResultTable.CLUSTERS)) {
      return table;
    }
    return ReportSection.byComplex(table, complexes)
        .with(
            Column.text("name_source"), it -> behindName(it).map(ComplexName::source).orElse(null))
        .with(
            Column.text("name_id"), it -> behindName(it).map(ComplexName::identifier).orElse(null))
        .with(
            Column.decimal("name_q_value"),
            it -> behindName(it).map(ComplexName::qValue).map(Numbers::probability).orElse(null))
        .with(
            Column.measure("name_overlap"),
            it -> behindName(it).map(ComplexName::overlap).orElse(null))
        .with(Column.NOVELTY, it -> of(it).map(name -> name.novelty().words()).orElse(null))
        .with(
            Column.nodes("new_members"),
            it -> of(it).map(name -> ReportSection.nodes(name.newMembers())).orElse(null))
        .table();
  }

  @Override
  public Map<String, Object> summary() {
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put("named", named().size());
    entries.put("known", with(Novelty.KNOWN));
    entries.put("knownWithNewMembers", with(Novelty.EXTENDED));
    entries.put("knownFunction", with(Novelty.KNOWN_FUNCTION));
    entries.put("new", with(Novelty.NEW));
    entries.put("background", names.background().name().toLowerCase(Locale.ROOT));
    entries.put("sources", names.sources().stream().map(NameSection::entries).toList());
    return Map.of("names", entries);
  }

  @Override
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    String best =
        named().stream()
            .limit(NAMED_IN_SUMMARY)
            .map(it -> it.name() + " (" + it.number() + ")")
            .collect(joining("; "));
    sentences.add(
        "Named %s of %s from %s%s."
            .formatted(
                inWords(named().size()),
                count(complexes.ranked().size(), "complex"),
                names.sources().stream()
                    .map(source -> source.citation().title())
                    .collect(joining(" and ")),
                best.isEmpty() ? "" : ", first " + best));
    String novelty =
        Stream.of(Novelty.values())
            .filter(it -> it != Novelty.UNDECIDED && with(it) > 0)
            .map(
                it ->
                    inWords(with(it)) + (it == Novelty.KNOWN_FUNCTION ? " of " : " ") + it.words())
            .collect(joining(", "));
    if (!novelty.isEmpty()) {
      sentences.add("As far as these sources go: " + novelty + ".");
    }
    if (names.background() == Background.FILE && with(Novelty.KNOWN) + with(Novelty.EXTENDED) > 0) {
      sentences.add(
          "As the network was taken for a gene list, no complex is called new, and a new member may be only an associate.");
    }
    String background = NameWords.background(names);
    if (!background.isEmpty()) {
      sentences.add("For names, terms were tested against " + background + ".");
    }
    return sentences;
  }

  private static Map<String, Object> entries(Names.Source source) {
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put("title", source.citation().title());
    entries.put("release", source.citation().release());
    entries.put("retrieved", source.citation().retrieved());
    entries.put("nodes", source.nodes());
    entries.put("backgroundSize", source.backgroundSize());
    return entries;
  }

  private List<ProteinComplex> named() {
    return complexes.ranked().stream().filter(it -> behindName(it).isPresent()).toList();
  }

  private int with(Novelty novelty) {
    return (int)
        complexes.ranked().stream()
            .flatMap(it -> of(it).stream())
            .filter(name -> name.novelty() == novelty)
            .count();
  }

  private Optional<ComplexName> of(ProteinComplex complex) {
    return Optional.ofNullable(byCluster.get(complex.number()));
  }

  /** No source stands behind a name that the user gave. */
  private Optional<ComplexName> behindName(ProteinComplex complex) {
    return of(complex)
        .filter(name -> name.isNamed() && !interpretation.isRenamed(complex.number()));
  }
}
