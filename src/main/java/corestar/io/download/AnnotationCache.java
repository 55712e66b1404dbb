package corestar.io.download;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.graph.InputException;
import corestar.io.annotation.GeneMatch;
import corestar.io.annotation.GeneOntology;
import corestar.io.annotation.GoTerms;
import corestar.io.annotation.list.NodeIndex;
import corestar.naming.Citation;
import corestar.naming.Organism;
import corestar.naming.OrganismGuess;
import corestar.naming.Vocabulary;
import corestar.run.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * GO and Complex Portal for an organism, downloaded once and then read from the user's cache. The
 * requests name the files and CoreStar's version, and hold nothing of the user's.
 */
public final class AnnotationCache {
  // Shares of the nodes. The annotations cover a proteome, so they should have nearly every node.
  private static final double NEXT_TO_NONE = 0.05;
  private static final double FEW = 0.7;

  private final DownloadSettings settings;
  private final Transfer.Limits limits;

  AnnotationCache(DownloadSettings settings, Transfer.Limits limits) {
    this.settings = settings;
    this.limits = limits;
  }

  /**
   * The user's cache.
   *
   * @param preferences may hold {@code corestar.mirror}, {@code corestar.cache} and Cytoscape's
   *     proxy settings, which go before those of the system properties and the environment
   */
  public static AnnotationCache of(Properties preferences) {
    return new AnnotationCache(
        new DownloadSettings(preferences, System.getProperties(), System.getenv()),
        Transfer.Limits.STANDARD);
  }

  /** What {@link #load} would fetch. This makes no connection. */
  public List<Download> missing(Organism organism, boolean refresh) {
    OrganismFiles files = new OrganismFiles(organism, refresh, settings);
    return Stream.of(PublishedFile.values())
        .filter(files::needsDownload)
        .map(files::download)
        .toList();
  }

  /**
   * Fetches what is missing, and matches it to the nodes. If Complex Portal cannot be had, GO is
   * used alone; if a refresh fails, the earlier copy is used. Both give a warning.
   *
   * @param identifiers all that each node is known by
   * @throws InputException if GO cannot be had, or has next to none of the nodes
   * @throws CancellationException if the monitor is cancelled
   */
  public Vocabulary load(
      Organism organism,
      boolean refresh,
      List<List<String>> identifiers,
      Monitor monitor,
      Consumer<String> warn) {
    OrganismFiles files = new OrganismFiles(organism, refresh, settings);
    Fetcher fetcher = new Fetcher(files, limits, monitor, warn);
    GeneOntology go = fetcher.geneOntology();
    GeneMatch genes = new GeneMatch(go.genes(), new NodeIndex(identifiers, ""));
    checkFit(organism, identifiers, genes, warn);
    List<Vocabulary.Catalogue> catalogues = new ArrayList<>();
    try {
      ComplexTab table = fetcher.complexPortal();
      CachedFile file = files.cached(PublishedFile.COMPLEXES);
      catalogues.add(
          new Vocabulary.Catalogue(
              new Citation(Citation.COMPLEX_PORTAL, file.published().orElse(""), file.saved()),
              table.complexes(identifiers, go.genes(), genes)));
    } catch (InputException e) {
      warn.accept(e.getMessage() + " The names come from GO alone.");
    }
    String retrieved = files.cached(PublishedFile.ANNOTATIONS).saved();
    return new Vocabulary(
        catalogues, List.of(new GoTerms(go, genes).geneSets(retrieved)), List.of());
  }

  private static void checkFit(
      Organism organism, List<List<String>> identifiers, GeneMatch genes, Consumer<String> warn) {
    OrganismGuess.insteadOf(organism, identifiers)
        .map(
            other ->
                "The identifiers look like those of %s, but the annotations are those of %s."
                    .formatted(other.species(), organism.species()))
        .ifPresent(warn);
    int matched = genes.counts().matchedNodes();
    if (matched >= FEW * identifiers.size()) {
      return;
    }
    String example =
        IntStream.range(0, identifiers.size())
            .filter(v -> genes.genesOf(v).isEmpty())
            .mapToObj(identifiers::get)
            .flatMap(List::stream)
            .findFirst()
            .orElse("");
    String finding =
        ("The GO annotations of %s have %s of the %s, and not %s, for example. Check the organism,"
                + " or label the nodes with UniProt accessions or with gene symbols such as %s.")
            .formatted(
                organism.species(),
                matched == 0 ? "none" : "only " + inWords(matched),
                count(identifiers.size(), "node"),
                quote(example),
                quote(genes.stranger()));
    if (matched < NEXT_TO_NONE * identifiers.size()) {
      throw new InputException(finding);
    }
    warn.accept(finding);
  }
}
