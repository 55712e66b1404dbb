package corestar.figure.settings;

import corestar.figure.settings.SettingValues.Amount;
import corestar.figure.settings.SettingValues.Modules;
import corestar.figure.settings.SettingValues.SomeOf;
import corestar.figure.settings.SettingValues.Switch;
import corestar.figure.settings.SettingValues.WordOrColumn;
import java.util.List;
import java.util.Optional;

/**
 * One choice about a figure. The command line's flag, the argument of Cytoscape's command, the
 * dialog's field and the stored key all follow from it. None of them changes a result.
 */
public enum FigureSetting {
  FORMAT(
      "format",
      "--figure-format",
      "Format",
      "The kinds of file, with commas between them: svg, pdf, png or tiff."),
  CLUSTERS(
      "cluster",
      "--figure-clusters",
      "Complexes",
      "The clusters that get panels in the figure of modules, in this order; 1.2 is a part of cluster 1."),
  WIDTH(
      "width",
      "--figure-width",
      "Width",
      "The printed width: one or two for so many columns of a journal (85 or 174 mm), or millimetres. auto takes one column if the labels fit."),
  FONT_SIZE(
      "fontSize",
      "--figure-font-size",
      "Font size",
      "The size of labels in points, as printed. Nodes and lines grow with it."),
  RESOLUTION("dpi", "--figure-dpi", "Resolution", "The dots an inch of PNG and TIFF."),
  TITLES("titles", "--no-titles", "Titles", "the title of each panel"),
  CAPTIONS(
      "captions", "--no-captions", "Captions", "the size and the q-value under each panel's title"),
  LEGEND("legend", "--no-legend", "Legend", "the key to colours, shapes and lines"),
  FOOTER("footer", "--no-footer", "Footer", "the last line, which names the analysis"),
  MISSING_PAIRS(
      "inserted",
      "--no-missing-edges",
      "Missing pairs",
      "the pairs that are missing within a core"),
  EDGE_WIDTHS(
      "edgeWidths",
      "--edge-widths",
      "Edge width by confidence",
      "the interactions of a panel wider the better their score"),
  MAP_COLOUR(
      "mapColour",
      "--map-colour",
      "Colour of the map",
      "What colours the map's bubbles: known for known and new, none, or a column of values for its change. auto takes the first column of values, else known."),
  COLOUR(
      "colour",
      "",
      "Colour of nodes",
      "What colours the nodes: result, style for your own style's colours, or numeric node columns with commas between them, which split each node."),
  ARRANGED(
      "arranged",
      "",
      "As arranged in its subnetwork",
      "each module as you arranged it in its subnetwork");

  private final String key;
  private final String flag;
  private final String title;
  private final String meaning;

  /** The meaning of a switch is what it draws. */
  FigureSetting(String key, String flag, String title, String meaning) {
    this.key = key;
    this.flag = flag;
    this.title = title;
    this.meaning = meaning;
  }

  /** The name of the command's argument, and the key under which it is stored. */
  public String key() {
    return key;
  }

  /** Empty if it needs Cytoscape. The flag of a switch takes no value, and reverses the default. */
  public Optional<String> flag() {
    return Optional.of(flag).filter(name -> !name.isEmpty());
  }

  /** For a dialog. */
  public String title() {
    return title;
  }

  public SettingValues accepted() {
    return switch (this) {
      case FORMAT -> new SomeOf(List.of("svg", "pdf", "png", "tiff"));
      case CLUSTERS -> new Modules(FigureSettings.MOST_PANELS);
      case WIDTH -> new Amount(55, FigureSettings.WIDEST, "mm", List.of("auto", "one", "two"));
      case FONT_SIZE -> new Amount(5, 24, "pt", List.of());
      case RESOLUTION -> new Amount(72, 2400, "dpi", List.of());
      case MAP_COLOUR -> new WordOrColumn(List.of("auto", "known", "none"));
      case COLOUR -> new WordOrColumn(List.of("result", "style"));
      case TITLES, CAPTIONS, LEGEND, FOOTER, MISSING_PAIRS, EDGE_WIDTHS, ARRANGED -> new Switch();
    };
  }

  /** The default, as text. */
  public String usual() {
    return switch (this) {
      case FORMAT -> "svg";
      case CLUSTERS -> "";
      case WIDTH, MAP_COLOUR -> "auto";
      case FONT_SIZE -> "7";
      case RESOLUTION -> "600";
      case COLOUR -> "result";
      case TITLES, CAPTIONS, LEGEND, FOOTER, MISSING_PAIRS -> "true";
      case EDGE_WIDTHS, ARRANGED -> "false";
    };
  }

  /** A valid value, for Swagger. */
  public String example() {
    return this == CLUSTERS ? "1,2,3" : usual();
  }

  public boolean isSwitch() {
    return accepted() instanceof Switch;
  }

  /** Whether a ranking's figures have no use for it. */
  public boolean needsClusters() {
    return this == CLUSTERS || this == MISSING_PAIRS || this == MAP_COLOUR || this == ARRANGED;
  }

  /** For a command's argument or a dialog's tooltip. */
  public String help() {
    String usual = this == CLUSTERS ? "the first three complexes" : usual();
    return (isSwitch() ? "Whether to draw " + meaning + "." : meaning) + " Default: " + usual + ".";
  }

  public String flagHelp() {
    return isSwitch()
        ? (Boolean.parseBoolean(usual()) ? "Do not draw " : "Draw ") + meaning + "."
        : help();
  }
}
