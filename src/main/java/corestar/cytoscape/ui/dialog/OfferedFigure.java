package corestar.cytoscape.ui.dialog;

import static corestar.figure.settings.FigureSetting.ARRANGED;
import static corestar.figure.settings.FigureSetting.CAPTIONS;
import static corestar.figure.settings.FigureSetting.CLUSTERS;
import static corestar.figure.settings.FigureSetting.COLOUR;
import static corestar.figure.settings.FigureSetting.EDGE_WIDTHS;
import static corestar.figure.settings.FigureSetting.MAP_COLOUR;
import static corestar.figure.settings.FigureSetting.MISSING_PAIRS;

import corestar.cytoscape.command.FigureKind;
import corestar.cytoscape.ui.action.ResultPart;
import corestar.figure.settings.FigureSetting;
import corestar.result.AnalysisResult;
import corestar.result.FindOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A figure that a result can give.
 *
 * @param arguments how the command {@code export} is told of it
 * @param unused the settings that have no effect on it
 */
record OfferedFigure(
    String title, String fileName, Map<String, String> arguments, Set<FigureSetting> unused) {
  static final OfferedFigure MODULES =
      of("Chosen complexes", FigureKind.MODULES, Set.of(MAP_COLOUR));
  static final OfferedFigure MAP =
      of(
          "Map of complexes",
          FigureKind.MAP,
          Set.of(CLUSTERS, CAPTIONS, MISSING_PAIRS, EDGE_WIDTHS, COLOUR, ARRANGED));

  private static final Set<FigureSetting> NOT_IN_HEAT_MAP =
      Set.of(CAPTIONS, MISSING_PAIRS, EDGE_WIDTHS, MAP_COLOUR, COLOUR, ARRANGED);
  private static final Set<FigureSetting> NOT_IN_NETWORK = Set.of(CLUSTERS, MAP_COLOUR, ARRANGED);

  /** The figure of what the user has chosen in the panel comes first. */
  static List<OfferedFigure> allOf(AnalysisResult result, ResultPart chosen) {
    List<OfferedFigure> kinds = new ArrayList<>();
    if (chosen.isPart() && !chosen.arguments().containsKey(CLUSTERS.key())) {
      kinds.add(
          new OfferedFigure(chosen.words(), chosen.fileName(), chosen.arguments(), NOT_IN_NETWORK));
    }
    if (result.complexes().filter(it -> !it.ranked().isEmpty()).isPresent()) {
      kinds.addAll(List.of(MODULES, MAP));
      if (!result.interpretation().changes().isEmpty()) {
        kinds.add(of("Heat map of changes", FigureKind.CHANGES, NOT_IN_HEAT_MAP));
      }
      if (result.outcome() instanceof FindOutcome found && !found.networks().isEmpty()) {
        kinds.add(of("Heat map of networks", FigureKind.SUPPORT, NOT_IN_HEAT_MAP));
      }
    }
    kinds.add(
        chosen.isPart() ? kinds.size() : 0,
        of("Whole network", FigureKind.NETWORK, NOT_IN_NETWORK));
    return kinds;
  }

  private static OfferedFigure of(String title, FigureKind kind, Set<FigureSetting> unused) {
    String fileName = kind == FigureKind.MODULES ? "complexes" : kind.key();
    return new OfferedFigure(title, fileName, Map.of("figure", kind.key()), unused);
  }
}
