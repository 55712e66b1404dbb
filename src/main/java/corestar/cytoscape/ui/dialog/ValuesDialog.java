package corestar.cytoscape.ui.dialog;

import corestar.analysis.Option;
import corestar.cytoscape.command.Command;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.action.ColumnNames;
import corestar.cytoscape.ui.widget.Checklist;
import corestar.cytoscape.ui.widget.Prompt;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.evaluation.change.Changes;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;

/** Asks which node columns hold the fold changes that complexes are to be compared by. */
public final class ValuesDialog {
  private static final int ROWS = 10;

  private ValuesDialog() {}

  public static void open(Stored result, Actions actions) {
    List<String> inUse =
        result.result().interpretation().changes().columns().stream()
            .map(Changes.Measured::column)
            .toList();
    List<String> columns = ColumnNames.ofNumbers(result.network());
    Checklist<String> choice = new Checklist<>(columns, column -> column, inUse::contains);
    JComponent content =
        columns.isEmpty()
            ? Widgets.dialogText(
                "This network has no numeric node column. Import your fold changes with File > Import > Table from File, and come back.")
            : Widgets.stacked(
                Widgets.dialogText(
                    "Tick the columns of log fold changes. Each complex is compared with the other proteins of the network. Its members tend to move together anyway, so this ranks complexes, and is no test across samples."),
                choice.component(ROWS));
    if (actions.confirm(new Prompt("Which Complexes Changed", content, "Compare"))
        && !(choice.ticked().isEmpty() && inUse.isEmpty())) {
      String values = choice.ticked().isEmpty() ? "none" : Command.list(choice.ticked());
      actions.run("changes", result, Map.of(Option.VALUE_COLUMNS.key(), values));
    }
  }
}
