package corestar.cytoscape.ui;

import static java.util.stream.Collectors.toMap;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;

import corestar.cytoscape.FakeCytoscape;
import corestar.cytoscape.FakeNetwork;
import corestar.cytoscape.command.Commands;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.view.ResultViews;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import org.cytoscape.application.CyApplicationManager;
import org.cytoscape.application.swing.CySwingApplication;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.work.TaskIterator;
import org.cytoscape.work.swing.DialogTaskManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.AdditionalAnswers;
import org.mockito.stubbing.Answer;

/** The real commands behind the buttons, on a Cytoscape in memory that has a STRING network. */
public abstract class AppOnScreen {
  /** Cliques of five and four with a bridge; a1 is the gene A1, and so on. */
  private static final String EDGES =
      "a1-a2 a1-a3 a1-a4 a1-a5 a2-a3 a2-a4 a2-a5 a3-a4 a3-a5 a4-a5 b1-b2 b1-b3 b1-b4 b2-b3 b2-b4 b3-b4 a1-b1";

  protected final FakeCytoscape cytoscape = new FakeCytoscape();
  protected final FakeNetwork network = cytoscape.load("STRING network").with(EDGES);
  protected final CyServiceRegistrar services =
      mock(CyServiceRegistrar.class, AdditionalAnswers.delegatesTo(cytoscape.services()));
  protected final Commands commands =
      new Commands(services, new ResultViews(services), () -> Path.of("no-such.jar"));
  protected final OpenDialogs dialogs = new OpenDialogs();
  protected final Actions actions = new Actions(services, commands, dialogs);
  @TempDir protected Path folder;

  private final Queue<TaskIterator> started = new ConcurrentLinkedQueue<>();

  @BeforeEach
  void openTheNetwork() {
    Set<String> names = Set.copyOf(List.of(EDGES.split("[- ]")));
    network
        .withNodeColumn(
            "display name",
            String.class,
            names.stream().collect(toMap(name -> name, name -> "GENE" + name)))
        .withNodeColumn(
            "log2FC",
            Double.class,
            names.stream().collect(toMap(name -> name, name -> name.charAt(1) - '3' + 0.5)))
        .withEdgeColumn(
            "stringdb::score",
            Double.class,
            Collections.nCopies(EDGES.split(" ").length, 0.9).toArray())
        .withView();
    cytoscape.setCurrentNetwork(network.network());
    answer(DialogTaskManager.class, AdditionalAnswers.<TaskIterator>answerVoid(started::add));
    answer(CySwingApplication.class, call -> null);
    CyApplicationManager application =
        mock(
            CyApplicationManager.class,
            AdditionalAnswers.delegatesTo(
                cytoscape.services().getService(CyApplicationManager.class)));
    doReturn(folder.toFile()).when(application).getCurrentDirectory();
    doReturn(true).when(application).setCurrentDirectory(any());
    doReturn(application).when(services).getService(CyApplicationManager.class);
  }

  @AfterEach
  void stopTheApp() {
    while (!dialogs.titles().isEmpty()) {
      dialogs.cancel();
    }
    actions.close();
  }

  /** Runs a command as a script would, and returns the network's latest result. */
  protected Stored run(String command, Map<String, String> arguments) throws Exception {
    cytoscape.run(commands.named(command), arguments);
    return latest();
  }

  protected Stored latest() {
    return commands.resultsOf(network.network()).get(0);
  }

  /** Does what Cytoscape's task thread would, and waits for the panel's own. */
  protected void finishTasks() throws Exception {
    while (!started.isEmpty()) {
      for (TaskIterator tasks = started.remove(); tasks.hasNext(); ) {
        tasks.next().run(cytoscape.monitor());
      }
    }
    // A reading of the result can start an explanation, and that a drawing.
    for (Executor thread : List.<Executor>of(actions::inTurn, actions::inTurn, actions.painter())) {
      CompletableFuture.runAsync(() -> {}, thread).join();
      Screen.act(() -> {});
    }
  }

  private <S> void answer(Class<S> service, Answer<?> answer) {
    doReturn(mock(service, answer)).when(services).getService(service);
  }
}
