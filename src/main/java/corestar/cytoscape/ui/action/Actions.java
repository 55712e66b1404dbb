package corestar.cytoscape.ui.action;

import corestar.analysis.Analysis;
import corestar.cytoscape.command.Commands;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.widget.Prompt;
import java.awt.Dialog;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.StringSelection;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JFrame;
import org.cytoscape.application.CyApplicationManager;
import org.cytoscape.application.swing.CySwingApplication;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkManager;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.util.swing.FileChooserFilter;
import org.cytoscape.util.swing.FileUtil;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.work.Task;
import org.cytoscape.work.TaskIterator;
import org.cytoscape.work.swing.DialogTaskManager;

/** What menus and buttons do: ask the user what is missing, then run a command with progress. */
public final class Actions implements AutoCloseable {
  private final CyServiceRegistrar services;
  private final Commands commands;
  private final Map<String, String> remembered = new HashMap<>();
  private final BiPredicate<Window, Prompt> dialogs;

  /** On a large network, unpacking a result or selecting is too slow for the Swing thread. */
  private final ExecutorService worker = background();

  private final ExecutorService painter = background();

  /** {@code dialogs} shows a prompt over a window, and says whether the user went ahead. */
  public Actions(
      CyServiceRegistrar services, Commands commands, BiPredicate<Window, Prompt> dialogs) {
    this.dialogs = dialogs;
    this.services = services;
    this.commands = commands;
  }

  public CyServiceRegistrar services() {
    return services;
  }

  /** What was last entered in a dialog of options, by argument, which the next starts from. */
  public Map<String, String> remembered() {
    return remembered;
  }

  public Commands commands() {
    return commands;
  }

  /** Tasks keep their order, so the last row chosen is the one that stays selected. */
  public void inTurn(Runnable task) {
    worker.execute(task);
  }

  /** For thumbnails, previews and sorting, which must not hold up a selection. */
  public Executor painter() {
    return painter;
  }

  @Override
  public void close() {
    worker.shutdownNow();
    painter.shutdownNow();
  }

  /** On the Swing thread. */
  public boolean confirm(Prompt prompt) {
    return dialogs.test(frontWindow(), prompt);
  }

  public void run(String command, Map<String, String> arguments) {
    execute(new DesktopCaller(this, commands.named(command), arguments, false).task());
  }

  public void run(String command, Stored result, Map<String, String> arguments) {
    execute(task(command, result, arguments));
  }

  public Task task(String command, Stored result, Map<String, String> more) {
    Map<String, String> arguments = new HashMap<>(more);
    arguments.put("network", nameOf(result.network()));
    arguments.put("analysis", result.analysis().key());
    arguments.put("namespace", result.namespace());
    return new DesktopCaller(this, commands.named(command), arguments, false).task();
  }

  /** One after the other, with progress, until one fails. */
  public void execute(Task... tasks) {
    services.getService(DialogTaskManager.class).execute(new TaskIterator(tasks));
  }

  /** As a command takes it. Names need not be distinct. */
  private static String nameOf(CyNetwork network) {
    return "SUID:" + network.getSUID();
  }

  /** On the current network, with no option. */
  public void analyse(Analysis analysis) {
    currentNetwork().ifPresent(network -> analyse(analysis, network));
  }

  public void analyse(Analysis analysis, CyNetwork network) {
    run(analysis.key(), Map.of("network", nameOf(network)));
  }

  public void restore(CyNetwork network) {
    run("restore", Map.of("network", nameOf(network)));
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

  public void exportTables(Stored result) {
    File folder = files().getFolder(frame(), "Export Tables to a Folder", null);
    if (folder != null) {
      run("export tables", result, Map.of("folder", folder.getAbsolutePath()));
    }
  }

  /** Cytoscape's dialog asks before it gives a file that exists. */
  public Optional<File> chooseFigureFile(String name, List<String> extensions) {
    FileChooserFilter figures = new FileChooserFilter("Figures", extensions.toArray(String[]::new));
    return Optional.ofNullable(
        files()
            .getFile(
                frontWindow(), "Save Figure", FileUtil.SAVE, null, name, null, List.of(figures)));
  }

  /** Where Cytoscape last opened or saved a file. */
  public File currentFolder() {
    return services.getService(CyApplicationManager.class).getCurrentDirectory();
  }

  public void setCurrentFolder(File folder) {
    services.getService(CyApplicationManager.class).setCurrentDirectory(folder);
  }

  public Optional<File> chooseFile(String title) {
    List<FileChooserFilter> any = List.of(new FileChooserFilter("All files", new String[] {""}));
    return Optional.ofNullable(files().getFile(frontWindow(), title, FileUtil.LOAD, any));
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

  public Set<CyNetwork> openNetworks() {
    return services.getService(CyNetworkManager.class).getNetworkSet();
  }

  public void makeCurrent(CyNetwork network) {
    inTurn(() -> services.getService(CyApplicationManager.class).setCurrentNetwork(network));
  }

  public Optional<CyNetwork> currentNetwork() {
    return Optional.ofNullable(services.getService(CyApplicationManager.class).getCurrentNetwork());
  }

  private JFrame frame() {
    return services.getService(CySwingApplication.class).getJFrame();
  }

  /** A question that belongs to the main window would open behind the progress dialog. */
  Window frontWindow() {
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
