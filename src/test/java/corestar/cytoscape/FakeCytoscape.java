package corestar.cytoscape;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cytoscape.group.CyGroup;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyTable;
import org.cytoscape.model.subnetwork.CyRootNetwork;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.presentation.annotations.Annotation;
import org.cytoscape.view.presentation.annotations.TextAnnotation;
import org.cytoscape.view.vizmap.VisualMappingManager;
import org.cytoscape.view.vizmap.VisualStyleFactory;
import org.cytoscape.work.ObservableTask;
import org.cytoscape.work.Task;
import org.cytoscape.work.TaskFactory;
import org.cytoscape.work.TaskIterator;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.cytoscape.work.json.JSONResult;
import org.cytoscape.work.undo.AbstractCyEdit;

/**
 * Cytoscape's services in memory, all in one object. It behaves as the real ones were seen to;
 * {@link CyRestIT} is the evidence that the app works with those.
 */
public final class FakeCytoscape {
  private final Map<CyNetwork, FakeNetwork> made = new HashMap<>();
  private final Set<CyNetwork> open = new LinkedHashSet<>();
  private final List<AbstractCyEdit> edits = new ArrayList<>();
  private final List<String> messages = new CopyOnWriteArrayList<>();
  private volatile Consumer<String> onMessage = message -> {};
  private final FakeStyles styles = new FakeStyles();
  private final Set<Object> silenced = new HashSet<>();
  private final Set<CyTable> tables = new HashSet<>();
  private final Properties preferences = new Properties();
  private final List<Annotation> annotations = new ArrayList<>();
  private CyNetwork current;
  private CyNetworkView currentView;

  public CyServiceRegistrar services() {
    return Duck.as(CyServiceRegistrar.class, this);
  }

  public TaskMonitor monitor() {
    return Duck.as(TaskMonitor.class, this);
  }

  /** As after loading a file, the network does not become current. */
  public FakeNetwork load(String name) {
    CyNetwork network = createNetwork();
    network.getRow(network).set("name", name);
    open.add(network);
    return made.get(network);
  }

  /** Closes a network and opens what a saved session would hold of it. */
  public FakeNetwork reopen(FakeNetwork saved) {
    destroyNetwork(saved.network());
    FakeNetwork copy = saved.reopened();
    made.put(copy.network(), copy);
    open.add(copy.network());
    return copy;
  }

  public FakeNetwork current() {
    return made.get(current);
  }

  public FakeNetwork named(String name) {
    return open.stream()
        .filter(network -> name.equals(network.getRow(network).get("name", String.class)))
        .map(made::get)
        .findAny()
        .orElseThrow();
  }

  /** A table of no network, with columns of the types of the first row's values. */
  public void addTable(String title, List<Map<String, Object>> rows) {
    FakeTable table = new FakeTable(title);
    rows.get(0)
        .forEach(
            (name, value) ->
                table.createColumn(
                    name, value instanceof List ? List.class : value.getClass(), false));
    rows.forEach(row -> row.forEach(table.row(FakeNetwork.SUIDS.incrementAndGet())::set));
    tables.add(table.face(false));
  }

  Set<CyTable> getAllTables(boolean includePrivate) {
    return includePrivate ? tables : Set.of();
  }

  public FakeStyles styles() {
    return styles;
  }

  public List<AbstractCyEdit> edits() {
    return edits;
  }

  public List<String> messages() {
    return messages;
  }

  public void onMessage(Consumer<String> listener) {
    onMessage = listener;
  }

  /** Runs a command as CyREST does, and returns its JSON. */
  public JsonElement run(TaskFactory command, Map<String, String> arguments) throws Exception {
    String json = null;
    for (TaskIterator tasks = command.createTaskIterator(); tasks.hasNext(); ) {
      Task task = tasks.next();
      for (Field field : task.getClass().getFields()) {
        if (field.isAnnotationPresent(Tunable.class)) {
          field.set(task, arguments.get(field.getName()));
        }
      }
      task.run(monitor());
      if (task instanceof ObservableTask observable) {
        json = observable.getResults(JSONResult.class).getJSON();
      }
    }
    return JsonParser.parseString(json);
  }

  public Set<CyNetwork> getNetworkSet() {
    return Set.copyOf(open);
  }

  public void setCurrentNetwork(CyNetwork network) {
    current = network;
  }

  public void destroyNetwork(CyNetwork network) {
    open.remove(network);
    current = current == network ? null : current;
  }

  Object getService(Class<?> type) {
    boolean ofStyles = type == VisualMappingManager.class || type == VisualStyleFactory.class;
    return Duck.as(type, ofStyles ? styles : this);
  }

  Object getService(Class<?> type, String filter) {
    return filter.contains("mapping") ? FakeStyles.factory(filter) : Duck.as(type, this);
  }

  /** Its mirror is a closed port of this machine, so that no test can reach a publisher. */
  public Properties getProperties() {
    preferences.putIfAbsent("corestar.mirror", "http://127.0.0.1:1");
    return preferences;
  }

  /** The texts of a view's annotations. */
  public List<String> captions(CyNetworkView view) {
    return getAnnotations(view).stream().map(it -> Duck.behind(it, Note.class).text()).toList();
  }

  List<Annotation> getAnnotations(CyNetworkView view) {
    return annotations.stream().filter(it -> Duck.behind(it, Note.class).view() == view).toList();
  }

  Annotation createAnnotation(Class<?> type, CyNetworkView view, Map<String, String> arguments) {
    return Duck.as(
        TextAnnotation.class, new Note(view, arguments.get("name"), arguments.get("text")));
  }

  void addAnnotations(Collection<Annotation> more) {
    annotations.addAll(more);
  }

  void removeAnnotations(Collection<Annotation> gone) {
    annotations.removeAll(gone);
  }

  private record Note(CyNetworkView view, String getName, String text) {}

  CyRootNetwork getRootNetwork(CyNetwork network) {
    return Duck.as(CyRootNetwork.class, this);
  }

  /** Unlike the real one, it shares no columns. */
  CyNetwork addSubNetwork(List<CyNode> nodes, List<CyEdge> edges) {
    FakeNetwork part = made.get(createNetwork());
    Stream.concat(nodes.stream(), edges.stream()).forEach(entry -> part.adopt(entry, ""));
    return part.network();
  }

  CyNetwork createNetwork() {
    FakeNetwork network = new FakeNetwork();
    made.put(network.network(), network);
    return network.network();
  }

  void addNetwork(CyNetwork network, boolean makeCurrent) {
    open.add(network);
  }

  boolean networkExists(long suid) {
    return open.stream().anyMatch(network -> network.getSUID() == suid);
  }

  String getSuggestedNetworkTitle(String wanted) {
    return wanted;
  }

  CyNetwork getCurrentNetwork() {
    return current;
  }

  public CyNetworkView getCurrentNetworkView() {
    return currentView;
  }

  void setCurrentNetworkView(CyNetworkView view) {
    currentView = view;
  }

  public List<CyNetworkView> getNetworkViews(CyNetwork network) {
    return made.get(network).views;
  }

  CyNetworkView createNetworkView(CyNetwork network) {
    return new FakeView(network).view();
  }

  void addNetworkView(CyNetworkView view, boolean makeCurrent) {
    made.get(view.getModel()).views.add(view);
  }

  Set<CyGroup> getGroupSet(CyNetwork network) {
    return made.get(network).groups;
  }

  void flushPayloadEvents() {}

  void silenceEventSource(Object source) {
    silenced.add(source);
  }

  void unsilenceEventSource(Object source) {
    silenced.remove(source);
  }

  public Set<Object> silenced() {
    return silenced;
  }

  void postEdit(AbstractCyEdit edit) {
    edits.add(edit);
  }

  void setTitle(String title) {}

  void showMessage(TaskMonitor.Level level, String message) {
    messages.add(message);
  }

  void setProgress(double fraction) {}

  void setStatusMessage(String message) {
    messages.add(message);
    onMessage.accept(message);
  }
}
