package corestar.cytoscape.ui.card;

import static java.util.stream.Collectors.joining;

import corestar.complexes.FoundComplex.Protein;
import corestar.complexes.NetworkSupport;
import corestar.complexes.Tier;
import corestar.cytoscape.ui.card.Span.Style;
import corestar.evaluation.change.ComplexChange;
import corestar.figure.canvas.Text;
import corestar.naming.ComplexName;
import corestar.naming.Novelty;
import corestar.numbers.Numbers;
import corestar.result.AnalysisResult;
import corestar.result.EditingOutcome;
import corestar.result.FindOutcome;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** What the cards of a result say, folded and unfolded. */
final class CardText {
  private final AnalysisResult result;
  private final List<String> networks;

  CardText(AnalysisResult result) {
    this.result = result;
    this.networks = networksOf(result);
  }

  /** Their names, if Find Complexes drew on several. */
  static List<String> networksOf(AnalysisResult result) {
    return result.outcome() instanceof FindOutcome found ? found.networks() : List.of();
  }

  /** Such as "14 proteins, 9 core · q ≤ 0.003". */
  List<Span> facts(Card card) {
    int size = card.members().size();
    long core = card.members().stream().filter(member -> member.tier() == Tier.CORE).count();
    String proteins = Numbers.count(size, "protein") + (core < size ? ", " + core + " core" : "");
    List<Span> facts = new ArrayList<>(List.of(new Span(proteins, Style.FAINT)));
    OptionalDouble q = card.complex().found().qValue();
    if (card.corrected()) {
      facts.add(new Span("· corrected", Style.CAUTION));
    } else if (q.isPresent() && !card.id().isPart()) {
      boolean bound =
          result.outcome() instanceof FindOutcome found
              && found.significance().isUpperBound(q.getAsDouble());
      Style style = card.isSignificant() ? Style.SIGNIFICANT : Style.CAUTION;
      facts.add(new Span("· " + Numbers.qValueInWords(q.getAsDouble(), bound), style));
    }
    // The editing models number their clusters by size, and not by strength.
    if (result.outcome() instanceof EditingOutcome && card.complex().rank() > 0) {
      facts.add(new Span("· rank " + card.complex().rank(), Style.FAINT));
    }
    if (!card.attached().isEmpty()) {
      facts.add(new Span("· " + card.attached().size() + " attached", Style.FAINT));
    }
    if (card.complex().rank() > 0 && !card.id().isPart()) {
      facts.add(
          new Span("· strength " + Text.number(card.complex().found().strength()), Style.FAINT));
    }
    return facts;
  }

  /**
   * One row of a folded card: its change in a column, else its networks, and whether it is known.
   */
  List<Span> remarks(Card card, String column) {
    List<Span> remarks = new ArrayList<>();
    if (!column.isEmpty()) {
      card.changeIn(column).map(CardText::mean).ifPresent(remarks::add);
    } else if (!networks.isEmpty() && !card.id().isPart()) {
      List<NetworkSupport> support = card.complex().found().support();
      remarks.add(
          new Span(
              support.stream().map(CardText::density).collect(joining(" / ", "density ", "")),
              Style.PLAIN));
      long lost = support.stream().flatMap(one -> one.lost().stream()).distinct().count();
      if (lost > 0) {
        remarks.add(new Span("· " + lost + " gained or lost", Style.CAUTION));
      }
    }
    novelty(card)
        .ifPresent(
            it -> remarks.add(new Span((remarks.isEmpty() ? "" : "· ") + it.text(), it.style())));
    return remarks;
  }

  /** Those that were searched for come first, since the rest may not fit on a folded card. */
  List<Span> members(Card card, BitSet sought) {
    return Stream.concat(
            card.members().stream(), card.attached().stream().filter(it -> sought.get(it.node())))
        .sorted(Comparator.comparing(protein -> !sought.get(protein.node())))
        .map(protein -> protein(card, protein))
        .toList();
  }

  /** The paragraphs of an unfolded card, below its facts. */
  List<List<Span>> details(Card card) {
    List<List<Span>> details = new ArrayList<>();
    for (Tier tier : Tier.values()) {
      details.add(
          headed(
              heading(tier),
              Stream.concat(card.members().stream(), card.attached().stream())
                  .filter(protein -> protein.tier() == tier)
                  .map(protein -> protein(card, protein))
                  .toList()));
    }
    card.naming().map(name -> origin(card, name)).ifPresent(details::add);
    details.add(headed("New members", proteins(card.newMembers(), Style.NEW)));
    card.changes().forEach(change -> details.add(change(change)));
    if (!networks.isEmpty() && !card.id().isPart()) {
      for (int i = 0; i < networks.size(); i++) {
        details.addAll(support(networks.get(i), card.complex().found().support().get(i)));
      }
    }
    details.removeIf(List::isEmpty);
    return details;
  }

  /** All of a card, for tooltips, screen readers and the clipboard. */
  List<String> plain(Card card) {
    return Stream.concat(
            Stream.of(card.title(), Span.textOf(facts(card))),
            details(card).stream().map(Span::textOf))
        .toList();
  }

  private static String heading(Tier tier) {
    return switch (tier) {
      case CORE -> "Core";
      case LOOSE -> "Loose";
      case SHARED -> "Shared";
      case ATTACHED, NONE -> "Attached, not counted";
    };
  }

  private Span protein(Card card, Protein protein) {
    Style style =
        switch (protein.tier()) {
          case CORE -> Style.PLAIN;
          case SHARED -> Style.SHARED;
          default -> Style.FAINT;
        };
    // Figures mark new members in the same way.
    String mark = card.newMembers().contains(protein.node()) ? "*" : "";
    return new Span(label(protein.node()) + mark, style, OptionalInt.of(protein.node()));
  }

  private String label(int node) {
    return result.network().labels().get(node);
  }

  private List<Span> proteins(List<Integer> nodes, Style style) {
    return nodes.stream().map(node -> new Span(label(node), style, OptionalInt.of(node))).toList();
  }

  private static Optional<Span> novelty(Card card) {
    return card.naming()
        .map(ComplexName::novelty)
        .filter(novelty -> novelty != Novelty.UNDECIDED)
        .map(
            novelty ->
                switch (novelty) {
                  case EXTENDED ->
                      new Span(
                          "known, " + Numbers.count(card.newMembers().size(), "new member") + "*",
                          Style.NEW);
                  case NEW -> new Span("new complex", Style.NEW);
                  default -> new Span(novelty.words(), Style.FAINT);
                });
  }

  /** Where the name comes from. The user may have given another since. */
  private static List<Span> origin(Card card, ComplexName name) {
    if (!name.isNamed()) {
      return novelty(card).map(List::of).orElse(List.of());
    }
    Double q = name.qValue();
    String text =
        "%s%s, %d of %d members%s"
            .formatted(
                name.text().equals(card.complex().name()) ? "" : name.text() + ", ",
                (name.source() + " " + name.identifier()).strip(),
                name.shared(),
                card.complex().size(),
                q == null ? "" : ", " + Numbers.qValueInWords(q, false));
    return headed(q == null ? "Matches" : "Enriched for", Span.words(text, Style.FAINT));
  }

  /** Only a significant change gets an arrow and a colour. */
  private static Span mean(ComplexChange change) {
    Double mean = change.mean();
    String text = change.column() + " " + (mean == null ? "not measured" : Text.number(mean));
    if (!change.isSignificant()) {
      return new Span(text, Style.FAINT);
    }
    return Objects.requireNonNullElse(change.effect(), 0.0) > 0
        ? new Span("▲ " + text, Style.UP)
        : new Span("▼ " + text, Style.DOWN);
  }

  private static List<Span> change(ComplexChange change) {
    Double q = change.qValue();
    String counts =
        "(mean of %d; %d up, %d down%s)"
            .formatted(
                change.measured(),
                change.up(),
                change.down(),
                q == null ? "" : "; " + Numbers.qValueInWords(q, false));
    List<Span> spans = new ArrayList<>(List.of(mean(change)));
    spans.addAll(change.mean() == null ? List.of() : Span.words(counts, Style.FAINT));
    return spans;
  }

  private List<List<Span>> support(String network, NetworkSupport support) {
    String facts =
        support.density().isEmpty()
            ? "not measured"
            : "density %s among %d measured".formatted(density(support), support.measured());
    return List.of(
        headed(network, Span.words(facts, Style.PLAIN)),
        labelled("gained:", proteins(support.gained(), Style.UP)),
        labelled("lost:", proteins(support.lost(), Style.DOWN)),
        labelled(
            "not measured:",
            proteins(support.measured() == 0 ? List.of() : support.unmeasured(), Style.FAINT)));
  }

  private static String density(NetworkSupport support) {
    return support.density().stream().mapToObj(Numbers::percent).findFirst().orElse("not measured");
  }

  private static List<Span> headed(String heading, List<Span> spans) {
    return after(new Span(heading + ":", Style.HEADING), spans);
  }

  private static List<Span> labelled(String label, List<Span> spans) {
    return after(new Span("  " + label, Style.FAINT), spans);
  }

  /** Nothing, if nothing follows. */
  private static List<Span> after(Span first, List<Span> spans) {
    return spans.isEmpty() ? spans : Stream.concat(Stream.of(first), spans.stream()).toList();
  }
}
