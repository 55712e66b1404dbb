package corestar.io.annotation;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.evaluation.Match;
import corestar.evaluation.Ontology;
import corestar.evaluation.References;
import corestar.io.annotation.list.NodeIndex;
import corestar.io.text.RowReader;
import corestar.io.text.TextFile;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the terms of each node from a GO annotation file, GAF 1.0 to 2.2. */
final class GafFile {
  private static final int ID = 1;
  private static final int SYMBOL = 2;
  private static final int QUALIFIER = 3;
  private static final int TERM = 4;
  private static final int SYNONYMS = 10;
  private static final int MOST_GENES = 1_000_000;
  private static final Pattern NEGATED = Pattern.compile("(?i)\\bNOT\\b");

  private final OboFile obo;
  private final NodeIndex index;
  private final Map<String, Gene> genes = new LinkedHashMap<>();
  private final List<Claim> claims;
  private final Set<String> missingTerms = new HashSet<>();

  /** The biological processes for coherence, and the terms of all branches for enrichment. */
  record GoAnnotations(References.Annotations processes, References.Terms terms) {}

  private static final class Gene {
    private final String symbol;
    private final Set<Integer> terms = new TreeSet<>();
    private String synonyms = "";
    private boolean isNode;

    Gene(String symbol) {
      this.symbol = symbol;
    }

    IntStream terms() {
      return terms.stream().mapToInt(Integer::intValue);
    }
  }

  /** How a gene is known by a node's identifier, from the surest way down. */
  private enum Basis {
    OWN_NAME,
    /** Where databases put the systematic name. */
    FIRST_SYNONYM,
    OTHER_SYNONYM
  }

  /** The genes that lay the best claim so far to being one node. */
  private static final class Claim {
    private final Set<Gene> genes = new HashSet<>();
    private Basis basis = Basis.OTHER_SYNONYM;

    void offer(Gene gene, Basis offered) {
      if (offered.compareTo(basis) < 0) {
        basis = offered;
        genes.clear();
      }
      if (offered == basis) {
        genes.add(gene);
      }
      gene.isNode = true;
    }

    /** A synonym of two different genes says nothing. */
    Set<Gene> upheld() {
      boolean clear =
          basis == Basis.OWN_NAME || genes.stream().map(g -> g.symbol).distinct().count() == 1;
      return clear ? genes : Set.of();
    }
  }

  private GafFile(OboFile obo, NodeIndex index) {
    this.obo = obo;
    this.index = index;
    this.claims = Stream.generate(Claim::new).limit(index.nodeCount()).toList();
  }

  /** The checkpoint is passed often, and may end the reading by an exception. */
  static GoAnnotations read(TextFile file, OboFile obo, NodeIndex index, Runnable checkpoint) {
    GafFile gaf = new GafFile(obo, index);
    for (String line; (line = file.nextLine()) != null; ) {
      checkpoint.run();
      if (line.isBlank() || line.stripLeading().startsWith("!")) {
        continue;
      }
      String[] fields =
          Arrays.stream(line.split("\t", SYNONYMS + 2)).map(RowReader::trim).toArray(String[]::new);
      if (fields.length <= TERM || !fields[TERM].contains(":")) {
        throw file.error(
            "this is not GAF, which has tabs between columns and a GO term in the fifth");
      }
      gaf.add(fields);
      if (gaf.genes.size() > MOST_GENES) {
        throw file.error("the file is past the limit of " + inWords(MOST_GENES) + " genes");
      }
    }
    return gaf.content(file);
  }

  private void add(String[] fields) {
    Gene gene = genes.computeIfAbsent(fields[ID] + "\t" + fields[SYMBOL], key -> newGene(fields));
    if (fields.length > SYNONYMS && !fields[SYNONYMS].equals(gene.synonyms)) {
      gene.synonyms = fields[SYNONYMS];
      String[] synonyms = gene.synonyms.split("\\|", -1);
      for (int i = 0; i < synonyms.length; i++) {
        claim(synonyms[i], gene, i == 0 ? Basis.FIRST_SYNONYM : Basis.OTHER_SYNONYM);
      }
    }
    String term = fields[TERM];
    if (!NEGATED.matcher(fields[QUALIFIER]).find() && !GoTerms.ROOTS.contains(term)) {
      gene.terms.addAll(obo.current(term));
      if (gene.isNode && !obo.has(term)) {
        missingTerms.add(term);
      }
    }
  }

  private Gene newGene(String[] fields) {
    Gene gene = new Gene(fields[SYMBOL]);
    claim(fields[ID], gene, Basis.OWN_NAME);
    claim(fields[SYMBOL], gene, Basis.OWN_NAME);
    return gene;
  }

  private void claim(String identifier, Gene gene, Basis basis) {
    index.nodes(identifier).forEach(v -> claims.get(v).offer(gene, basis));
  }

  private GoAnnotations content(TextFile file) {
    int[][] terms = new int[claims.size()][];
    Set<Gene> matched = new HashSet<>();
    BitSet nodes = new BitSet();
    for (int v = 0; v < terms.length; v++) {
      Set<Gene> upheld = claims.get(v).upheld();
      matched.addAll(upheld);
      nodes.set(v, !upheld.isEmpty());
      terms[v] = upheld.stream().flatMapToInt(Gene::terms).sorted().distinct().toArray();
    }
    String stranger =
        genes.values().stream()
            .filter(gene -> !matched.contains(gene))
            .findFirst()
            .map(gene -> gene.symbol)
            .orElse("");
    Match match = index.checked(genes.size(), matched.size(), nodes, stranger, file);
    int[][] processes =
        Stream.of(terms)
            .map(own -> IntStream.of(own).filter(obo::isProcess).toArray())
            .toArray(int[][]::new);
    if (terms.length > 0 && Arrays.stream(processes).allMatch(own -> own.length == 0)) {
      throw file.error(0, "no node is annotated with a biological process that the ontology has");
    }
    if (!missingTerms.isEmpty()) {
      file.warn(
          "Left out the annotations to %s that the ontology lacks. Are both files of one release?"
              .formatted(count(missingTerms.size(), "term")));
    }
    Ontology ontology = obo.ontology();
    List<int[]> absent =
        genes.values().stream()
            .filter(gene -> !matched.contains(gene))
            .map(gene -> gene.terms().toArray())
            .toList();
    return new GoAnnotations(
        new References.Annotations(ontology, processes, match),
        new GoTerms(obo, ontology).of(terms, absent, match));
  }
}
