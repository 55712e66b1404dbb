package corestar.cytoscape.command;

import static java.util.stream.Collectors.joining;

import corestar.analysis.Analysis;
import corestar.analysis.Option;
import java.util.stream.Stream;

/** What the arguments mean: those that only the app has, and the options as it takes them. */
public final class ArgumentHelp {
  private ArgumentHelp() {}

  public static String of(String key) {
    return Stream.of(Option.values())
        .filter(option -> option.key().equals(key))
        .findFirst()
        .map(option -> option.help() + inTheApp(key))
        .orElseGet(() -> ofRuns(key));
  }

  /** What there is to add to the help of an option. */
  private static String inTheApp(String key) {
    return switch (key) {
      case "score" ->
          " Default: the one edge column named score, combined_score, confidence or weight, or"
              + " else the one numeric edge column if it viewChanges like a confidence.";
      case "pairs" -> " Name an edge column that says together or apart; hidden edges count too.";
      case "nodes" -> " Give names with commas between them, or selected.";
      case "top" ->
          " In select, extract and export: how many of the best clusters or nodes to take.";
      case "rankBy" ->
          " One of "
              + String.join(", ", Option.RANK_BY.choices())
              + ". A command on a result keeps the result's measure unless given another.";
      case "label" -> " Default: the label in the view, else display name, else the name.";
      default -> "";
    };
  }

  private static String ofRuns(String key) {
    return switch (key) {
      case "network" ->
          "The network's name, its SUID (with or without SUID: before it), or current, the default.";
      case "scope" ->
          "What to analyse: visible (default) leaves out what is hidden or filtered away, selected takes"
              + " the visible selected nodes and the edges between them, all takes everything.";
      case "namespace" ->
          "What the result's columns start with; another one keeps two results side by side. Default:"
              + " CoreStar for a new result, and otherwise that of the latest.";
      case "style" ->
          "Whether to give the view CoreStar's style; your own is left as it is. Default: false for find and hubs, otherwise true.";
      case "layout" ->
          "Whether to lay the view out by the result. Default: false for find and hubs, otherwise true.";
      default -> ofResults(key);
    };
  }

  private static String ofResults(String key) {
    return switch (key) {
      case "analysis" ->
          "Which result of the network: "
              + Stream.of(Analysis.values()).map(Analysis::key).collect(joining(", "))
              + ". Default: the latest, or the latest that has what cluster, centre or rankBy asks for.";
      case "table" ->
          "A table of the result, named like its file on the command line, such as clusters, edits or"
              + " nodes. Default: clusters or hubs if there is one, else the first.";
      case "rows" -> "Rows of the table, from 1, with commas between them.";
      case "cluster" -> "Cluster numbers, with commas between them.";
      case "centre" -> "The name or label of the node at the centre of a star.";
      case "colour" ->
          "What colours the nodes: result (default), style for your own style's colours, or the name of a numeric node column. The last two come with their colour bar or key.";
      case "color" -> "The same as colour.";
      case "inserted" -> "Whether to draw the edges that are missing within a core. Default: true.";
      case "width" ->
          "The figure's width in millimetres. Default: one journal column, or two if it needs them.";
      case "as" ->
          "result (default) makes one network in a collection of its own, with kept, deleted and inserted edges. subnetwork makes one in your collection for each cluster, or one of the hubs, with your style, the network's attributes and only observed edges.";
      case "file" -> "An absolute path that ends in .pdf, .svg or .png.";
      case "folder" -> "The absolute path of a folder, which is made if need be.";
      default -> throw new IllegalArgumentException("No help for the argument " + key);
    };
  }
}
