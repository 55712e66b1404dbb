package corestar.cytoscape.ui.panel;

import static corestar.cytoscape.ui.widget.Widgets.GAP;
import static java.util.stream.Collectors.joining;

import corestar.analysis.Option;
import corestar.analysis.report.HubMeasure;
import corestar.analysis.report.ResultTable;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.action.ChoiceListener;
import corestar.cytoscape.ui.action.ResultPart;
import corestar.cytoscape.ui.card.CardList;
import corestar.cytoscape.ui.tab.ChartView;
import corestar.cytoscape.ui.tab.HubList;
import corestar.cytoscape.ui.tab.TableView;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.figure.Thumbnail;
import corestar.figure.subject.ComplexSubject;
import corestar.result.methods.MethodsParagraph;
import corestar.result.present.ResultReport;
import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;

/** One result in the panel: its header, its tabs, and the buttons that act on what is chosen. */
final class ResultPage extends JPanel {

  private final ResultReport report;
  private final Actions actions;
  private final ResultHeader header;
  private final ResultButtons buttons;
  private final JTabbedPane tabs = new JTabbedPane();

  /** What to do when a tab comes to the front, in the order of the tabs. */
  private final List<Runnable> onFront = new ArrayList<>();

  private final List<Runnable> onRelabel = new ArrayList<>();
  private volatile ResultContent content;

  ResultPage(ResultContent content, Actions actions, Runnable onLabels) {
    super(new BorderLayout(0, GAP / 4));
    this.content = content;
    this.report = content.result().report();
    this.actions = actions;
    header =
        new ResultHeader(content.result(), () -> actions.run("rerun", content.result(), Map.of()));
    buttons = new ResultButtons(content.result(), actions);
    JPanel footer = new JPanel(new BorderLayout(0, GAP / 4));
    footer.add(new AppearanceBar(content.result(), actions, onLabels), BorderLayout.NORTH);
    footer.add(buttons);
    addTabs();
    tabs.addChangeListener(event -> onFront.get(tabs.getSelectedIndex()).run());
    onFront.get(0).run();
    add(header, BorderLayout.NORTH);
    add(tabs);
    add(footer, BorderLayout.SOUTH);
  }

  Stored result() {
    return content.result();
  }

  /** Takes the same result again. What the user has chosen stays, also under other labels. */
  void update(ResultContent again) {
    if (!again.labels().equals(content.labels())) {
      content = again;
      onRelabel.forEach(Runnable::run);
    }
  }

  void showChange(Optional<String> sentence) {
    header.showChange(sentence);
  }

  void exportFigure() {
    buttons.exportFigure();
  }

  private void addTabs() {
    if (!content.cards().isEmpty()) {
      addTab("Complexes", this::cards);
    }
    if (content.hubs().isPresent()) {
      addTab("Hubs", this::hubs);
    }
    report.resultTables().stream()
        .filter(table -> !table.name().equals(ResultTable.HUBS))
        .sorted(
            Comparator.comparing(
                table -> !table.name().equals(content.result().mainTable().name())))
        .forEach(table -> addTab(title(table), tab -> table(table, tab)));
    if (!content.result().result().evaluation().charts().isEmpty()) {
      addTab(
          "Charts",
          tab -> new ChartView(content.result().result().evaluation().charts()).component());
    }
    addTab("Summary", tab -> summary());
  }

  private JComponent cards(ChoiceListener tab) {
    ComplexSubject complexes = content.complexes().orElseThrow();
    CardList.Drawing drawing = (cluster, pixels) -> Thumbnail.of(complexes, cluster, pixels);
    CardList list = new CardList(content.cards(), drawing, actions.painter(), tab);
    onRelabel.add(() -> list.relabel(content.cards()));
    return list.component();
  }

  private JComponent hubs(ChoiceListener tab) {
    HubMeasure measure =
        report.figures().get("rankedBy") instanceof String key
            ? HubMeasure.of(key)
            : HubMeasure.STAR;
    int top =
        report.figures().get("parameters") instanceof Map<?, ?> parameters
                && parameters.get(Option.TOP.key()) instanceof Number asked
            ? asked.intValue()
            : HubMeasure.USUAL_TOP;
    HubList list =
        new HubList(
            content.hubs().orElseThrow(),
            measure,
            top,
            tab,
            part -> actions.run("rerun", result(), part.arguments()));
    onRelabel.add(() -> list.relabel(content.hubs().orElseThrow()));
    return list.component();
  }

  private JComponent table(ResultTable table, ChoiceListener tab) {
    TableView view =
        new TableView(table, content.labels(), content.result().analysis().findsClusters(), tab);
    onRelabel.add(() -> view.relabel(content.labels()));
    return view.component();
  }

  private String title(ResultTable table) {
    boolean ranking =
        content.result().analysis().ranksNodes() && table.name().equals(ResultTable.NODES);
    return ranking ? "Ranking" : Widgets.heading(table.name());
  }

  /** Its content is made when it is first shown, since most tabs never are. */
  private void addTab(String title, Function<ChoiceListener, JComponent> maker) {
    JPanel holder = new JPanel(new BorderLayout());
    TabListener listener = new TabListener(holder);
    tabs.addTab(title, holder);
    onFront.add(
        () -> {
          if (holder.getComponentCount() == 0) {
            holder.add(maker.apply(listener));
          }
          buttons.actOn(listener.offered);
        });
  }

  private JComponent summary() {
    String warnings =
        content.result().result().warnings().stream()
            .map("\n\nWarning: "::concat)
            .collect(joining());
    JTextArea text =
        Widgets.paragraph(
            String.join("\n\n", report.sentences())
                + warnings
                + "\n\nMethods: "
                + MethodsParagraph.of(content.result().result()));
    text.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
    return new JScrollPane(text);
  }

  /** Each tab keeps its own choice, and the buttons follow the tab in front. */
  private final class TabListener implements ChoiceListener {
    private final JComponent holder;
    private ResultPart offered = ResultPart.WHOLE;
    private Function<Stored, Selection> selected = offered.selection();

    TabListener(JComponent holder) {
      this.holder = holder;
    }

    @Override
    public void offer(ResultPart part) {
      offered = part;
      if (tabs.getSelectedComponent() == holder) {
        buttons.actOn(part);
      }
    }

    @Override
    public void select(Function<Stored, Selection> selection) {
      selected = selection;
      actions.select(result(), selection);
    }

    /** The user may have selected something else in the view since choosing here. */
    @Override
    public void zoom() {
      select(selected);
      actions.zoomToSelection();
    }
  }
}
