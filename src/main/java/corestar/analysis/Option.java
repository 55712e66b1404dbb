package corestar.analysis;

import static corestar.analysis.Analysis.CLUSTER;
import static corestar.analysis.Analysis.COMPARE;
import static corestar.analysis.Analysis.STAR;

import corestar.analysis.report.HubMeasure;
import corestar.naming.Organism;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The options of the analyses. The command line, commands and dialogs all follow from these. */
public enum Option {
  METHOD(
      "Method",
      Kind.METHOD,
      Scope.SEARCHES,
      Section.ADVANCED,
      "auto finds the best answer first, then proves it as far as the time allows. exact spends"
          + " the whole time limit on the proof. heuristic does not search for one. Any other is a"
          + " published method."),
  TIME_LIMIT(
      "Time limit (seconds)",
      Kind.POSITIVE_NUMBER,
      Scope.SEARCHES,
      Section.BASIC,
      "Seconds for the whole analysis, after which the best result so far is returned. Default: 30"
          + " for auto, except in find, which ends by itself; otherwise none."),
  SCORE(
      "Score column",
      Kind.TEXT,
      Scope.ALL,
      Section.BASIC,
      "The column that holds the interactions' confidence scores; none ignores all scores."),
  THRESHOLD(
      "Worst score to keep",
      Kind.NUMBER,
      Scope.ALL,
      Section.BASIC,
      "Keep interactions whose score is this or better. Nodes left without any stay, isolated."),
  GRANULARITY(
      "Granularity",
      Kind.SHARE,
      Scope.FIND,
      Section.BASIC,
      "One scale for all complexes, from 0.1 for few, large ones to 0.9 for small, tight ones. Default: the scale is chosen region by region."),
  WEIGHTED(
      "Use scores as edit costs",
      Kind.FLAG,
      Scope.EDIT_COSTS,
      Section.BASIC,
      "An edit costs the score minus the threshold instead of 1: above zero to delete the"
          + " interaction, otherwise to insert it."),
  INSERT_COST(
      "Insertion cost",
      Kind.POSITIVE_NUMBER,
      Scope.EDIT_COSTS,
      Section.ADVANCED,
      "The cost of inserting a pair that the network does not list. Default: 1; when weighted, the"
          + " threshold if that is above zero, else the mean deletion cost."),
  DELETIONS_ONLY(
      "Deletions only",
      Kind.FLAG,
      Scope.EDIT_COSTS,
      Section.ADVANCED,
      "Never insert an interaction."),
  MIN_ATTACHMENT(
      "Least share of a core to touch",
      Kind.SHARE,
      Scope.EDIT_COSTS,
      Section.ADVANCED,
      "The share of a core, from 0 to 1, that a periphery node must touch to be reported with it."
          + " Default: 0, so one interaction is enough."),
  PAIRS(
      "Pairs together or apart",
      Kind.TEXT,
      Scope.CLUSTERS,
      Section.ADVANCED,
      "Pairs of nodes that must, or must not, share a cluster."),
  ALL_OPTIMA(
      "Optimal clusterings to list",
      Kind.COUNT,
      Scope.CLUSTERS,
      Section.ADVANCED,
      "List up to this many optimal clusterings, and the pairs that are together in all of them."),
  TOP(
      "Most central nodes",
      Kind.COUNT,
      Scope.RANKINGS,
      Section.BASIC,
      "How many of the most central nodes to prove, and for hubs to list. Default: 10 for hubs, otherwise all."),
  NODES(
      "Only these nodes",
      Kind.TEXT,
      Scope.STARS,
      Section.BASIC,
      "Compute star centrality for these nodes only."),
  COMPLEXES(
      "Known complexes",
      Kind.FILE,
      Scope.EDITING,
      Section.EVALUATION,
      "Known complexes to compare with: a table such as CYC2008, CORUM or Complex Portal, one complex a line, or GMT."),
  ONTOLOGY(
      "Gene Ontology",
      Kind.FILE,
      Scope.EDITING,
      Section.EVALUATION,
      "The Gene Ontology as an OBO file, for GO coherence and enrichment."),
  ANNOTATIONS(
      "GO annotations",
      Kind.FILE,
      Scope.EDITING,
      Section.EVALUATION,
      "GO annotations as a GAF file, for GO coherence and enrichment."),
  TERMS(
      "Gene sets",
      Kind.FILE,
      Scope.CLUSTERINGS,
      Section.EVALUATION,
      "Gene sets to test the clusters for and to name them by, as a GMT file or a table."),
  TERM_COLUMN(
      "Column of terms",
      Kind.TEXT,
      Scope.CLUSTERINGS,
      Section.EVALUATION,
      "A node column in Cytoscape with terms to test the clusters for and to name them by: a list, or text with ; or | between terms."),
  BACKGROUND(
      "Enrichment background",
      Scope.CLUSTERINGS,
      Section.EVALUATION,
      List.of("network", "file"),
      "Whether a cluster's terms are compared with the annotated proteins of the network, or with all those of the file, as suits the network of a gene list. Default: network; for names, the one that suits the network's size."),
  ESSENTIAL(
      "Essential genes",
      Kind.FILE,
      Scope.RANKINGS,
      Section.EVALUATION,
      "A list of essential genes, to see how well each centrality finds them."),
  ESSENTIAL_COLUMN(
      "Column that marks essential genes",
      Kind.TEXT,
      Scope.RANKINGS,
      Section.EVALUATION,
      "The column that says which genes are essential: in the file of essential genes if one is"
          + " given, else a node column in Cytoscape."),
  ALIASES(
      "Table of other identifiers",
      Kind.FILE,
      Scope.SEARCHES,
      Section.EVALUATION,
      "A table that gives each node another identifier to match reference files on, such as"
          + " STRING's protein.info."),
  ID_COLUMN(
      "Identifier column",
      Kind.TEXT,
      Scope.SEARCHES,
      Section.EVALUATION,
      "The column with the identifiers that the reference files use: in the table of other"
          + " identifiers if one is given, else a node column in Cytoscape."),
  RESAMPLE(
      "Resampled networks",
      Kind.COUNT,
      Scope.SINGLE_MODELS,
      Section.EVALUATION,
      "Repeat the analysis on this many networks drawn with each interaction kept by its"
          + " confidence, to see how robust the result is."),
  SEED(
      "Random seed",
      Kind.WHOLE_NUMBER,
      Scope.SEARCHES,
      Section.ADVANCED,
      "The same seed gives the same result, unless a time limit cuts the run or one of its steps short. Default: 1."),
  THREADS(
      "Threads",
      Kind.COUNT,
      Scope.SEARCHES,
      Section.ADVANCED,
      "How many processor cores to use. Default: all."),
  BETTER(
      "Better scores are",
      Scope.ALL,
      Section.ADVANCED,
      List.of("higher", "lower"),
      "Whether higher or lower scores are better. Default: lower for a column named like a p-value, q-value or FDR, else higher."),
  LABEL(
      "Label column",
      Kind.TEXT,
      Scope.SEARCHES,
      Section.ADVANCED,
      "The column with what to call the nodes in figures and beside their identifiers, such as gene names: in the table of other identifiers if one is given, else a node column in Cytoscape."),
  RANK_BY(
      "Rank by",
      Scope.HUBS,
      Section.BASIC,
      HubMeasure.keys(),
      "The measure that picks the hubs. Default: star, or weighted_degree for a table that scores nearly all pairs."),
  VARY_SCALE(
      "Choose the scale region by region",
      Kind.FLAG,
      Scope.FIND,
      Section.ADVANCED,
      "Search at several granularities, and keep the best complexes of each region. Default: on, unless a granularity is given."),
  MIN_SIZE(
      "Fewest members",
      Kind.COUNT,
      Scope.FIND,
      Section.ADVANCED,
      "The fewest members that a complex may have; 2 lists dimers too. Default: 3."),
  MAX_SIZE(
      "Most members",
      Kind.COUNT,
      Scope.FIND,
      Section.ADVANCED,
      "The most members that a complex may have. Default: any number."),
  ABSOLUTE(
      "Count negative correlations",
      Kind.FLAG,
      Scope.FIND_AND_HUBS,
      Section.ADVANCED,
      "Count a negative score by its absolute value. Without this, a negative correlation is no evidence."),
  ORGANISM(
      "Organism to name complexes for",
      Scope.CLUSTERINGS,
      Section.EVALUATION,
      Organism.words(),
      "Name the complexes from this organism's Gene Ontology and Complex Portal. The first time, these are downloaded from their publishers; nothing of yours is sent."),
  REFRESH_ANNOTATIONS(
      "Download annotations again",
      Kind.FLAG,
      Scope.CLUSTERINGS,
      Section.EVALUATION,
      "Download the organism's annotations again, in place of those in the cache."),
  VALUES(
      "Table of fold changes",
      Kind.FILE,
      Scope.CLUSTERINGS,
      Section.EVALUATION,
      "A table with a number for each protein in one or several columns, such as log fold changes, to see which complexes changed."),
  VALUE_COLUMNS(
      "Columns of fold changes",
      Kind.TEXT,
      Scope.CLUSTERINGS,
      Section.EVALUATION,
      "The columns with those numbers, with commas between them: in the table of fold changes if one is given, else node columns in Cytoscape. Default: the table's fold changes, or all its numbers."),
  CERTIFICATE(
      "Certificate",
      Kind.FLAG,
      Scope.CLUSTERS,
      Section.ADVANCED,
      "Also write certificate.json, from which corestar verify recomputes a lower bound in exact arithmetic. The search then gets half of the time limit.");

  /** The values that an option takes. */
  public enum Kind {
    FLAG,
    NUMBER,
    POSITIVE_NUMBER,
    SHARE,
    WHOLE_NUMBER,
    COUNT,
    METHOD,
    TEXT,
    FILE,
    /** One of {@link Option#choices}. */
    CHOICE
  }

  /** Where a dialog has an option. All but the first are folded away at first. */
  public enum Section {
    BASIC,
    EVALUATION,
    ADVANCED
  }

  private enum Scope {
    ALL,
    SEARCHES,
    SINGLE_MODELS,
    CLUSTERINGS,
    EDITING,
    EDIT_COSTS,
    FIND,
    FIND_AND_HUBS,
    CLUSTERS,
    RANKINGS,
    STARS,
    HUBS
  }

  private static final Pattern WORD_START = Pattern.compile("_(.)");

  private final String label;
  private final String help;
  private final Kind kind;
  private final Scope scope;
  private final Section section;

  @SuppressWarnings("ImmutableEnumChecker") // The lists are immutable.
  private final List<String> choices;

  Option(String label, Kind kind, Scope scope, Section section, String help) {
    this(label, kind, scope, section, List.of(), help);
  }

  Option(String label, Scope scope, Section section, List<String> choices, String help) {
    this(label, Kind.CHOICE, scope, section, choices, help);
  }

  Option(String label, Kind kind, Scope scope, Section section, List<String> choices, String help) {
    this.choices = choices;
    this.label = label;
    this.help = help;
    this.kind = kind;
    this.scope = scope;
    this.section = section;
  }

  /** Its name in Cytoscape's commands and in JSON, such as {@code timeLimit}. */
  public String key() {
    return WORD_START
        .matcher(name().toLowerCase(Locale.ROOT))
        .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
  }

  /** Its name on the command line, such as {@code --time-limit}. */
  public String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its name in a dialog. */
  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  public Kind kind() {
    return kind;
  }

  /** The words that a choice takes; empty for other kinds. */
  public List<String> choices() {
    return choices;
  }

  public Section section() {
    return section;
  }

  /** Whether its value is the name of a file, at least on the command line. */
  public boolean mayNameFile() {
    return kind == Kind.FILE || this == PAIRS || this == NODES;
  }

  boolean appliesTo(Analysis analysis) {
    boolean model = analysis.findsClusters();
    return switch (scope) {
      case ALL -> true;
      case SEARCHES -> analysis.isDrawn() || analysis == COMPARE;
      case SINGLE_MODELS -> model || analysis == STAR;
      case CLUSTERINGS -> model;
      case EDITING -> model || analysis == COMPARE;
      case EDIT_COSTS -> analysis.model().isPresent() || analysis == COMPARE;
      case FIND -> analysis == Analysis.FIND;
      case FIND_AND_HUBS -> analysis == Analysis.FIND || analysis == Analysis.HUBS;
      case CLUSTERS -> analysis == CLUSTER;
      case RANKINGS -> analysis.ranksNodes();
      case HUBS -> analysis == Analysis.HUBS;
      case STARS -> analysis == STAR;
    };
  }
}
