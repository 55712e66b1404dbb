package corestar.io.annotation;

import static java.util.stream.Collectors.toSet;

import corestar.evaluation.References.Term;
import corestar.evaluation.References.Terms;
import corestar.graph.IntList;
import corestar.naming.Citation;
import corestar.naming.Vocabulary.GeneSets;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns annotations into sets: a protein has its terms, and all that they are kinds or parts of.
 */
public final class GoTerms {
  /** Process, component and function, to which a gene is annotated when nothing is known. */
  static final Set<String> ROOTS = Set.of("GO:0008150", "GO:0005575", "GO:0003674");

  /** The protein-containing complex, and the ribosome, which GO counts as an organelle. */
  private static final Set<String> COMPLEX_CLASSES = Set.of("GO:0032991", "GO:0005840");

  // Past either limit, a term such as "protein kinase complex" is a class of unrelated complexes.
  private static final int MOST_SUBUNITS = 150;
  private static final int MOST_KINDS = 10;

  private final GeneOntology go;
  private final GeneMatch genes;
  private final int[] reachedIn;
  private final IntList reached = new IntList();
  private int searches;

  public GoTerms(GeneOntology go, GeneMatch genes) {
    this.go = go;
    this.genes = genes;
    this.reachedIn = new int[go.terms().size()];
  }

  /**
   * The terms of all three branches.
   *
   * @param retrieved the day on which the files were downloaded, or empty
   */
  public GeneSets geneSets(String retrieved) {
    Terms terms = propagated();
    Set<String> specific = specificComplexes();
    return new GeneSets(
        new Citation(Citation.GENE_ONTOLOGY, go.release(), retrieved),
        terms,
        terms.all().stream()
            .filter(term -> term.size() <= MOST_SUBUNITS && specific.contains(term.id()))
            .map(Term::id)
            .collect(toSet()),
        IntStream.range(0, genes.nodeCount())
            .filter(v -> genes.genesOf(v).isEmpty())
            .boxed()
            .collect(toSet()));
  }

  /** For each node, the biological processes that it is annotated with directly. */
  int[][] processes() {
    return IntStream.range(0, genes.nodeCount())
        .mapToObj(v -> termsOf(v).filter(term -> go.terms().get(term).isProcess()).toArray())
        .toArray(int[][]::new);
  }

  private IntStream termsOf(int v) {
    return genes.genesOf(v).stream()
        .flatMapToInt(gene -> IntStream.of(go.genes().get(gene).terms()))
        .sorted()
        .distinct();
  }

  /** A term comes before its ancestors, so that it wins where they have the same proteins. */
  private Terms propagated() {
    List<IntList> nodes = Stream.generate(IntList::new).limit(reachedIn.length).toList();
    int[] sizes = new int[reachedIn.length];
    for (int v = 0; v < genes.nodeCount(); v++) {
      for (int term : withAncestors(termsOf(v).toArray())) {
        nodes.get(term).add(v);
        sizes[term]++;
      }
    }
    int absent = 0;
    for (int gene = 0; gene < go.genes().size(); gene++) {
      int[] own = go.genes().get(gene).terms();
      if (!genes.isNode(gene) && own.length > 0) {
        absent++;
        for (int term : withAncestors(own)) {
          sizes[term]++;
        }
      }
    }
    int[] depths = numbers().map(t -> sizes[t] > 0 ? withAncestors(t).length : 0).toArray();
    List<Term> terms =
        numbers()
            .filter(t -> sizes[t] > 0 && !ROOTS.contains(id(t)))
            .boxed()
            .sorted(Comparator.comparingInt(t -> -depths[t]))
            .map(t -> new Term(id(t), go.terms().get(t).name(), sizes[t], nodes.get(t).toArray()))
            .toList();
    return new Terms("annotations", terms, absent, genes.counts());
  }

  /** The identifiers of the kinds of protein complex that have few kinds themselves. */
  private Set<String> specificComplexes() {
    int[] roots = numbers().filter(term -> COMPLEX_CLASSES.contains(id(term))).toArray();
    IntList complexes = new IntList();
    int[] kinds = new int[reachedIn.length];
    for (int term : numbers().filter(t -> !go.terms().get(t).isProcess()).toArray()) {
      int[] classes = closure(new int[] {term}, false);
      if (IntStream.of(roots).anyMatch(root -> root != term && reachedIn[root] == searches)) {
        complexes.add(term);
        IntStream.of(classes).skip(1).forEach(broader -> kinds[broader]++);
      }
    }
    return IntStream.of(complexes.toArray())
        .filter(term -> kinds[term] <= MOST_KINDS)
        .mapToObj(this::id)
        .collect(toSet());
  }

  private IntStream numbers() {
    return IntStream.range(0, go.terms().size());
  }

  private String id(int term) {
    return go.terms().get(term).id();
  }

  private int[] withAncestors(int... terms) {
    return closure(terms, true);
  }

  /** The terms, followed by all that they are kinds of, and parts of if that is wanted. */
  private int[] closure(int[] terms, boolean followsPartOf) {
    searches++;
    reached.clear();
    reach(terms);
    for (int i = 0; i < reached.size(); i++) {
      reach(go.relations().isA()[reached.get(i)]);
      if (followsPartOf) {
        reach(go.relations().partOf()[reached.get(i)]);
      }
    }
    return reached.toArray();
  }

  private void reach(int[] terms) {
    for (int term : terms) {
      if (reachedIn[term] != searches) {
        reachedIn[term] = searches;
        reached.add(term);
      }
    }
  }
}
