package corestar.cytoscape.command;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import corestar.cytoscape.view.Redraw;
import corestar.graph.InputException;
import java.awt.GraphicsEnvironment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cytoscape.work.ObservableTask;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.json.JSONResult;
import org.jspecify.annotations.Nullable;

/** One run of a command. It returns only when all its work is done and on the screen. */
final class CommandTask implements ObservableTask {
  private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

  private final Function<Call, Reply> action;
  private final Map<String, String> given;
  private final Caller caller;
  private volatile boolean cancelled;
  private Reply reply = new Reply(Map.of(), "");

  CommandTask(Function<Call, Reply> action, Map<String, String> given, Caller caller) {
    this.action = action;
    this.given = given;
    this.caller = caller;
  }

  @Override
  public void run(TaskMonitor monitor) {
    monitor.setTitle("CoreStar");
    try {
      reply = action.apply(new Call(given, caller, monitor, () -> cancelled, new ArrayList<>()));
      if (!GraphicsEnvironment.isHeadless()) {
        Redraw.await();
      }
    } catch (OutOfMemoryError e) {
      throw new InputException(
          "Cytoscape ran out of memory; raise -Xmx in Cytoscape.vmoptions or use a threshold", e);
    }
  }

  @Override
  public void cancel() {
    cancelled = true;
  }

  @Override
  public <R> @Nullable R getResults(Class<? extends R> type) {
    if (type == JSONResult.class) {
      return type.cast((JSONResult) () -> GSON.toJson(reply.data()));
    }
    return type == String.class ? type.cast(reply.text()) : null;
  }

  @Override
  public List<Class<?>> getResultClasses() {
    return List.of(JSONResult.class, String.class);
  }
}
