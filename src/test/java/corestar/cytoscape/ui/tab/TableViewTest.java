package corestar.cytoscape.ui.tab;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.cytoscape.ui.HeardChoices;
import corestar.cytoscape.ui.Screen;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.table.JTableHeader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TableViewTest {
  private static final List<String> GENES = List.of("<html><b>CDC7", "DBF4", "MCM2", "ORC1");
  private static final ResultTable EDITS =
      new ResultTable(ResultTable.EDITS, List.of("YDL017W", "YDR052C", "YBL023C", "YML065W"), 4)
          .with(Column.SOURCE, row -> row)
          .with(Column.whole("shared_neighbours"), List.of(10, 9, 100, 50)::get)
          .with(Column.EVIDENCE, List.of(0.2, 0.95, 0.9, 0.1)::get)
          .with(Column.IS_INSERTION, row -> row % 2 == 0)
          .withLabels(GENES);

  private final HeardChoices heard = new HeardChoices();
  private final Queue<Runnable> background = new ConcurrentLinkedQueue<>();
  private final Screen screen =
      Screen.of(() -> new TableView(EDITS, GENES, background::add, heard).component());
  private final JTable table = screen.first(JTable.class);

  @BeforeEach
  void finishSorting() {
    while (!background.isEmpty()) {
      background.remove().run();
    }
  }

  @Test
  void rowsAreSortedOffTheSwingThreadAndOnlyForTheLatestClick() {
    clickHeading(0);
    clickHeading(1);
    clickHeading(1);
    assertThat(screen.column("Shared neighbours"))
        .map(String::valueOf)
        .containsExactly("100", "10", "50", "9");

    background.remove().run();
    assertThat(screen.column("Source")).startsWith("MCM2");
    finishSorting();

    assertThat(screen.column("▼ Shared neighbours"))
        .map(String::valueOf)
        .containsExactly("100", "50", "10", "9");
  }

  private void clickHeading(int column) {
    Screen.act(
        () -> {
          JTableHeader header = table.getTableHeader();
          int x = header.getHeaderRect(column).x + 1;
          header.dispatchEvent(
              new MouseEvent(header, MouseEvent.MOUSE_CLICKED, 0, 0, x, 1, 1, false));
        });
  }

  @Test
  void headingsAreWordsAndNoColumnRepeatsTheLabels() {
    assertThat(IntStream.range(0, table.getColumnCount()).mapToObj(table::getColumnName))
        .containsExactly("Source", "Shared neighbours", "Evidence", "Edit");
  }

  @Test
  void insertionsThenDeletionsComeInGeneNamesWithTheBestEvidenceFirst() {
    assertThat(screen.column("Source")).containsExactly("MCM2", GENES.get(0), "ORC1", "DBF4");
  }

  @Test
  void numbersSortBySizeAndAChosenRowKeepsItsPlaceInTheResult() {
    clickHeading(1);
    finishSorting();
    Screen.act(() -> table.setRowSelectionInterval(0, 0));

    assertThat(heard.offered.arguments()).isEqualTo(Map.of("table", "edits", "rows", "2"));
  }

  @Test
  void aSearchFindsGeneNamesAndIdentifiers() {
    screen.search("dbf4, YBL023");
    finishSorting();

    assertThat(screen.column("Source")).containsExactly("MCM2", "DBF4");
  }

  @Test
  void aNameIsNeverTakenForHtml() {
    JComponent cell =
        Screen.onSwing(() -> (JComponent) table.prepareRenderer(table.getCellRenderer(1, 0), 1, 0));

    assertThat(cell.getClientProperty(BasicHTML.propertyKey)).isNull();
  }
}
