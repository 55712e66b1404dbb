package corestar.io.annotation;

import corestar.evaluation.Match;
import corestar.io.annotation.GeneOntology.Gene;
import corestar.io.annotation.list.NodeIndex;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Which genes of an annotation file each node is. */
public final class GeneMatch {
  private final List<Gene> genes;
  private final NodeIndex index;
  private final List<Candidates> candidates;
  private final BitSet matchedGenes = new BitSet();
  private final BitSet matchedNodes = new BitSet();

  /** How a gene is known by a node's identifier, from the surest way down. */
  private enum Evidence {
    /** With its letter case, which alone tells the fly's Dl from dl. */
    EXACT_NAME,
    OWN_NAME,
    /** Where databases put the systematic name. */
    FIRST_SYNONYM,
    OTHER_SYNONYM
  }

  /** The genes with the best evidence so far of being one node. */
  private static final class Candidates {
    private final Set<Integer> genes = new TreeSet<>();
    private Evidence evidence = Evidence.OTHER_SYNONYM;

    void offer(int gene, Evidence offered) {
      if (offered.compareTo(evidence) < 0) {
        evidence = offered;
        genes.clear();
      }
      if (offered == evidence) {
        genes.add(gene);
      }
    }

    /** A synonym of two different genes says nothing. */
    Set<Integer> accepted() {
      return evidence.compareTo(Evidence.OWN_NAME) <= 0 || genes.size() == 1 ? genes : Set.of();
    }
  }

  public GeneMatch(List<Gene> genes, NodeIndex index) {
    this.genes = genes;
    this.index = index;
    this.candidates = Stream.generate(Candidates::new).limit(index.nodeCount()).toList();
    for (int gene = 0; gene < genes.size(); gene++) {
      offerAllNames(gene);
    }
    for (int v = 0; v < nodeCount(); v++) {
      genesOf(v).forEach(matchedGenes::set);
      matchedNodes.set(v, !genesOf(v).isEmpty());
    }
  }

  public int nodeCount() {
    return candidates.size();
  }

  /** Their places in the list of genes. */
  public Set<Integer> genesOf(int v) {
    return candidates.get(v).accepted();
  }

  public Match counts() {
    return new Match(genes.size(), matchedGenes.cardinality(), matchedNodes.cardinality());
  }

  boolean isNode(int gene) {
    return matchedGenes.get(gene);
  }

  /** Those that are some gene. */
  BitSet nodes() {
    return (BitSet) matchedNodes.clone();
  }

  /** The symbol of a gene that is no node, as an example for a message. */
  public String stranger() {
    int gene = matchedGenes.nextClearBit(0);
    return gene < genes.size() ? genes.get(gene).symbol() : "";
  }

  private void offerAllNames(int gene) {
    offer(genes.get(gene).symbol(), gene, Evidence.OWN_NAME);
    genes.get(gene).accessions().forEach(id -> offer(id, gene, Evidence.OWN_NAME));
    List<String> synonyms = genes.get(gene).synonyms();
    for (int i = 0; i < synonyms.size(); i++) {
      offer(synonyms.get(i), gene, i == 0 ? Evidence.FIRST_SYNONYM : Evidence.OTHER_SYNONYM);
    }
  }

  private void offer(String identifier, int gene, Evidence evidence) {
    for (int v : index.nodes(identifier)) {
      boolean isExact =
          evidence == Evidence.OWN_NAME && index.identifiers().get(v).contains(identifier);
      candidates.get(v).offer(gene, isExact ? Evidence.EXACT_NAME : evidence);
    }
  }
}
