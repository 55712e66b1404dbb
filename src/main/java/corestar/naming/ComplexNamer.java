package corestar.naming;

import corestar.evaluation.Prediction;
import corestar.evaluation.References.Term;
import corestar.evaluation.References.Terms;
import corestar.evaluation.enrichment.Enrichment.Background;
import corestar.naming.KnownComplexes.Holder;
import corestar.naming.TermNames.RankedTerm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Names each complex after a known complex that matches it, or else after an enriched term, and
 * says whether it is new. The rules are set out in docs/naming.md. The result is deterministic.
 */
public final class ComplexNamer {
  // A network is an interactome from so many annotated proteins, or this share of them all.
  private static final int INTERACTOME_SIZE = 2000;
  private static final double INTERACTOME_SHARE = 0.2;

  private final KnownComplexes known;
  private final TermNames terms;
  private final Background background;

  /** Against the background that suits the network, so that another makes no pathway new. */
  private final TermNames functions;

  /** What the sources say of one complex, each list with its best first. */
  private record Findings(Prediction complex, List<Holder> holders, List<RankedTerm> terms) {
    List<Candidate> candidates() {
      if (!isNamedAfterKnown()) {
        return terms.stream().map(RankedTerm::name).toList();
      }
      return holders.stream()
          .filter(holder -> holder.isMatch() == holders.get(0).isMatch())
          .flatMap(Holder::candidates)
          .toList();
    }

    /** A part of a known complex gives way to a specific term that has more of the members. */
    boolean isNamedAfterKnown() {
      if (holders.isEmpty() || holders.get(0).isMatch() || terms.isEmpty()) {
        return !holders.isEmpty();
      }
      return !terms.get(0).isSpecific() || terms.get(0).name().shared() <= holders.get(0).shared();
    }
  }

  private ComplexNamer(
      Vocabulary vocabulary, int nodeCount, Background background, Background suitable) {
    this.known = new KnownComplexes(vocabulary, nodeCount);
    this.terms = new TermNames(vocabulary, nodeCount, background);
    this.background = background;
    this.functions =
        background == suitable ? terms : new TermNames(vocabulary, nodeCount, suitable);
  }

  /**
   * The names, which are {@link Names#NONE} if the vocabulary is empty.
   *
   * @param complexes the best first, which wins where two have equal claims to a name
   * @param chosen the user's background; without one, that which suits the network
   */
  public static Names name(
      List<Prediction> complexes,
      int nodeCount,
      Vocabulary vocabulary,
      Optional<Background> chosen) {
    if (vocabulary.isEmpty()) {
      return Names.NONE;
    }
    Background suitable = suitableBackground(vocabulary);
    Background background = chosen.orElse(suitable);
    ComplexNamer namer = new ComplexNamer(vocabulary, nodeCount, background, suitable);
    List<Names.Source> sources = new ArrayList<>();
    vocabulary.catalogues().forEach(catalogue -> sources.add(source(catalogue)));
    sources.addAll(namer.terms.sources());
    return new Names(namer.names(complexes), sources, background);
  }

  /**
   * A gene list was chosen for its theme, which is never enriched against the list itself. An
   * interactome holds the proteins that its method can see, and those are the fair comparison.
   */
  private static Background suitableBackground(Vocabulary vocabulary) {
    boolean isGeneList =
        vocabulary.geneSets().stream()
            .map(Vocabulary.GeneSets::terms)
            .max(Comparator.comparingInt(source -> source.match().identifiers()))
            .map(ComplexNamer::isGeneList)
            .orElseGet(() -> lacksMostSubunits(vocabulary.catalogues()));
    return isGeneList ? Background.FILE : Background.NETWORK;
  }

  private static boolean lacksMostSubunits(List<Vocabulary.Catalogue> catalogues) {
    List<Term> known = catalogues.stream().flatMap(each -> each.complexes().stream()).toList();
    return known.stream().mapToLong(complex -> complex.nodes().length).sum()
        < INTERACTOME_SHARE * known.stream().mapToLong(Term::size).sum();
  }

  private static boolean isGeneList(Terms source) {
    int present = source.match().matchedNodes();
    return present < INTERACTOME_SIZE && present < INTERACTOME_SHARE * (present + source.absent());
  }

  private static Names.Source source(Vocabulary.Catalogue catalogue) {
    long nodes =
        catalogue.complexes().stream()
            .flatMapToInt(complex -> IntStream.of(complex.nodes()))
            .distinct()
            .count();
    return new Names.Source(catalogue.citation(), (int) nodes, 0);
  }

  private List<ComplexName> names(List<Prediction> complexes) {
    List<Findings> findings =
        complexes.stream()
            .map(complex -> new Findings(complex, known.holders(complex), terms.of(complex)))
            .toList();
    List<Candidate> chosen =
        DistinctLabels.choose(findings.stream().map(Findings::candidates).toList());
    return IntStream.range(0, findings.size())
        .mapToObj(i -> withNovelty(chosen.get(i), findings.get(i)))
        .toList();
  }

  /** How many members the most widespread of the specific terms has. */
  private int sharingFunction(Findings findings) {
    return (functions == terms ? findings.terms() : functions.of(findings.complex()))
        .stream()
            .filter(RankedTerm::isSpecific)
            .mapToInt(term -> term.name().shared())
            .max()
            .orElse(0);
  }

  private ComplexName withNovelty(Candidate name, Findings findings) {
    Prediction complex = findings.complex();
    if (findings.isNamedAfterKnown()) {
      List<Integer> added = known.newMembers(complex, findings.holders().get(0));
      return name.toName(
          complex.number(), added.isEmpty() ? Novelty.KNOWN : Novelty.EXTENDED, added);
    }
    int sharing = sharingFunction(findings);
    Novelty novelty = Novelty.UNDECIDED;
    if (2 * sharing >= complex.size()) {
      novelty = Novelty.KNOWN_FUNCTION;
    } else if (sharing == 0 && background == Background.NETWORK && known.isNew(complex)) {
      // The modules of a gene list are mostly associations, which no catalogue would hold.
      novelty = Novelty.NEW;
    }
    return name.toName(complex.number(), novelty, List.of());
  }
}
