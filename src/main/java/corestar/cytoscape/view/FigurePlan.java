package corestar.cytoscape.view;

import corestar.analysis.report.HubMeasure;
import corestar.figure.settings.FigureSettings;
import corestar.figure.settings.ModuleId;
import java.util.List;
import java.util.Optional;

/**
 * What a figure is to show. With neither clusters nor hubs it shows the whole network.
 *
 * @param clusters a panel for each
 * @param hubs ids, the best first
 * @param note what the legend must warn of
 */
public record FigurePlan(
    List<ModuleId> clusters,
    List<Integer> hubs,
    HubMeasure measure,
    FigureSettings settings,
    Optional<String> note) {
  public static final String BY_RESULT = "result";
  public static final String BY_STYLE = "style";
}
