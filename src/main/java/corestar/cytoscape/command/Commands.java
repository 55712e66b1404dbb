package corestar.cytoscape.command;

import corestar.cytoscape.result.NetworkChanges;
import corestar.cytoscape.result.SavedChoices;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.result.StoredResults;
import corestar.cytoscape.view.LayoutAlgorithm;
import corestar.cytoscape.view.ResultViews;
import corestar.figure.Figure;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.FigureSettings;
import corestar.io.download.AnnotationCache;
import corestar.io.download.Download;
import corestar.naming.Organism;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cytoscape.event.CyListener;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.view.layout.CyLayoutAlgorithm;

/** The app's commands, and what the desktop asks without running one. */
public final class Commands implements AutoCloseable {
  /** As the argument label: the labels that the view shows, whatever is saved. */
  public static final String AUTOMATIC = "auto";

  private final List<Command> all;
  private final CellEdits cellEdits;
  private final AnnotationActions annotations;
  private final Session session;
  private final ViewChanges viewChanges;
  private final FigureActions figures;
  private final NetworkListeners listeners;
  private final History history;
  private final Runs runs;

  /** SCIP's child processes are started from {@code jar}. */
  public Commands(CyServiceRegistrar services, ResultViews views, Supplier<Path> jar) {
    history = new History(services);
    runs = new Runs(jar);
    session = new Session(services, new StoredResults());
    viewChanges = new ViewChanges(session, views);
    figures = new FigureActions(session, history, views);
    Revisions revisions = new Revisions(session, history, viewChanges);
    annotations = new AnnotationActions(session, revisions, runs);
    cellEdits = new CellEdits(session, revisions);
    listeners = new NetworkListeners(session, runs, cellEdits);
    MapUpdates maps = new MapUpdates(session, views);
    history.addListener(viewChanges::follow);
    history.addListener(maps::follow);
    ResultActions actions = new ResultActions(session, history, viewChanges);
    CommandTable table = new CommandTable(session, cellEdits::await);
    table.addAnalyses(new Analyst(session, history, viewChanges, runs));
    table.addReading(actions);
    table.addRevising(new EditAction(session, revisions), annotations);
    table.addFigures(figures);
    table.addShowing(actions);
    table.addNetworks(new NewNetworks(session, history, viewChanges, maps));
    table.addControl(runs, history);
    all = table.all();
  }

  public List<Command> all() {
    return all;
  }

  public Command named(String name) {
    return all.stream().filter(command -> command.name().equals(name)).findFirst().orElseThrow();
  }

  /** For Cytoscape's list of layouts. */
  public CyLayoutAlgorithm layoutAlgorithm() {
    return new LayoutAlgorithm(session.services(), session.store(), viewChanges::follow);
  }

  /** The latest first. For a map, the result that it shows. */
  public List<Stored> resultsOf(CyNetwork network) {
    return session.resultsOf(network);
  }

  /** A sentence on how the result's network has changed, if it has. */
  public Optional<String> changeSince(Stored result) {
    return NetworkChanges.of(result);
  }

  /** Whether the command restore would change the view. */
  public boolean canRestore(CyNetwork network) {
    return viewChanges.canGoBack(network);
  }

  /** Whether the user's style colours the nodes by data, such as a fold change. */
  public boolean hasOwnColours(CyNetwork network) {
    return session.view(network).filter(figures.views()::hasOwnColours).isPresent();
  }

  /** What the panel starts from: the saved settings, or else PDF and the user's own colours. */
  public FigureSettings settings(Stored result) {
    return FigureSettings.USUAL
        .with(FigureSetting.FORMAT, "pdf")
        .with(FigureSetting.COLOUR, hasOwnColours(result.network()) ? "style" : "result")
        .with(SavedChoices.of(result.location()));
  }

  /** The column of labels that is saved with a result. */
  public Optional<String> labelColumn(Stored result) {
    return session.labelColumn(result, Optional.empty());
  }

  /** As the value of the argument network: its name, unless that does not tell it from others. */
  public String referenceTo(CyNetwork network) {
    return session.referenceTo(network);
  }

  /** With the labels that the commands would use. */
  public Stored labelled(Stored result) {
    return session.labelled(result, Optional.empty());
  }

  /** From stringApp's attributes, or else from the nodes' identifiers. */
  public Optional<Organism> proposedOrganism(Stored result) {
    return annotations.proposedOrganism(result);
  }

  /** Whether stringApp's group-wise enrichment has found terms for the result's complexes. */
  public boolean hasStringEnrichment(Stored result) {
    return !annotations.stringTerms(result).isEmpty();
  }

  /** What naming would have to download. Asking makes no network call. */
  public List<Download> missingAnnotations(Organism organism, boolean refresh) {
    return AnnotationCache.of(session.preferences()).missing(organism, refresh);
  }

  /** The listener hears, on any thread, of a result's network and the complex chosen in its map. */
  public void addComplexListener(BiConsumer<CyNetwork, Integer> listener) {
    cellEdits.addBubbleListener(listener);
  }

  /** The figure that export would write for these arguments. */
  public Figure preview(Stored result, Map<String, String> arguments) {
    return figures.figure(result, Call.unwatched(arguments));
  }

  /** The text of a command that writes the same file as export with these arguments. */
  public String exportCommand(Stored result, Map<String, String> arguments) {
    return figures.commandText(result, Call.unwatched(arguments));
  }

  /** The listener hears, on any thread, of edits to a network that has results. */
  public void addEditListener(Consumer<CyNetwork> listener) {
    listeners.addEditListener(listener);
  }

  /** What must hear of Cytoscape's events, by the interface to register it under. */
  public Map<Class<?>, CyListener> eventListeners() {
    return listeners.listeners();
  }

  /** The listener hears, on any thread, of each network whose results may have changed. */
  public void addListener(Consumer<CyNetwork> listener) {
    history.addListener(listener);
  }

  /** Ends every analysis under way, with its child processes. */
  @Override
  public void close() {
    runs.close();
  }
}
