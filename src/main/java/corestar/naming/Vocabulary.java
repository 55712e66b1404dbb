package corestar.naming;

import corestar.evaluation.References;
import corestar.evaluation.References.Term;
import corestar.evaluation.References.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** All that complexes may be named after, with its proteins already turned to nodes. */
public record Vocabulary(
    List<Catalogue> catalogues, List<GeneSets> geneSets, List<Enriched> enriched) {
  public static final Vocabulary NONE = new Vocabulary(List.of(), List.of(), List.of());

  /** The key by which {@link #of} asks for the citation of the catalogue. */
  private static final String CATALOGUE_KEY = "complexes";

  /** Known complexes. */
  public record Catalogue(Citation citation, List<Term> complexes) {}

  /**
   * Terms to test complexes for.
   *
   * @param complexIds those of the terms that the source calls complexes
   * @param unidentified the nodes that a source of the whole proteome has no entry for
   */
  public record GeneSets(
      Citation citation, Terms terms, Set<String> complexIds, Set<Integer> unidentified) {}

  /** Terms that were tested elsewhere. */
  public record Enriched(Citation citation, List<GroupTerm> terms) {}

  /**
   * The user's catalogue and terms.
   *
   * @param citations of each source, by the key of the option that gave it
   */
  public static Vocabulary of(References references, Function<String, Citation> citations) {
    List<Catalogue> catalogues = new ArrayList<>();
    for (References.Complexes known : references.complexes().stream().toList()) {
      List<Term> complexes =
          known.all().stream().map(c -> new Term("", c.name(), c.size(), c.nodes())).toList();
      catalogues.add(new Catalogue(citations.apply(CATALOGUE_KEY), complexes));
    }
    List<GeneSets> geneSets =
        references.terms().stream()
            .map(terms -> new GeneSets(citations.apply(terms.source()), terms, Set.of(), Set.of()))
            .toList();
    return new Vocabulary(catalogues, geneSets, List.of());
  }

  public static Vocabulary of(Citation citation, List<GroupTerm> terms) {
    return new Vocabulary(List.of(), List.of(), List.of(new Enriched(citation, terms)));
  }

  /** Both together. Where names are equally good, those of this one are preferred. */
  public Vocabulary and(Vocabulary other) {
    return new Vocabulary(
        Stream.concat(catalogues.stream(), other.catalogues.stream()).toList(),
        Stream.concat(geneSets.stream(), other.geneSets.stream()).toList(),
        Stream.concat(enriched.stream(), other.enriched.stream()).toList());
  }

  /** With these in place of the gene sets that came from the same option. */
  public Vocabulary preferring(List<GeneSets> fuller) {
    List<String> replaced = fuller.stream().map(sets -> sets.terms().source()).toList();
    Stream<GeneSets> kept =
        geneSets.stream().filter(sets -> !replaced.contains(sets.terms().source()));
    return new Vocabulary(catalogues, Stream.concat(kept, fuller.stream()).toList(), enriched);
  }

  public boolean isEmpty() {
    return catalogues.isEmpty() && geneSets.isEmpty() && enriched.isEmpty();
  }
}
