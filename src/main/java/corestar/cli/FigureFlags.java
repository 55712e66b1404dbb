package corestar.cli;

import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.evaluation.change.Contrast;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.FigureSettings;
import corestar.figure.settings.SettingValues;
import corestar.figure.subject.NodeValues;
import corestar.graph.InputException;
import corestar.io.annotation.ValueFile;
import corestar.io.annotation.list.NodeIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The flags that say how figures are drawn. They are checked before a long analysis, not after. */
final class FigureFlags {
  /** Without a label for its value, a flag takes none. */
  record Flag(String name, String label, String help) {}

  private static final Flag COLOUR_BY =
      new Flag(
          "--colour-by",
          "FILE",
          "A table with a number to colour each node by, such as a fold change.");
  private static final Flag COLOUR_COLUMN =
      new Flag(
          "--colour-column",
          "COLUMN",
          "Its column, by name or number. Several, with commas between them, split each node. Default: the fold change, or the only numbers.");

  private final Optional<String> colourFile;
  private final Optional<String> colourColumn;
  private final FigureSettings settings;

  /** Takes the value that was given for each flag, by its name. */
  FigureFlags(Analysis analysis, Function<String, Optional<String>> given, boolean hasFolder) {
    for (Flag flag : of(analysis)) {
      if (!hasFolder && given.apply(flag.name).isPresent()) {
        throw new InputException(flag.name + " needs --out");
      }
    }
    this.colourFile = given.apply(COLOUR_BY.name);
    this.colourColumn = given.apply(COLOUR_COLUMN.name);
    if (colourColumn.isPresent() && colourFile.isEmpty()) {
      throw new InputException(COLOUR_COLUMN.name + " needs " + COLOUR_BY.name);
    }
    FigureSettings chosen = FigureSettings.USUAL;
    for (FigureSetting setting : FigureSetting.values()) {
      Optional<String> value = setting.flag().flatMap(given);
      if (value.isPresent()) {
        String text =
            setting.isSwitch()
                ? Boolean.toString(!FigureSettings.USUAL.isOn(setting))
                : value.get();
        chosen = chosen.with(setting, text, FigureFlags::nameOf);
      }
    }
    this.settings = chosen;
  }

  static List<Flag> of(Analysis analysis) {
    if (!analysis.findsClusters() && !analysis.ranksNodes()) {
      return List.of();
    }
    Stream<Flag> ofSettings =
        Stream.of(FigureSetting.values())
            .filter(
                it -> it.flag().isPresent() && (analysis.findsClusters() || !it.needsClusters()))
            .map(it -> new Flag(nameOf(it), labelOf(it.accepted()), it.flagHelp()));
    return Stream.concat(ofSettings, Stream.of(COLOUR_BY, COLOUR_COLUMN)).toList();
  }

  /** Reads the file of colours, if there is one. */
  Presentation presentation(Input input, Consumer<String> warn) {
    NodeIndex index = NodeIndex.of(input.network().names(), input.labels());
    List<NodeValues> columns =
        colourFile.stream()
            .flatMap(file -> columnsOf(file, index, warn).stream())
            .map(column -> new NodeValues(column.column(), column.values()))
            .toList();
    return Presentation.of(settings).withValues(columns);
  }

  /** A comma may be part of one column's name, so the whole text is tried first. */
  private List<Contrast> columnsOf(String file, NodeIndex index, Consumer<String> warn) {
    List<String> names = Stream.of(colourColumn.orElse("").split(",")).map(String::strip).toList();
    List<String> warnings = new ArrayList<>();
    try {
      Contrast one =
          ValueFile.readOne(file, colourColumn, COLOUR_COLUMN.name, index, warnings::add);
      warnings.forEach(warn);
      return List.of(one);
    } catch (InputException notOneColumn) {
      if (names.size() < 2) {
        throw notOneColumn;
      }
      return ValueFile.readAll(file, names, index, warn);
    }
  }

  private static String nameOf(FigureSetting setting) {
    return setting.flag().orElseThrow();
  }

  private static String labelOf(SettingValues accepted) {
    if (accepted instanceof SettingValues.Amount amount) {
      return amount.unit().toUpperCase(Locale.ROOT);
    }
    if (accepted instanceof SettingValues.WordOrColumn) {
      return "WORD";
    }
    return accepted instanceof SettingValues.Switch ? "" : "LIST";
  }
}
