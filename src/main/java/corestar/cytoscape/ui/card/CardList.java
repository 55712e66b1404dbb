package corestar.cytoscape.ui.card;

import static java.util.stream.Collectors.joining;

import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.action.ChoiceListener;
import corestar.cytoscape.ui.action.ResultPart;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.numbers.Numbers;
import java.awt.BorderLayout;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;

/** The complexes of a result, best first. Until some are chosen, it offers the top three shown. */
public final class CardList {
  private static final int USUAL_TOP = 3;

  /** Thumbnails stay sharp on screens of double density. */
  private static final int PIXELS = 2 * CardRenderer.THUMBNAIL;

  private final ChoiceListener listener;
  private final Thumbnails thumbnails;
  private final CardRenderer renderer;
  private final JLabel hidden = Widgets.label("");
  private final FilterBar filters;
  private List<Card> cards;
  private List<Card> shown = List.of();

  private final JList<Card> list =
      new JList<>() {
        @Override
        protected void paintComponent(Graphics graphics) {
          int first = Math.max(0, getFirstVisibleIndex());
          thumbnails.setInView(numbers(shown.subList(first, getLastVisibleIndex() + 1)));
          super.paintComponent(graphics);
        }

        @Override
        public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
          return getFixedCellHeight() / 4;
        }
      };

  /** Draws a square picture of a cluster. */
  @FunctionalInterface
  public interface Drawing {
    Image of(int cluster, int pixels);
  }

  /** The drawing is called only by {@code painter}, and only for cards in view. */
  public CardList(List<Card> cards, Drawing drawing, Executor painter, ChoiceListener listener) {
    this.cards = cards;
    this.listener = listener;
    filters = new FilterBar(cards, this::apply);
    thumbnails = new Thumbnails(cluster -> drawing.of(cluster, PIXELS), painter, list::repaint);
    renderer = new CardRenderer(thumbnails, list.getFont());
    list.setCellRenderer(renderer);
    // With both sizes fixed, Swing measures no card, and stretches them to the width of the panel.
    list.setFixedCellHeight(renderer.cardHeight());
    list.setFixedCellWidth(CardRenderer.THUMBNAIL);
    list.getAccessibleContext().setAccessibleName("Complexes");
    Widgets.onChosen(list, list.getSelectionModel(), this::report);
    Widgets.onDoubleClick(list, listener::zoom);
    // Swing's own copy would also offer the labels as HTML, unescaped.
    list.getActionMap()
        .put(
            "copy",
            new AbstractAction() {
              @Override
              public void actionPerformed(ActionEvent event) {
                Actions.copy(
                    list.getSelectedValuesList().stream()
                        .map(Card::toString)
                        .collect(joining("\n")));
              }
            });
  }

  public JComponent component() {
    apply(filters.filter());
    hidden.setForeground(Widgets.FAINT);
    JPanel panel = Widgets.scrollingUnder(filters, list);
    panel.add(hidden, BorderLayout.SOUTH);
    return panel;
  }

  /** Takes the same complexes under other labels. */
  public void relabel(List<Card> relabelled) {
    cards = relabelled;
    apply(filters.filter());
  }

  /** Chosen cards that stay in the list stay chosen. */
  private void apply(CardFilter filter) {
    Set<Integer> chosen = Set.copyOf(numbers(list.getSelectedValuesList()));
    shown = cards.stream().filter(filter::shows).toList();
    renderer.highlight(filter.query());
    hidden.setText(
        "Showing " + Numbers.inWords(shown.size()) + " of " + Numbers.inWords(cards.size()));
    hidden.setVisible(shown.size() < cards.size());
    list.setValueIsAdjusting(true);
    list.setListData(shown.toArray(Card[]::new));
    list.setSelectedIndices(
        IntStream.range(0, shown.size())
            .filter(i -> chosen.contains(shown.get(i).cluster()))
            .toArray());
    list.setValueIsAdjusting(false);
    if (list.isSelectionEmpty()) {
      report();
    }
  }

  private void report() {
    if (list.isSelectionEmpty()) {
      listener.offer(firstShown());
    } else {
      listener.choose(ResultPart.clusters(numbers(list.getSelectedValuesList())));
    }
  }

  /** They are called the top only if no filter hides a better one. */
  private ResultPart firstShown() {
    if (shown.isEmpty()) {
      return ResultPart.NOTHING;
    }
    List<Card> first = shown.subList(0, Math.min(USUAL_TOP, shown.size()));
    boolean best = first.equals(cards.subList(0, first.size()));
    return ResultPart.clusters((best ? "Top " : "First ") + first.size(), numbers(first));
  }

  private static List<Integer> numbers(List<Card> some) {
    return some.stream().map(Card::cluster).toList();
  }
}
