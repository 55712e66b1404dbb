package corestar.cli;

import static corestar.cli.FigureFlag.COLOUR_BY;
import static corestar.cli.FigureFlag.COLOUR_COLUMN;
import static corestar.cli.FigureFlag.FIGURE_CLUSTERS;
import static corestar.cli.FigureFlag.FIGURE_FORMAT;
import static corestar.cli.FigureFlag.FIGURE_WIDTH;
import static corestar.cli.FigureFlag.NO_MISSING_EDGES;
import static corestar.io.text.TextFile.quote;

import corestar.analysis.Input;
import corestar.figure.FigureFormat;
import corestar.figure.FigureOptions;
import corestar.figure.panel.ClusterPanels;
import corestar.figure.scene.Colouring;
import corestar.figure.scene.Styling;
import corestar.figure.subject.NodeValues;
import corestar.graph.InputException;
import corestar.io.annotation.ValueFile;
import corestar.io.annotation.list.NodeIndex;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The values of the {@link FigureFlag}s, which are checked before a long analysis and not after.
 */
final class FigureChoices {
  private final Map<FigureFlag, String> given;
  private final List<FigureFormat> formats;
  private final List<Integer> clusters;
  private final Styling styling;

  FigureChoices(Map<FigureFlag, String> given, boolean hasFolder) {
    this.given = given;
    if (!hasFolder && !given.isEmpty()) {
      throw new InputException(given.keySet().iterator().next().flag() + " needs --out");
    }
    if (given.containsKey(COLOUR_COLUMN) && !given.containsKey(COLOUR_BY)) {
      throw new InputException(COLOUR_COLUMN.flag() + " needs " + COLOUR_BY.flag());
    }
    this.formats = items(FIGURE_FORMAT).map(FigureChoices::format).distinct().toList();
    this.clusters = items(FIGURE_CLUSTERS).map(FigureChoices::cluster).distinct().toList();
    if (clusters.size() > ClusterPanels.MOST) {
      throw new InputException(
          FIGURE_CLUSTERS.flag() + " takes at most " + ClusterPanels.MOST + " numbers");
    }
    Styling usual =
        FigureOptions.USUAL.styling().withMissingEdges(!given.containsKey(NO_MISSING_EDGES));
    this.styling = valueOf(FIGURE_WIDTH).map(text -> usual.withWidth(width(text))).orElse(usual);
  }

  /** Reads the file of colours, if there is one. */
  FigureOptions options(Input input, Consumer<String> warn) {
    Styling coloured =
        valueOf(COLOUR_BY)
            .map(
                file ->
                    ValueFile.readOne(
                        file,
                        valueOf(COLOUR_COLUMN),
                        COLOUR_COLUMN.flag(),
                        NodeIndex.of(input.network().names(), input.labels()),
                        warn))
            .map(column -> new NodeValues(column.column(), column.values()))
            .map(values -> styling.withColouring(Colouring.ofNumbers(values)))
            .orElse(styling);
    return new FigureOptions(
        formats.isEmpty() ? FigureOptions.USUAL.formats() : formats, clusters, coloured);
  }

  private Optional<String> valueOf(FigureFlag flag) {
    return Optional.ofNullable(given.get(flag));
  }

  private Stream<String> items(FigureFlag flag) {
    return valueOf(flag).stream()
        .flatMap(list -> Stream.of(list.split(",", -1)))
        .map(String::strip);
  }

  private static FigureFormat format(String text) {
    return Stream.of(FigureFormat.values())
        .filter(format -> format.extension().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> refusal(FIGURE_FORMAT, "svg, pdf, png or tiff", text));
  }

  private static int cluster(String text) {
    if (!text.matches("[1-9]\\d{0,8}")) {
      throw refusal(FIGURE_CLUSTERS, "numbers such as 1,2,3", text);
    }
    return Integer.parseInt(text);
  }

  private static double width(String text) {
    if (!text.matches("\\d+(\\.\\d+)?")) {
      throw refusal(FIGURE_WIDTH, "a number of millimetres", text);
    }
    return Double.parseDouble(text);
  }

  private static InputException refusal(FigureFlag flag, String wanted, String text) {
    return new InputException(flag.flag() + " takes " + wanted + ", not " + quote(text));
  }
}
