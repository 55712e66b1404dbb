package corestar.cytoscape.command;

import static java.util.stream.Collectors.joining;

import corestar.cytoscape.input.CommaList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cytoscape.work.Task;
import org.cytoscape.work.TaskFactory;
import org.cytoscape.work.TaskIterator;

/** One thing that the app does, for scripts and for the desktop alike. */
public final class Command implements TaskFactory {
  public static final String NAMESPACE = "corestar";

  private final String name;
  private final String description;
  private final List<String> arguments;
  private final String exampleJson;
  private final Function<Call, Reply> action;

  Command(
      String name,
      String description,
      List<String> arguments,
      String exampleJson,
      Function<Call, Reply> action) {
    this.name = name;
    this.description = description;
    this.arguments = arguments;
    this.exampleJson = exampleJson;
    this.action = action;
  }

  /** A call as Cytoscape's command line and a script take it. */
  public static String text(String name, Map<String, String> arguments) {
    return arguments.entrySet().stream()
        .map(given -> " " + given.getKey() + "=" + quoted(given.getValue()))
        .collect(joining("", NAMESPACE + " " + name, ""));
  }

  /** Several names as the value of one argument. */
  public static String list(Collection<String> items) {
    return CommaList.of(items);
  }

  private static String quoted(String value) {
    return value.matches("[A-Za-z0-9]+")
        ? value
        : "\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  /** The service properties under which Cytoscape finds and documents it. */
  public Map<String, String> properties() {
    return Map.of(
        "commandNamespace", NAMESPACE,
        "command", name,
        "commandDescription", description.substring(0, description.indexOf('.')),
        "commandLongDescription", description,
        "commandSupportsJSON", "true",
        "commandExampleJSON", exampleJson);
  }

  /** For scripts: a task to collect each argument, then the command itself. */
  @Override
  public TaskIterator createTaskIterator() {
    Map<String, String> given = new HashMap<>();
    List<Task> tasks = new ArrayList<>();
    arguments.forEach(key -> tasks.add(Argument.named(key, given)));
    tasks.add(new CommandTask(action, given, Caller.SCRIPT));
    return new TaskIterator(tasks.toArray(Task[]::new));
  }

  @Override
  public boolean isReady() {
    return true;
  }

  /** For the desktop, which has the arguments already. */
  public Task task(Map<String, String> given, Caller caller) {
    return new CommandTask(action, given, caller);
  }

  public String name() {
    return name;
  }

  String description() {
    return description;
  }

  List<String> arguments() {
    return arguments;
  }
}
