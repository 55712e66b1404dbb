package corestar.cytoscape.command;

import static java.util.stream.Collectors.joining;

import corestar.analysis.Analysis;
import corestar.analysis.Method;
import corestar.analysis.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the arguments mean: those that only the app has, and the options as it takes them. */
public final class ArgumentHelp {
  /** For an option, the help is what the app adds to the option's own. */
  private record Entry(String example, String help) {}

  private static final Map<String, Entry> ENTRIES = new HashMap<>();

  static {
    add(
        "score",
        "stringdb::score",
        "Default: the one edge column named score, combined_score, confidence or weight, or else the one numeric edge column if it looks like a confidence.");
    add(
        "pairs",
        "rule",
        "Name an edge column that says together or apart; hidden edges count too.");
    add("nodes", "CDC28,CLN2", "Give names with commas between them, or selected.");
    add(
        "top",
        "10",
        "In select, extract and export: how many of the best clusters or nodes to take.");
    add(
        "rankBy",
        "degree",
        "One of "
            + String.join(", ", Option.RANK_BY.choices())
            + ". A command on a result keeps the result's measure unless given another.");
    add(
        "label",
        "display name",
        "Default: the column saved with the result, else auto, which is the label in the view, else display name, else the name.");
    add("timeLimit", "60", "");
    add("threshold", "0.7", "");
    add("complexes", "/home/me/complexes.tsv", "");
    add("ontology", "/home/me/go-basic.obo", "");
    add("annotations", "/home/me/goa_human.gaf", "");
    add("terms", "/home/me/pathways.gmt", "");
    add("termColumn", "pathways", "");
    add("essentialColumn", "essential", "");
    add("idColumn", "display name", "");
    add("valueColumns", "log2FC", "");
    add("maxSize", "50", "");
  }

  static {
    add(
        "network",
        "current",
        "The network's name, its SUID (with or without SUID: before it), or current, the default.");
    add(
        "scope",
        "visible",
        "What to analyse: visible (default) leaves out what is hidden or filtered away, selected takes the visible selected nodes and the edges between them, all takes everything.");
    add(
        "namespace",
        "CoreStar",
        "What the result's columns start with; another one keeps two results side by side. Default: CoreStar for a new result, and otherwise that of the latest.");
    add(
        "style",
        "true",
        "Whether to give the view CoreStar's style; your own is left as it is. Default: false for find and hubs, otherwise true.");
    add(
        "layout",
        "true",
        "Whether to lay the view out by the result. Default: false for find and hubs, otherwise true.");
    add(
        "analysis",
        "find",
        "Which result of the network: "
            + Stream.of(Analysis.values()).map(Analysis::key).collect(joining(", "))
            + ". Default: the latest, or the latest that has what cluster, node, centre, rankBy or figure asks for.");
    add(
        "table",
        "clusters",
        "A table of the result, named like its file on the command line, such as clusters, edits or nodes. Default: clusters or hubs if there is one, else the first.");
    add("rows", "1,2,3", "Rows of the table, from 1, with commas between them.");
    add(
        "cluster",
        "1",
        "Cluster numbers, with commas between them. 1.2 is the second part of cluster 1.");
    add(
        "node",
        "CDC28",
        "Proteins by name or label, with commas between them; one for explain. A backslash before a comma makes it part of a name.");
    add("centre", "CDC28", "The name or label of the node at the centre of a star.");
    add(
        "as",
        "subnetwork",
        "result (default) makes one network in a collection of its own, with kept, deleted and inserted edges. subnetwork makes one in your collection for each cluster, or one of the hubs, with your style, the network's attributes and only observed edges. map makes one with a node for each complex.");
    add(
        "networks",
        "liver,SUID:812",
        "More networks to find the complexes in, by name or SUID, with commas between them. They are joined by the names of their nodes, and network holds the result.");
    add("folder", "/home/me/complexes", "The absolute path of a folder, which is made if need be.");
  }

  static {
    add("file", "/home/me/figure.pdf", "An absolute path that ends in .pdf, .svg, .png or .tiff.");
    add(
        "figure",
        "map",
        "What to draw: modules, hubs, network, map for a named bubble for each complex, or the heat map of changes or of support in several networks. Default: modules or hubs if some are chosen, else network.");
    FigureActions.SETTINGS.forEach(
        setting -> add(setting.key(), setting.example(), setting.help()));
    add("color", "style", "The same as colour.");
    add(
        "format",
        "pdf",
        "The format that the figure dialog proposes: svg, pdf, png or tiff. export goes by its file.");
    add(
        "reset",
        "false",
        "In settings: forget all that was saved before. In edit: take back all corrections.");
  }

  static {
    add(
        "source",
        "organism",
        "Where the names come from: organism, or stringapp for its group-wise enrichment. Default: stringapp if no organism is given and that has been retrieved.");
    add(
        "name",
        "20S proteasome",
        "The complex's new name. Empty text, given alone, removes its name.");
    add(
        "add",
        "PSMA7",
        "Proteins that become members, by name or label, with commas between them.");
    add(
        "remove",
        "UBC",
        "Members that leave the complex, by name or label, with commas between them.");
    add("merge", "2", "Clusters whose members join this one, with commas between them.");
    add(
        "take",
        "false",
        "Whether to make the part that cluster names, such as 1.2, a complex of its own.");
    add(
        "hide",
        "false",
        "true takes the clusters out of the result. false, with no other correction, brings them back, or all hidden ones if no cluster is given.");
  }

  private ArgumentHelp() {}

  public static String of(String key) {
    String own = Optional.ofNullable(ENTRIES.get(key)).map(Entry::help).orElse("");
    return (option(key).map(Option::help).orElse("") + " " + own).strip();
  }

  /** A value for Swagger to show. */
  static String example(String key) {
    return Optional.ofNullable(ENTRIES.get(key))
        .map(Entry::example)
        .or(() -> option(key).map(ArgumentHelp::typical))
        .orElseThrow(() -> new IllegalArgumentException("No help for the argument " + key));
  }

  private static String typical(Option option) {
    return switch (option.kind()) {
      case FLAG -> "false";
      case NUMBER, POSITIVE_NUMBER, WHOLE_NUMBER -> "1";
      case SHARE -> "0.4";
      case COUNT -> "4";
      case METHOD -> Method.AUTO.key();
      case CHOICE -> option.choices().get(0);
      case FILE -> "/home/me/" + option.key() + ".tsv";
      default -> option.key();
    };
  }

  private static Optional<Option> option(String key) {
    return Stream.of(Option.values()).filter(option -> option.key().equals(key)).findFirst();
  }

  private static void add(String key, String example, String help) {
    ENTRIES.put(key, new Entry(example, help));
  }
}
