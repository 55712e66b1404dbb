package corestar.cytoscape.ui;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.analysis.Analysis;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cytoscape.work.TaskFactory;
import org.junit.jupiter.api.Test;

class DesktopTest extends AppOnScreen {
  private final Map<String, TaskFactory> menu = new LinkedHashMap<>();

  @Test
  void theMenuStartsWithTheTwoThatRunAtOnceAndThenHasThePublishedModels() throws Exception {
    Runnable close = new Desktop(services, commands, this::register).open();
    menu.get("Find Hubs").createTaskIterator().next().run(cytoscape.monitor());
    Screen.act(close);
    finishTasks();

    assertThat(menu.keySet())
        .startsWith(
            "Find Complexes",
            "Find Hubs",
            "Cluster Editing...",
            "Split Cluster Editing...",
            "Monopolar Editing...",
            "Star Centrality...");
    assertThat(commands.resultsOf(network.network()))
        .map(result -> result.analysis())
        .containsExactly(Analysis.HUBS);
  }

  private Runnable register(Class<?> type, Object service, Map<String, String> properties) {
    if (service instanceof TaskFactory item) {
      menu.put(properties.get("title"), item);
    }
    return () -> {};
  }
}
