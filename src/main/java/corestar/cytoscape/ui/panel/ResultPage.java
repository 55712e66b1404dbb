package corestar.cytoscape.ui.panel;

import static corestar.cytoscape.ui.widget.Widgets.GAP;

import corestar.cytoscape.result.Selection;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.action.ChoiceListener;
import corestar.cytoscape.ui.action.ResultPart;
import corestar.cytoscape.ui.card.CardContent;
import corestar.cytoscape.ui.card.CardTab;
import corestar.cytoscape.ui.tab.HubList;
import corestar.cytoscape.ui.tab.HubRanking;
import corestar.cytoscape.ui.tab.TableTab;
import corestar.cytoscape.ui.widget.Widgets;
import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** One result in the panel: notices, three tabs, and the buttons that act on what is chosen. */
final class ResultPage extends JPanel {
  private final Actions actions;
  private final Notices notices;
  private final ResultButtons buttons;
  private final JTabbedPane tabs = Widgets.small(new JTabbedPane());
  private final List<Tab> all = new ArrayList<>();
  private final Optional<CardTab> complexes;
  private volatile ResultContent content;

  ResultPage(ResultContent first, Actions actions) {
    super(new BorderLayout());
    this.content = first;
    this.actions = actions;
    notices =
        new Notices(
            () -> actions.run("rerun", result(), Map.of()),
            () -> tabs.setSelectedIndex(tabs.getTabCount() - 1));
    buttons = new ResultButtons(this::result, first.stored().analysis(), actions);
    complexes = first.cards().map(this::addComplexes);
    first.hubs().ifPresent(this::addHubs);
    addTables();
    addSummary();
    tabs.addChangeListener(event -> front().refresh());
    front().refresh();
    add(notices, BorderLayout.NORTH);
    add(tabs);
    add(buttons, BorderLayout.SOUTH);
  }

  Stored result() {
    return content.stored();
  }

  /**
   * Takes the same result again, perhaps corrected or relabelled. What the user has chosen stays.
   */
  void update(ResultContent again, Optional<String> changeSince) {
    content = again;
    notices.show(again, changeSince);
    front().refresh();
  }

  void exportFigure() {
    buttons.exportFigure();
  }

  /** Takes the one node that is selected in the network, if it is just one. */
  void follow(OptionalInt node) {
    complexes.ifPresent(cards -> cards.follow(node));
  }

  /** Empty for a node that was not analysed. */
  void explain(OptionalInt node) {
    tabs.setSelectedIndex(0);
    complexes.ifPresent(cards -> node.ifPresentOrElse(cards::explain, cards::explainUnknown));
  }

  void mark(int cluster) {
    complexes.ifPresent(cards -> cards.mark(cluster));
  }

  private CardTab addComplexes(CardContent first) {
    Tab tab = new Tab();
    CardTab cards = new CardTab(first, actions, tab);
    tab.add("Complexes", cards.component(), now -> now.cards().ifPresent(cards::update));
    return cards;
  }

  private void addHubs(HubRanking first) {
    Tab tab = new Tab();
    HubList hubs =
        new HubList(first, tab, part -> actions.run("rerun", result(), part.arguments()));
    tab.add("Hubs", hubs.component(), now -> now.hubs().ifPresent(hubs::relabel));
  }

  private void addTables() {
    Tab tab = new Tab();
    TableTab tables = new TableTab(actions.painter(), tab);
    tab.add(
        "Tables",
        tables.component(),
        now ->
            tables.show(
                now.tables(), now.stored().result().evaluation().charts(), now.stored().labels()));
  }

  private void addSummary() {
    JTextArea text = Widgets.paragraph("");
    text.setBorder(BorderFactory.createEmptyBorder(GAP / 2, GAP / 2, GAP / 2, GAP / 2));
    new Tab().add("Summary", new JScrollPane(text), now -> text.setText(now.summary()));
  }

  private Tab front() {
    return all.get(tabs.getSelectedIndex());
  }

  /** Each tab keeps its own choice, and takes new content only when it is in front. */
  private final class Tab implements ChoiceListener {
    private Consumer<ResultContent> update = any -> {};
    private @Nullable ResultContent shown;
    private ResultPart offered = ResultPart.WHOLE;
    private Function<Stored, Selection> selected = offered.selection();

    void add(String title, JComponent view, Consumer<ResultContent> onContent) {
      update = onContent;
      all.add(this);
      tabs.addTab(title, view);
    }

    @SuppressWarnings("ReferenceEquality") // The panel hands in the same one until it changes.
    void refresh() {
      if (shown != content) {
        shown = content;
        update.accept(content);
      }
      buttons.actOn(offered);
    }

    @Override
    public void offer(ResultPart part) {
      offered = part;
      if (shown != null && equals(front())) {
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
