package corestar.cytoscape.ui.tab;

import static corestar.cytoscape.ui.widget.Widgets.GAP;

import corestar.analysis.report.HubMeasure;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.ui.action.ChoiceListener;
import corestar.cytoscape.ui.action.ResultPart;
import corestar.cytoscape.ui.widget.Query;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.numbers.Numbers;
import corestar.result.HubOutcome;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SpinnerNumberModel;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;

/** The top hubs by the measure that the user picks. The buttons act on all of them. */
public final class HubList {
  private static final int RANK = 0;
  private static final int NAME = 1;
  private static final int FIRST_MEASURE = 2;
  private static final Color AGREEING = new Color(0xd9efe6);

  private final ChoiceListener listener;
  private final SpinnerNumberModel count;
  private final JComboBox<HubMeasure> rankBy = Widgets.choices(HubMeasure.class, HubMeasure::title);
  private final Model model = new Model();
  private final JTable table = new JTable();
  private final JTextArea note = Widgets.paragraph("");
  private final JPanel outdated = new JPanel(new BorderLayout(GAP, 0));
  private final Map<String, String> topOfRun;
  private HubRanking ranking;
  private List<HubMeasure> measures = List.of();
  private Query query = Query.EVERYTHING;
  private List<HubRanking.Line> lines = List.of();

  /**
   * Starts with the measure and top of the run. There must be a node to rank.
   *
   * @param rerun repeats a run of Find Hubs for another top
   */
  public HubList(HubRanking ranking, ChoiceListener listener, Consumer<ResultPart> rerun) {
    HubMeasure measure = ranking.ranking().rankedBy();
    int top = ranking.ranking().top().orElse(HubMeasure.USUAL_TOP);
    this.ranking = ranking;
    this.listener = listener;
    int nodes = ranking.ranking().stars().size();
    this.count = new SpinnerNumberModel(Math.min(top, nodes), 1, nodes, 1);
    ranking.measures().forEach(rankBy::addItem);
    rankBy.setSelectedItem(measure);
    topOfRun = topHubs().arguments();
    outdated.add(
        Widgets.paragraph(
            "The methods paragraph and columns are still for the top "
                + top()
                + " by "
                + measure.title()
                + "."));
    outdated.add(
        Widgets.row(
            Widgets.button(
                "Update", "Runs Find Hubs again for this list.", () -> rerun.accept(topHubs()))),
        BorderLayout.EAST);
  }

  public JComponent component() {
    table.setModel(model);
    Widgets.shrinkFont(table);
    table.setDefaultRenderer(Object.class, Widgets.plain(new Cells()));
    table.getTableHeader().setReorderingAllowed(false);
    table.getTableHeader().setToolTipText("Click a measure to rank by it.");
    Widgets.onHeadingClick(table, column -> measureIn(column).ifPresent(rankBy::setSelectedItem));
    Widgets.onChosen(table, table.getSelectionModel(), this::selectChosen);
    Widgets.onDoubleClick(table, listener::zoom);
    count.addChangeListener(event -> update());
    rankBy.addActionListener(event -> update());
    update();
    JPanel notes = new JPanel(new BorderLayout());
    notes.add(note, BorderLayout.NORTH);
    notes.add(outdated);
    JPanel list = new JPanel(new BorderLayout());
    list.add(new JScrollPane(table));
    list.add(notes, BorderLayout.SOUTH);
    return Widgets.stacked(
        controls(), Widgets.small(Query.field("Find a gene", this::search)), list);
  }

  /** Takes the same ranking under other labels. */
  public void relabel(HubRanking relabelled) {
    ranking = relabelled;
    update();
  }

  private JComponent controls() {
    return Widgets.row(
        Widgets.labelled("Top", "How many hubs to list.", Widgets.small(Widgets.spinner(count))),
        Widgets.labelled("by", "The measure that picks the hubs.", Widgets.small(rankBy)),
        Widgets.small(
            Widgets.button(
                "Select",
                "Selects the top hubs in the network, and no other node.",
                this::selectTop)));
  }

  private void search(Query typed) {
    query = typed;
    update();
  }

  private void selectTop() {
    table.clearSelection();
    listener.select(topHubs().selection());
  }

  private void update() {
    table.clearSelection();
    lines = ranking.lines(measure(), top(), query);
    measures = Stream.concat(ranking.voting().stream(), Stream.of(measure())).distinct().toList();
    model.fireTableStructureChanged();
    Widgets.fitColumns(table);
    showNote();
    listener.offer(topHubs());
  }

  private void showNote() {
    int tied = ranking.tiedOut(measure(), top());
    boolean settled = ranking.isSettled(measure(), top());
    note.setForeground(settled ? Widgets.FAINT : Widgets.CAUTION);
    note.setText(
        "Shaded: in the top "
            + top()
            + " by that measure."
            + (tied == 0 ? "" : " The last place is a tie with " + Numbers.inWords(tied) + " more.")
            + (settled ? "" : " This top is not proven."));
    // The methods paragraph of a plain star result names no top.
    boolean ofHubs = ranking.ranking() instanceof HubOutcome;
    outdated.setVisible(ofHubs && !topHubs().arguments().equals(topOfRun));
  }

  private void selectChosen() {
    int[] nodes = IntStream.of(table.getSelectedRows()).map(i -> lines.get(i).node()).toArray();
    if (nodes.length > 0) {
      listener.select(result -> Selection.ofSubgraph(result, nodes));
    }
  }

  private ResultPart topHubs() {
    return ResultPart.topHubs(ranking.ranking(), top(), measure());
  }

  private int top() {
    return count.getNumber().intValue();
  }

  private HubMeasure measure() {
    return rankBy.getItemAt(rankBy.getSelectedIndex());
  }

  private Optional<HubMeasure> measureIn(int column) {
    int index = column - FIRST_MEASURE;
    return index >= 0 && index < measures.size()
        ? Optional.of(measures.get(index))
        : Optional.empty();
  }

  /** Eight columns must fit in a side panel. */
  private static String heading(HubMeasure measure) {
    return switch (measure) {
      case STAR -> "Star";
      case DEGREE -> "Deg.";
      case BETWEENNESS -> "Betw.";
      case CLOSENESS -> "Close.";
      case HARMONIC_CLOSENESS -> "Harm.";
      case WEIGHTED_DEGREE -> "Weight";
      default -> Widgets.heading(measure.title());
    };
  }

  private final class Model extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return lines.size();
    }

    @Override
    public int getColumnCount() {
      return FIRST_MEASURE + measures.size() + 1;
    }

    @Override
    public String getColumnName(int column) {
      return switch (column) {
        case RANK -> "#";
        case NAME -> "Hub";
        default -> measureIn(column).map(HubList::heading).orElse("Agree");
      };
    }

    @Override
    public String getValueAt(int index, int column) {
      HubRanking.Line line = lines.get(index);
      return switch (column) {
        case RANK -> Integer.toString(line.rank());
        case NAME -> ranking.label(line.node());
        default ->
            measureIn(column)
                .map(measure -> ranking.value(line.node(), measure))
                .orElse(line.agreeing().size() + "/" + ranking.voting().size());
      };
    }
  }

  private final class Cells extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object text, boolean chosen, boolean focused, int index, int column) {
      HubRanking.Line line = lines.get(index);
      Optional<HubMeasure> measure = measureIn(column);
      setBackground(measure.filter(line.agreeing()::contains).isPresent() ? AGREEING : Color.WHITE);
      super.getTableCellRendererComponent(owner, text, chosen, false, index, column);
      if (measure.isEmpty() && line.agreeing().size() == ranking.voting().size()) {
        setFont(getFont().deriveFont(Font.BOLD));
      }
      setHorizontalAlignment(column == NAME ? LEADING : TRAILING);
      setToolTipText(
          Widgets.tooltip(
              measure
                  .map(by -> "Rank " + ranking.rank(line.node(), by) + " by " + by.title())
                  .orElse(ranking.identifier(line.node()))));
      return this;
    }
  }
}
