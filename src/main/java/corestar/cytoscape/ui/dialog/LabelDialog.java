package corestar.cytoscape.ui.dialog;

import corestar.analysis.Option;
import corestar.cytoscape.command.Commands;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.action.ColumnNames;
import corestar.cytoscape.ui.widget.Prompt;
import java.util.Map;

/** Asks which node column names the proteins of a result. */
public final class LabelDialog {
  private LabelDialog() {}

  public static void open(Stored result, Actions actions) {
    Field column = field(result, actions);
    FieldGrid grid = new FieldGrid(0);
    grid.addField(column);
    if (actions.confirm(new Prompt("Label Proteins", grid, "Apply"))) {
      actions.run("settings", result, Map.of(column.key(), column.value().get()));
    }
  }

  static Field field(Stored result, Actions actions) {
    return new Field.Spec(
            Option.LABEL.key(),
            "Labels",
            "The node column that names proteins on cards, in tables and in figures.",
            actions.commands().labelColumn(result).orElse(""))
        .choice(Form.withEmpty(ColumnNames.forLabels(result.network())), Map.of("", "Automatic"))
        .orElse(Commands.AUTOMATIC);
  }
}
