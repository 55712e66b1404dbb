package corestar.cytoscape.ui.action;

import corestar.cytoscape.table.ResultColumn;
import corestar.cytoscape.table.UserColumn;
import java.util.List;
import java.util.function.Predicate;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyTable;

/** The columns to offer in a list, in alphabetical order and without CoreStar's own. */
public final class ColumnNames {
  private ColumnNames() {}

  public static List<String> in(CyTable table, Predicate<UserColumn> fits) {
    return UserColumn.allIn(table).stream()
        .filter(fits)
        .map(UserColumn::name)
        .filter(name -> !name.startsWith(ResultColumn.DEFAULT_NAMESPACE + "::"))
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }

  public static List<String> forLabels(CyNetwork network) {
    return in(network.getDefaultNodeTable(), column -> column.column().getType() == String.class);
  }

  public static List<String> ofNumbers(CyNetwork network) {
    return in(network.getDefaultNodeTable(), UserColumn::isNumeric);
  }
}
