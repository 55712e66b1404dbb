package corestar.cytoscape.ui.dialog;

import static corestar.cytoscape.ui.widget.Widgets.GAP;

import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.action.ResultPart;
import corestar.cytoscape.ui.widget.Prompt;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.figure.FigureFormat;
import corestar.figure.settings.FigureSetting;
import corestar.graph.InputException;
import java.awt.BorderLayout;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.cytoscape.work.Task;

/** Shapes a figure beside its preview. It proposes a file, so that one more click saves it. */
public final class FigureDialog {
  private static final List<FigureFormat> FORMATS = List.of(FigureFormat.values());

  private final Stored result;
  private final Actions actions;
  private final FigureForm form;
  private final Map<String, String> saved;
  private final FigurePreview preview;
  private final JComboBox<FigureFormat> format =
      Widgets.choices(FigureFormat.class, FigureFormat::name);
  private final JTextField path = new JTextField();

  /** The path that was last proposed, which follows the figure until the user types another. */
  private String proposed = "";

  /** The path for which Cytoscape's file dialog has already asked about replacing. */
  private String browsed = "";

  private FigureDialog(Stored result, ResultPart chosen, Actions actions) {
    this.result = result;
    this.actions = actions;
    form = new FigureForm(result, chosen, actions);
    preview = new FigurePreview(actions.painter());
    FORMATS.forEach(format::addItem);
    format.setSelectedItem(
        FigureFormat.valueOf(
            actions.commands().settings(result).extensions().get(0).toUpperCase(Locale.ROOT)));
    saved = lastingChoices();
  }

  /** It starts with the figure of what is chosen. */
  public static void open(Stored result, ResultPart chosen, Actions actions) {
    new FigureDialog(result, chosen, actions).run();
  }

  public static void openMap(Stored result, ResultPart chosen, Actions actions) {
    FigureDialog dialog = new FigureDialog(result, chosen, actions);
    dialog.form.choose(OfferedFigure.MAP);
    dialog.run();
  }

  private void run() {
    FieldGrid grid = new FieldGrid(0);
    form.addTo(grid, this::update);
    format.addItemListener(event -> changeEnding());
    path.getDocument()
        .addUndoableEditListener(
            edit ->
                SwingUtilities.invokeLater(() -> typedFormat().ifPresent(format::setSelectedItem)));
    format.getAccessibleContext().setAccessibleName("Format");
    update();
    JPanel file =
        Widgets.beside(
            Widgets.labelled("Save as", "The file's ending decides the format.", path),
            Widgets.row(
                format, Widgets.button("Browse...", "Picks a folder and a name.", this::browse)));
    JPanel content = new JPanel(new BorderLayout(2 * GAP, GAP));
    content.add(Widgets.stacked(grid, new JPanel()), BorderLayout.WEST);
    content.add(preview.component());
    content.add(file, BorderLayout.SOUTH);
    JButton copy =
        Widgets.button("Copy as Command", "For a script that gives the same file.", this::copy);
    if (actions.confirm(new Prompt("Figure", content, "Save").checkedBy(this::check).with(copy))) {
      save();
    }
  }

  private void update() {
    String ending = "." + chosenFormat().extension();
    String typed = path.getText().strip();
    if (typed.equals(proposed)) {
      proposed = new File(actions.currentFolder(), form.fileName() + ending).getPath();
      path.setText(proposed);
    }
    try {
      form.check();
      Map<String, String> arguments = form.arguments();
      preview.draw(() -> actions.commands().preview(result, arguments), chosenFormat());
    } catch (InputException e) {
      preview.refuse(e);
    }
  }

  private void changeEnding() {
    if (!path.getText().equals(proposed) && !typedFormat().equals(Optional.of(chosenFormat()))) {
      path.setText(
          path.getText()
              .strip()
              .replaceFirst("(?i)(\\.(pdf|svg|png|tiff?))?$", "." + chosenFormat().extension()));
    }
    update();
  }

  private void browse() {
    List<String> extensions = FORMATS.stream().map(FigureFormat::extension).toList();
    actions
        .chooseFigureFile(new File(path.getText()).getName(), extensions)
        .ifPresent(
            file -> {
              browsed = file.getAbsolutePath();
              path.setText(browsed);
            });
  }

  private void check() {
    form.check();
    preview.checkDrawn();
    File file = file();
    try {
      FigureFormat.of(file.toPath());
    } catch (InvalidPathException e) {
      throw new InputException("No file can have that name: " + e.getReason());
    }
    if (file.getParentFile() == null || !file.getParentFile().isDirectory()) {
      throw new InputException("There is no folder " + file.getParent());
    }
    if (file.exists()
        && !file.getPath().equals(browsed)
        && !actions.confirm(
            new Prompt(
                "Replace the File?", Widgets.dialogText(file + " exists already."), "Replace"))) {
      throw new CancellationException();
    }
  }

  private void save() {
    Task export = actions.task("export", result, exportArguments());
    // A default that was left alone stays one, and so follows the user's style.
    Map<String, String> changed = lastingChoices();
    changed.entrySet().removeAll(saved.entrySet());
    if (changed.isEmpty()) {
      actions.execute(export);
    } else {
      actions.execute(export, actions.task("settings", result, changed));
    }
    actions.setCurrentFolder(file().getParentFile());
  }

  private void copy() {
    try {
      form.check();
      Actions.copy(actions.commands().exportCommand(result, exportArguments()));
    } catch (InputException e) {
      preview.refuse(e);
    }
  }

  private Map<String, String> lastingChoices() {
    Map<String, String> choices = form.lastingChoices();
    choices.put(FigureSetting.FORMAT.key(), chosenFormat().extension());
    return choices;
  }

  private Map<String, String> exportArguments() {
    Map<String, String> arguments = form.arguments();
    arguments.put("file", file().getPath());
    return arguments;
  }

  /** A bare name is in the current folder. */
  private File file() {
    File typed = new File(path.getText().strip());
    return typed.isAbsolute() ? typed : new File(actions.currentFolder(), typed.getPath());
  }

  private Optional<FigureFormat> typedFormat() {
    try {
      return Optional.of(FigureFormat.of(file().toPath()));
    } catch (InputException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  private FigureFormat chosenFormat() {
    return format.getItemAt(format.getSelectedIndex());
  }
}
