package corestar.cytoscape.ui.action;

import corestar.analysis.Analysis;
import corestar.analysis.Option;
import corestar.cytoscape.command.Caller;
import corestar.cytoscape.command.Commands;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.result.Stored;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.StringSelection;
import java.io.File;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.cytoscape.application.CyApplicationManager;
import org.cytoscape.application.swing.CySwingApplication;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.util.swing.FileChooserFilter;
import org.cytoscape.util.swing.FileUtil;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.work.TaskIterator;
import org.cytoscape.work.swing.DialogTaskManager;

/** What menus and buttons do: ask the user what is missing, then run a command with progress. */
public final class Actions implements Caller, AutoCloseable {
  private static final List<FileChooserFilter> FIGURES =
      List.of(
          new FileChooserFilter("Figures: .pdf, .svg or .png", new String[] {"pdf", "svg", "png"}));

  private final CyServiceRegistrar services;
  private final Commands commands;
  private final Map<CyNetwork, Appearance> appearances =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** On a large network, unpacking a result or selecting is too slow for the Swing thread. */
  private final ExecutorService worker = background();

  private final ExecutorService painter = background();

  public Actions(CyServiceRegistrar services, Commands commands) {
    this.services = services;
    this.commands = commands;
  }

  public CyServiceRegistrar services() {
    return services;
  }

  public Commands commands() {
    return commands;
  }

  /** Tasks keep their order, so the last row chosen is the one that stays selected. */
  public void inTurn(Runnable task) {
    worker.execute(task);
  }

  /** For thumbnails, which must not hold up a selection. */
  public Executor painter() {
    return painter;
  }

  @Override
  public void close() {
    worker.shutdownNow();
    painter.shutdownNow();
  }

  @Override
  public String nameOf(Option option) {
    return "\"" + option.label() + "\"";
  }

  @Override
  public boolean keepsUnfinished(String status) {
    String question = "The result so far: " + status + ".\nDo you want to keep it?";
    Object[] answers = {"Keep", "Discard"};
    return CompletableFuture.supplyAsync(
            () ->
                JOptionPane.showOptionDialog(
                        frontWindow(),
                        question,
                        "CoreStar Was Stopped",
                        JOptionPane.YES_NO_OPTION,
                        JOptionPane.QUESTION_MESSAGE,
                        null,
                        answers,
                        answers[0])
                    != JOptionPane.NO_OPTION,
            SwingUtilities::invokeLater)
        .join();
  }

  public void run(String command, Map<String, String> arguments) {
    TaskIterator tasks = new TaskIterator(commands.named(command).task(arguments, this));
    services.getService(DialogTaskManager.class).execute(tasks);
  }

  public void run(String command, Stored result, Map<String, String> more) {
    Map<String, String> arguments = new HashMap<>(more);
    arguments.put("analysis", result.analysis().key());
    arguments.put("namespace", result.namespace());
    run(command, result.network(), arguments);
  }

  private void run(String command, CyNetwork network, Map<String, String> more) {
    Map<String, String> arguments = new HashMap<>(more);
    arguments.put("network", "SUID:" + network.getSUID());
    run(command, arguments);
  }

  /** On the current network, with no option. */
  public void analyse(Analysis analysis) {
    currentNetwork().ifPresent(network -> run(analysis.key(), network, Map.of()));
  }

  public void restore(CyNetwork network) {
    run("restore", network, Map.of());
  }

  public void select(Stored result, Function<Stored, Selection> selection) {
    inTurn(() -> selection.apply(result).select());
  }

  /** The kind is "subnetwork" or "result", as the command takes it. */
  public void extract(Stored result, ResultPart part, String kind) {
    Map<String, String> arguments = new HashMap<>(part.arguments());
    arguments.put("as", kind);
    run("extract", result, arguments);
  }

  public Appearance appearanceOf(CyNetwork network) {
    return appearances
        .getOrDefault(network, Appearance.USUAL)
        .within(ColumnNames.in(network.getDefaultNodeTable(), any -> true));
  }

  /** Someone who has coloured a network, by fold change say, wants those colours in the paper. */
  public String usualColour(CyNetwork network) {
    return commands.hasOwnColours(network) ? Appearance.BY_STYLE : Appearance.BY_RESULT;
  }

  public void setAppearance(CyNetwork network, Appearance appearance) {
    appearances.put(network, appearance);
  }

  /** The result with the labels that the user has picked. */
  public Stored labelled(Stored result) {
    String column = appearanceOf(result.network()).label();
    return commands.labelled(result, Optional.of(column).filter(name -> !name.isEmpty()));
  }

  public void exportFigure(Stored result, ResultPart part) {
    String name = part.fileName() + ".pdf";
    File file = files().getFile(frame(), "Export Figure", FileUtil.SAVE, null, name, null, FIGURES);
    if (file != null) {
      Map<String, String> arguments =
          appearanceOf(result.network()).figureArguments(usualColour(result.network()));
      arguments.putAll(part.arguments());
      arguments.put("file", file.getAbsolutePath());
      run("export", result, arguments);
    }
  }

  public void exportTables(Stored result) {
    File folder = files().getFolder(frame(), "Export Tables to a Folder", null);
    if (folder != null) {
      Map<String, String> arguments = appearanceOf(result.network()).tableArguments();
      arguments.put("folder", folder.getAbsolutePath());
      run("export tables", result, arguments);
    }
  }

  public Optional<File> chooseFile(Component field, String title) {
    List<FileChooserFilter> any = List.of(new FileChooserFilter("All files", new String[] {""}));
    Window dialog = SwingUtilities.getWindowAncestor(field);
    return Optional.ofNullable(files().getFile(dialog, title, FileUtil.LOAD, any));
  }

  public Optional<CyNetworkView> currentView() {
    return Optional.ofNullable(
        services.getService(CyApplicationManager.class).getCurrentNetworkView());
  }

  public void zoomToSelection() {
    inTurn(
        () -> {
          services.getService(CyEventHelper.class).flushPayloadEvents();
          currentView().ifPresent(CyNetworkView::fitSelected);
        });
  }

  public static void copy(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
  }

  public Optional<CyNetwork> currentNetwork() {
    return Optional.ofNullable(services.getService(CyApplicationManager.class).getCurrentNetwork());
  }

  public JFrame frame() {
    return services.getService(CySwingApplication.class).getJFrame();
  }

  /** A question that belongs to the main window would open behind the progress dialog. */
  private Window frontWindow() {
    return Stream.of(Window.getWindows())
        .filter(window -> window.isShowing() && window instanceof Dialog dialog && dialog.isModal())
        .reduce(frame(), (earlier, later) -> later);
  }

  /** One thread. What comes after the app has stopped is dropped. */
  private static ExecutorService background() {
    return new ThreadPoolExecutor(
        1,
        1,
        0,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(),
        new ThreadPoolExecutor.DiscardPolicy());
  }

  private FileUtil files() {
    return services.getService(FileUtil.class);
  }
}
