package corestar.cytoscape.ui.panel;

import static corestar.cytoscape.ui.widget.Widgets.GAP;

import corestar.analysis.Analysis;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.table.ResultColumn;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.graph.InputException;
import corestar.result.AnalysisResult;
import java.awt.BorderLayout;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.jspecify.annotations.Nullable;

/**
 * Shows the results of the current network. It reads them off the Swing thread, and keeps a page,
 * with what the user has chosen on it, for as long as it shows the same result.
 */
public final class ResultsPanel extends JPanel {
  private static final String NO_NETWORK =
      "Open a network first, or try Apps > CoreStar > Open Sample Network.";
  private static final String NO_RESULT =
      "Neither changes your style or layout. The published models are in Apps > CoreStar.";

  private final Actions actions;
  private final JPanel top = new JPanel(new BorderLayout(GAP / 2, 0));
  private final AtomicBoolean readingWaits = new AtomicBoolean();
  private volatile @Nullable ResultPage page;
  private volatile boolean explains;

  // Only tasks that run in turn use these three.
  private @Nullable Identity latest;
  private @Nullable Identity picked;
  private @Nullable ResultContent content;

  /**
   * What tells a result from all others, however it is corrected or relabelled. It has the
   * network's number only, so that a closed network can be freed.
   */
  private record Identity(long network, Analysis analysis, String namespace, long finished) {
    static Identity of(Stored result) {
      return new Identity(
          result.network().getSUID(), result.analysis(), result.namespace(), result.finished());
    }
  }

  public ResultsPanel(Actions actions) {
    super(new BorderLayout(0, GAP / 4));
    this.actions = actions;
    setBorder(BorderFactory.createEmptyBorder(GAP / 4, GAP / 2, GAP / 4, GAP / 2));
  }

  /** The result on the page. */
  public Optional<Stored> shown() {
    return Optional.ofNullable(page).map(ResultPage::result);
  }

  /** Of what is chosen on the page. */
  public void exportFigure() {
    Optional.ofNullable(page).ifPresent(ResultPage::exportFigure);
  }

  /** From any thread. It explains the selected node, if there is just one. */
  public void followSelection(CyNetwork network, Collection<CyNode> selected) {
    onPageOf(
        network,
        open -> {
          OptionalInt node =
              selected.size() == 1
                  ? Selection.nodeOf(open.result(), selected.iterator().next())
                  : OptionalInt.empty();
          SwingUtilities.invokeLater(() -> open.follow(node));
        });
  }

  /** From any thread. It first turns to the network's latest complexes, if it shows none. */
  public void explain(CyNetwork network, CyNode node) {
    actions.inTurn(
        () -> {
          if (content == null || content.cards().isEmpty()) {
            actions.commands().resultsOf(network).stream()
                .filter(result -> result.analysis().findsClusters())
                .findFirst()
                .ifPresent(result -> picked = Identity.of(result));
          }
          read(
              () ->
                  onPageOf(
                      network,
                      open -> {
                        OptionalInt id = Selection.nodeOf(open.result(), node);
                        SwingUtilities.invokeLater(() -> open.explain(id));
                      }));
        });
  }

  /** From any thread. It goes to the card of a complex that was chosen in the map. */
  public void followBubble(CyNetwork network, int cluster) {
    onPageOf(network, open -> SwingUtilities.invokeLater(() -> open.mark(cluster)));
  }

  /** Whether the current network has a result that can explain its proteins. */
  public boolean explains() {
    return explains;
  }

  private void onPageOf(CyNetwork network, Consumer<ResultPage> action) {
    actions.inTurn(
        () ->
            Optional.ofNullable(page)
                .filter(open -> open.result().network().equals(network))
                .ifPresent(action));
  }

  /**
   * From any thread. If there is a result or a fault to see, the Swing thread then runs the action.
   */
  public void refresh(Runnable onResult) {
    actions.inTurn(() -> read(onResult));
  }

  /** A script may edit a network thousands of times, and one reading answers all that wait. */
  public void refresh() {
    if (!readingWaits.getAndSet(true)) {
      actions.inTurn(
          () -> {
            readingWaits.set(false);
            read(() -> {});
          });
    }
  }

  private void read(Runnable onResult) {
    Optional<CyNetwork> network = actions.currentNetwork();
    try {
      List<Stored> results = network.map(actions.commands()::resultsOf).orElse(List.of());
      explains =
          results.stream()
              .anyMatch(result -> result.analysis().findsClusters() && !result.isPart());
      if (results.isEmpty()) {
        content = null;
        Optional<Long> before =
            Optional.ofNullable(latest)
                .map(Identity::network)
                .filter(suid -> network.filter(it -> it.getSUID().equals(suid)).isEmpty());
        SwingUtilities.invokeLater(
            () -> showStart(network.isPresent() ? NO_RESULT : NO_NETWORK, before));
      } else {
        readOneOf(results);
        SwingUtilities.invokeLater(onResult);
      }
    } catch (InputException e) {
      content = null;
      SwingUtilities.invokeLater(
          () -> showStart(Widgets.sentence(e.getMessage()), Optional.empty()));
      SwingUtilities.invokeLater(onResult);
    }
  }

  /** The user's pick holds until another result is the latest. */
  private void readOneOf(List<Stored> results) {
    if (!Identity.of(results.get(0)).equals(latest)) {
      latest = Identity.of(results.get(0));
      picked = latest;
    }
    int index = Math.max(0, results.stream().map(Identity::of).toList().indexOf(picked));
    AnalysisResult source = results.get(index).result();
    Stored result = actions.commands().labelled(results.get(index));
    if (content == null || !content.isOf(source, result)) {
      content = ResultContent.of(source, result);
    }
    ResultContent read = content;
    Optional<String> change = actions.commands().changeSince(result);
    SwingUtilities.invokeLater(() -> show(read, change, chooser(results, index)));
  }

  private void show(ResultContent read, Optional<String> change, JComponent chooser) {
    ResultPage next = page;
    if (next == null || !Identity.of(next.result()).equals(Identity.of(read.stored()))) {
      next = new ResultPage(read, actions);
      removeAll();
      add(next);
      add(top, BorderLayout.NORTH);
      page = next;
    }
    next.update(read, change);
    top.removeAll();
    top.add(StartButtons.compact(actions, read.stored().network()), BorderLayout.WEST);
    top.add(chooser);
    revalidate();
    repaint();
  }

  private JComponent chooser(List<Stored> results, int index) {
    JComboBox<String> chooser = Widgets.choices(String.class, name -> name);
    results.forEach(result -> chooser.addItem(name(result)));
    chooser.setSelectedIndex(index);
    chooser.addActionListener(
        event -> {
          Identity wanted = Identity.of(results.get(chooser.getSelectedIndex()));
          actions.inTurn(
              () -> {
                picked = wanted;
                read(() -> {});
              });
        });
    chooser.setToolTipText("The results of this network, the latest first.");
    chooser.getAccessibleContext().setAccessibleName("Result");
    chooser.setVisible(results.size() > 1);
    return Widgets.small(chooser);
  }

  /** It offers the way back to the network whose result was shown before, as from a subnetwork. */
  private void showStart(String message, Optional<Long> before) {
    page = null;
    top.removeAll();
    removeAll();
    add(StartButtons.page(actions, message));
    before
        .flatMap(suid -> StartButtons.back(actions, suid))
        .ifPresent(back -> add(back, BorderLayout.SOUTH));
    revalidate();
    repaint();
  }

  private static String name(Stored result) {
    boolean usual = result.namespace().equals(ResultColumn.DEFAULT_NAMESPACE);
    String title =
        switch (result.analysis()) {
          case FIND -> "Complexes";
          case HUBS -> "Hubs";
          default -> result.analysis().title();
        };
    return title + (usual ? "" : " (" + result.namespace() + ")");
  }
}
