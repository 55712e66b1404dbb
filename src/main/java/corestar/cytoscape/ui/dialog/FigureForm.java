package corestar.cytoscape.ui.dialog;

import static java.util.Objects.requireNonNull;

import corestar.cytoscape.command.Command;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.action.ColumnNames;
import corestar.cytoscape.ui.action.ResultPart;
import corestar.cytoscape.ui.widget.Checklist;
import corestar.cytoscape.ui.widget.Prompt;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.evaluation.change.Changes;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.FigureSettings;
import corestar.figure.settings.SettingValues;
import java.awt.event.ItemEvent;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** The fields of the figure dialog, which follow from the figures' settings. */
final class FigureForm {
  private static final String SEVERAL = "Several columns...";
  private static final int LIST_ROWS = 10;
  private static final int LONGEST_NUMBERS = 20;
  private static final Map<String, String> WORDS =
      Map.of(
          "auto", "Automatic",
          "one", "One column",
          "two", "Two columns",
          "result", "CoreStar's colours",
          "style", "My style's colours",
          "known", "Known and new",
          "none", "No colours");

  private final Stored result;
  private final Actions actions;
  private final JComboBox<OfferedFigure> kinds =
      Widgets.choices(OfferedFigure.class, OfferedFigure::title);
  private final Map<FigureSetting, Field> settings = new EnumMap<>(FigureSetting.class);
  private final Field label;
  private final String chosenModules;

  FigureForm(Stored result, ResultPart chosen, Actions actions) {
    this.result = result;
    this.actions = actions;
    OfferedFigure.allOf(result.result(), chosen).forEach(kinds::addItem);
    chosenModules = chosen.arguments().getOrDefault(FigureSetting.CLUSTERS.key(), "");
    FigureSettings saved = actions.commands().settings(result);
    for (FigureSetting setting : FigureSetting.values()) {
      if (setting != FigureSetting.FORMAT
          && (result.analysis().findsClusters() || !setting.needsClusters())) {
        String initial = setting == FigureSetting.CLUSTERS ? chosenModules : saved.text(setting);
        settings.put(setting, field(setting, initial));
      }
    }
    label = LabelDialog.field(result, actions);
  }

  /** Switches come last. A field that the chosen figure has no use for is hidden. */
  void addTo(FieldGrid grid, Runnable onEdit) {
    Field figure = new Field("figure", "Figure", kinds, () -> "");
    Map<FigureSetting, List<JComponent>> rows = new EnumMap<>(FigureSetting.class);
    grid.addField(figure);
    grid.addField(label);
    settings.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().isSwitch()))
        .forEach(entry -> rows.put(entry.getKey(), grid.addField(entry.getValue())));
    Runnable hideUnused =
        () ->
            rows.forEach(
                (setting, row) ->
                    row.forEach(part -> part.setVisible(!kind().unused().contains(setting))));
    hideUnused.run();
    figure.onEdit(hideUnused);
    figure.onEdit(this::proposeComplexes);
    Stream.concat(Stream.of(figure, label), settings.values().stream())
        .forEach(field -> field.onEdit(onEdit));
  }

  /** A heat map starts with many complexes, and not with the few that were chosen for panels. */
  private void proposeComplexes() {
    Field modules = settings.get(FigureSetting.CLUSTERS);
    if (modules != null
        && modules.editor() instanceof JTextField text
        && List.of("", chosenModules).contains(text.getText())) {
      text.setText(kind().equals(OfferedFigure.MODULES) ? chosenModules : "");
    }
  }

  void choose(OfferedFigure kind) {
    kinds.setSelectedItem(kind);
  }

  /** Without an extension. */
  String fileName() {
    String modules =
        arguments().getOrDefault(FigureSetting.CLUSTERS.key(), "").replaceAll("[^\\d.]+", "-");
    return kind().fileName()
        + (modules.isEmpty() || modules.length() > LONGEST_NUMBERS ? "" : "-" + modules);
  }

  /** What is saved with the result: all but which figure is drawn, and of what. */
  Map<String, String> lastingChoices() {
    Map<String, String> choices = new LinkedHashMap<>(Map.of(label.key(), label.value().get()));
    settings.values().forEach(field -> choices.put(field.key(), field.value().get()));
    choices.remove(FigureSetting.CLUSTERS.key());
    return choices;
  }

  /** Of the command {@code export}, but for the file. */
  Map<String, String> arguments() {
    Map<String, String> arguments = new LinkedHashMap<>(kind().arguments());
    arguments.putAll(lastingChoices());
    Field modules = settings.get(FigureSetting.CLUSTERS);
    if (modules != null
        && !kind().unused().contains(FigureSetting.CLUSTERS)
        && !modules.value().get().isEmpty()) {
      arguments.put(modules.key(), modules.value().get());
    }
    return arguments;
  }

  /** Throws an {@link InputException} that names a wrong field as the dialog does. */
  void check() {
    settings.forEach(
        (setting, field) ->
            FigureSettings.USUAL.with(setting, field.value().get(), FigureSetting::title));
  }

  private OfferedFigure kind() {
    return kinds.getItemAt(kinds.getSelectedIndex());
  }

  private Field field(FigureSetting setting, String initial) {
    Field.Spec spec = new Field.Spec(setting.key(), setting.title(), setting.help(), initial);
    SettingValues accepted = setting.accepted();
    if (accepted instanceof SettingValues.Switch) {
      return spec.toggle(false, "true").orElse("false");
    }
    if (accepted instanceof SettingValues.Amount amount) {
      return amount(
              new Field.Spec(
                  spec.key(),
                  spec.label() + " (" + amount.unit() + ")",
                  spec.help(),
                  inWords(initial)),
              amount)
          .orElse(setting.usual());
    }
    if (accepted instanceof SettingValues.WordOrColumn words) {
      return colours(spec, words.words(), setting == FigureSetting.COLOUR);
    }
    return spec.text("automatic");
  }

  private static Field amount(Field.Spec spec, SettingValues.Amount amount) {
    if (amount.words().isEmpty()) {
      return spec.text("");
    }
    Field typed = spec.suggestion(amount.words().stream().map(FigureForm::inWords).toList());
    Supplier<String> value =
        () ->
            amount.words().stream()
                .filter(word -> inWords(word).equals(typed.value().get()))
                .findFirst()
                .orElseGet(typed.value());
    return new Field(typed.key(), typed.label(), typed.editor(), value);
  }

  /** Nodes take any numeric columns; the map takes one of those that complexes were compared by. */
  private Field colours(Field.Spec spec, List<String> words, boolean ofNodes) {
    List<String> columns =
        ofNodes
            ? ColumnNames.ofNumbers(result.network()).stream()
                .map(name -> Command.list(List.of(name)))
                .toList()
            : result.result().interpretation().changes().columns().stream()
                .map(Changes.Measured::column)
                .toList();
    JComboBox<String> box = Widgets.choices(String.class, FigureForm::inWords);
    Stream.of(words, columns, List.of(spec.initial()))
        .flatMap(List::stream)
        .distinct()
        .forEach(box::addItem);
    box.setSelectedItem(spec.initial());
    AtomicReference<String> value = new AtomicReference<>(spec.initial());
    if (ofNodes && columns.size() > 1) {
      box.addItem(SEVERAL);
    }
    box.addItemListener(
        event -> {
          if (event.getStateChange() != ItemEvent.SELECTED) {
            return;
          }
          if (event.getItem().equals(SEVERAL)) {
            // A combo box tells nobody of a choice that is made while it reports another.
            SwingUtilities.invokeLater(
                () -> askForSeveral(box, columns, requireNonNull(value.get())));
          } else {
            value.set(event.getItem().toString());
          }
        });
    return spec.of(box, () -> requireNonNull(value.get()));
  }

  private void askForSeveral(JComboBox<String> box, List<String> columns, String before) {
    box.hidePopup();
    box.setSelectedItem(before);
    Checklist<String> choice = new Checklist<>(columns, FigureForm::inWords, any -> false);
    JComponent content =
        Widgets.stacked(
            Widgets.dialogText("Each node is split, with a slice for each column."),
            choice.component(LIST_ROWS));
    if (actions.confirm(new Prompt("Colour by Several Columns", content, "Apply"))
        && !choice.ticked().isEmpty()) {
      box.insertItemAt(String.join(",", choice.ticked()), box.getItemCount() - 1);
      box.setSelectedIndex(box.getItemCount() - 2);
    }
  }

  private static String inWords(String value) {
    return WORDS.getOrDefault(value, value.replace("\\,", ","));
  }
}
