package corestar.cytoscape.ui.card;

import static java.util.stream.Collectors.joining;

import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.action.ChoiceListener;
import corestar.cytoscape.ui.action.ResultPart;
import corestar.cytoscape.ui.card.CardRenderer.Row;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.figure.settings.ModuleId;
import corestar.result.AnalysisResult;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** Cards that can be chosen and unfolded. Until some are chosen, it offers the first three. */
final class CardList {
  private static final int USUAL_TOP = 3;
  private static final int SCROLL_STEP = 20;

  private final ChoiceListener listener;
  private final Owner owner;
  private final Set<ModuleId> unfolded = new HashSet<>();
  private final Set<ModuleId> withParts = new HashSet<>();
  private final JList<Row> list = new Rows();
  private CardRenderer renderer;
  private Thumbnails thumbnails;
  private CardText text;
  private List<Card> best = List.of();
  private List<Row> cards = List.of();
  private List<Row> rows = List.of();
  private boolean filling;

  /** What a click on a card can ask for. */
  interface Owner {
    void explain(int node);

    /** Of the chosen cards, and the protein under the mouse. */
    JPopupMenu menu(List<Card> chosen, OptionalInt node);
  }

  CardList(
      AnalysisResult result,
      Function<Runnable, Thumbnails> drawing,
      ChoiceListener listener,
      Owner owner) {
    this.listener = listener;
    this.owner = owner;
    Widgets.shrinkFont(list);
    describe(result, drawing);
    list.getAccessibleContext().setAccessibleName("Complexes");
    Widgets.onChosen(list, list.getSelectionModel(), this::report);
    Widgets.onDoubleClick(list, listener::zoom);
    // The height of an unfolded card depends on its width.
    Widgets.onResize(
        list,
        () -> {
          list.setFixedCellHeight(1);
          list.setFixedCellHeight(-1);
        });
    onKey(KeyEvent.VK_RIGHT, () -> foldChosen(true));
    onKey(KeyEvent.VK_LEFT, () -> foldChosen(false));
    onKey(KeyEvent.VK_CONTEXT_MENU, this::showMenuAtChoice);
    // Swing's own copy would also offer the labels as HTML, unescaped.
    list.getActionMap()
        .put(
            "copy",
            new AbstractAction() {
              @Override
              public void actionPerformed(ActionEvent event) {
                Actions.copy(asText(chosen()));
              }
            });
  }

  JComponent component() {
    return new JScrollPane(list);
  }

  /** Takes the result that the next cards are of. */
  void describe(AnalysisResult result, Function<Runnable, Thumbnails> drawing) {
    text = new CardText(result);
    best = Card.allOf(result);
    thumbnails = drawing.apply(list::repaint);
    renderer = new CardRenderer(text, thumbnails, list.getFont());
    list.setCellRenderer(renderer);
  }

  /** Chosen cards that stay in the list stay chosen, and unfolded ones unfolded. */
  void show(List<Card> shown, String column, BitSet sought) {
    cards = shown.stream().map(card -> new Row(card, false, false, column, sought)).toList();
    fill(Set.copyOf(ids(chosen())));
  }

  /** Makes a card the chosen one, when its nodes are selected already. */
  void mark(int cluster) {
    fill(Set.of(ModuleId.whole(cluster)));
    scrollTo(cluster);
  }

  void scrollToTop() {
    list.ensureIndexIsVisible(0);
  }

  void scrollTo(int cluster) {
    IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).card().id().equals(ModuleId.whole(cluster)))
        .findFirst()
        .ifPresent(list::ensureIndexIsVisible);
  }

  /** A line for each card, with tabs between its parts. */
  String asText(List<Card> some) {
    return some.stream().map(card -> String.join("\t", text.plain(card))).collect(joining("\n"));
  }

  private void fill(Set<ModuleId> chosen) {
    rows = cards.stream().flatMap(this::rowsOf).toList();
    filling = true;
    list.setListData(rows.toArray(Row[]::new));
    list.setSelectedIndices(
        IntStream.range(0, rows.size())
            .filter(i -> chosen.contains(rows.get(i).card().id()))
            .toArray());
    filling = false;
    listener.offer(list.isSelectionEmpty() ? firstShown() : ResultPart.modules(ids(chosen())));
  }

  private Stream<Row> rowsOf(Row row) {
    List<Card> parts = withParts.contains(row.card().id()) ? row.card().parts() : List.of();
    return Stream.concat(Stream.of(row.card()), parts.stream())
        .map(
            card ->
                new Row(
                    card,
                    unfolded.contains(card.id()),
                    withParts.contains(card.id()),
                    row.column(),
                    row.sought()));
  }

  /** The keys open or close both the text and the parts. */
  private void foldChosen(boolean open) {
    for (Set<ModuleId> state : List.of(unfolded, withParts)) {
      ids(chosen()).forEach(open ? state::add : state::remove);
    }
    fill(Set.copyOf(ids(chosen())));
  }

  private void report() {
    if (filling) {
      return;
    }
    if (list.isSelectionEmpty()) {
      listener.offer(firstShown());
    } else {
      listener.choose(ResultPart.modules(ids(chosen())));
    }
  }

  /** They are called the top only if no filter or order puts others in their place. */
  private ResultPart firstShown() {
    List<ModuleId> first = ids(cards.stream().limit(USUAL_TOP).map(Row::card).toList());
    boolean top = first.equals(ids(best.subList(0, first.size())));
    return first.isEmpty()
        ? ResultPart.NOTHING
        : ResultPart.modules((top ? "Top " : "First ") + first.size(), first);
  }

  private List<Card> chosen() {
    return list.getSelectedValuesList().stream().map(Row::card).toList();
  }

  private void showMenuAtChoice() {
    if (!list.isSelectionEmpty()) {
      Point corner = list.indexToLocation(list.getSelectedIndex());
      owner.menu(chosen(), OptionalInt.empty()).show(list, CardRenderer.THUMBNAIL, corner.y);
    }
  }

  private void onKey(int key, Runnable action) {
    list.registerKeyboardAction(
        event -> action.run(), KeyStroke.getKeyStroke(key, 0), JComponent.WHEN_FOCUSED);
  }

  private static List<ModuleId> ids(List<Card> some) {
    return some.stream().map(Card::id).toList();
  }

  private final class Rows extends JList<Row> {
    @Override
    protected void paintComponent(Graphics graphics) {
      List<Row> inView =
          rows.subList(Math.max(0, getFirstVisibleIndex()), getLastVisibleIndex() + 1);
      thumbnails.setInView(ids(inView.stream().map(Row::card).toList()));
      super.paintComponent(graphics);
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
      return SCROLL_STEP;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
      return true;
    }

    /** A click on a link must not first change which cards are chosen. */
    @Override
    protected void processMouseEvent(MouseEvent event) {
      int index = locationToIndex(event.getPoint());
      Optional<Span> link = linkAt(event).filter(any -> SwingUtilities.isLeftMouseButton(event));
      if (event.isPopupTrigger() && index >= 0) {
        showMenu(index, event);
      } else if (link.isEmpty()) {
        // The user may have selected something else in the network since choosing this card.
        if (event.getID() == MouseEvent.MOUSE_PRESSED
            && Arrays.equals(getSelectedIndices(), new int[] {index})) {
          report();
        }
        super.processMouseEvent(event);
      } else if (event.getID() == MouseEvent.MOUSE_PRESSED) {
        follow(link.get(), index, event);
      }
    }

    @Override
    protected void processMouseMotionEvent(MouseEvent event) {
      boolean onLink = linkAt(event).isPresent();
      setCursor(onLink ? Cursor.getPredefinedCursor(Cursor.HAND_CURSOR) : null);
      if (!onLink) {
        super.processMouseMotionEvent(event);
      }
    }

    private void follow(Span link, int index, MouseEvent event) {
      switch (link.style()) {
        case FOLD -> toggle(unfolded, index);
        case PARTS -> toggle(withParts, index);
        case MENU -> showMenu(index, event);
        default -> link.node().ifPresent(owner::explain);
      }
    }

    /** It then shows as much of the card and its parts as fits, from the top. */
    private void toggle(Set<ModuleId> state, int index) {
      Card card = rows.get(index).card();
      if (!state.remove(card.id())) {
        state.add(card.id());
      }
      fill(Set.copyOf(ids(chosen())));
      Rectangle all =
          getCellBounds(index, index + (rows.get(index).withParts() ? card.parts().size() : 0));
      all.height = Math.min(all.height, getVisibleRect().height);
      SwingUtilities.invokeLater(() -> scrollRectToVisible(all));
    }

    private void showMenu(int index, MouseEvent event) {
      if (!isSelectedIndex(index)) {
        setSelectedIndex(index);
      }
      OptionalInt node = spanAt(event).map(Span::node).orElse(OptionalInt.empty());
      owner.menu(chosen(), node).show(this, event.getX(), event.getY());
    }

    /** The names on a folded card are no links, since a click there is meant for the card. */
    private Optional<Span> linkAt(MouseEvent event) {
      return spanAt(event)
          .filter(
              span ->
                  span.style().isControl()
                      || (span.node().isPresent()
                          && rows.get(locationToIndex(event.getPoint())).unfolded()));
    }

    private Optional<Span> spanAt(MouseEvent event) {
      int index = locationToIndex(event.getPoint());
      return index < 0
          ? Optional.empty()
          : renderer.spanAt(
              rows.get(index), getWidth(), event.getX(), event.getY() - indexToLocation(index).y);
    }
  }
}
