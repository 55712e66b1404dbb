package corestar.cytoscape.ui.card;

import static corestar.cytoscape.ui.widget.Widgets.GAP;
import static java.util.stream.Collectors.toSet;

import corestar.complexes.Significance;
import corestar.cytoscape.result.Selection;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.action.ChoiceListener;
import corestar.cytoscape.ui.dialog.NamingDialog;
import corestar.cytoscape.ui.dialog.ValuesDialog;
import corestar.cytoscape.ui.widget.Menus;
import corestar.cytoscape.ui.widget.Query;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.numbers.Numbers;
import corestar.result.AnalysisResult;
import corestar.result.Explanation;
import java.awt.BorderLayout;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** The cards of a result, with the controls above them and one protein's explanation below. */
public final class CardTab {
  private static final List<Integer> LEAST_SIZES = List.of(3, 5, 10, 20);

  /** Thumbnails stay sharp on screens of double density. */
  private static final int PIXELS = 2 * CardRenderer.THUMBNAIL;

  private final Actions actions;
  private final ChoiceListener listener;
  private final CardList list;
  private final ProteinPane protein = new ProteinPane(this::closeProtein);
  private final JLabel headline = Widgets.label("");
  private final JTextField searchField = Query.field("Find a gene", this::search);
  private final JButton sort = Menus.button("Sort", "Sorts and filters the cards.", this::sortMenu);
  private CardContent content;
  private CardOrder order;
  private CardFilter filter = CardFilter.NONE;
  private CardSearch search = CardSearch.NONE;
  private OptionalInt explained = OptionalInt.empty();

  public CardTab(CardContent content, Actions actions, ChoiceListener listener) {
    this.content = content;
    this.actions = actions;
    this.listener = listener;
    order = CardOrder.allFor(content.stored().result()).get(0);
    list =
        new CardList(
            content.stored().result(), thumbnails(content, actions), listener, new Clicks());
  }

  public JComponent component() {
    JButton name =
        Widgets.button(
            "Name Complexes",
            "Names them after known complexes and GO terms. It asks before it downloads any.",
            () -> NamingDialog.open(content.stored(), actions));
    name.setEnabled(!content.stored().isPart());
    JPanel cards = new JPanel(new BorderLayout(0, GAP / 4));
    cards.add(list.component());
    cards.add(protein, BorderLayout.SOUTH);
    showCards();
    return Widgets.stacked(
        Widgets.beside(Widgets.small(headline), Widgets.small(name)),
        Widgets.beside(Widgets.small(searchField), Widgets.small(sort)),
        cards);
  }

  /** Takes the same result after a correction, or with new names, values or labels. */
  public void update(CardContent changed) {
    content = changed;
    AnalysisResult result = changed.stored().result();
    List<CardOrder> orders = CardOrder.allFor(result);
    order =
        orders.stream()
            .filter(it -> it.title().equals(order.title()))
            .findFirst()
            .orElse(orders.get(0));
    search = CardSearch.of(search.query(), result.network());
    list.describe(result, thumbnails(changed, actions));
    showCards();
    explained.ifPresent(this::explainInPlace);
  }

  /** Shows where a protein stands, and scrolls to its complex. */
  public void explain(int node) {
    explain(node, () -> protein.complexes().findFirst().ifPresent(list::scrollTo));
  }

  private void explain(int node, Runnable afterwards) {
    // Without the other complexes, the answer could wrongly be that it is in none.
    if (content.stored().isPart()) {
      return;
    }
    CardContent asked = content;
    explained = OptionalInt.of(node);
    actions.inTurn(
        () -> {
          Explanation explanation = asked.explain(node);
          SwingUtilities.invokeLater(
              () -> {
                if (explained.equals(OptionalInt.of(node)) && asked.equals(content)) {
                  protein.show(explanation, new CardMenu(content.stored(), actions));
                  showCards();
                  // By then the cards have given the explanation its room.
                  SwingUtilities.invokeLater(afterwards);
                }
              });
        });
  }

  /** The cards stay where they are, since the user is working on one. */
  private void explainInPlace(int node) {
    explain(node, () -> {});
  }

  /** Takes the one node that is now selected in the network, or nothing if it is not just one. */
  public void follow(OptionalInt selected) {
    if (selected.equals(explained)) {
      return;
    }
    if (selected.isPresent()) {
      explain(selected.getAsInt());
    } else if (!explained.equals(search.protein())) {
      closeProtein();
    }
  }

  /** Takes the complex whose bubble the user has chosen in the map. */
  public void mark(int cluster) {
    list.mark(cluster);
  }

  /** For a node that the result knows nothing of. */
  public void explainUnknown() {
    closeProtein();
    protein.say("That node was not analysed: it was hidden, or has been added since.");
  }

  private void closeProtein() {
    explained = OptionalInt.empty();
    protein.close();
    showCards();
  }

  private void search(Query query) {
    search = CardSearch.of(query, content.stored().result().network());
    closeProtein();
    boolean noCard = content.cards().stream().noneMatch(search::finds);
    if (search.protein().isPresent()) {
      explain(search.protein().getAsInt());
    } else if (noCard && !search.nodes().isEmpty()) {
      explain(search.nodes().nextSetBit(0));
    } else if (noCard && !query.isEmpty()) {
      protein.say("No protein of the analysed network, and no complex, has such a name.");
    }
  }

  /** A search passes over the filters, and shows the complex that its protein just misses too. */
  private void showCards() {
    Set<Integer> near = protein.complexes().boxed().collect(toSet());
    List<Card> shown =
        content.cards().stream()
            .filter(
                card ->
                    (search.query().isEmpty() ? filter.shows(card) : search.finds(card))
                        || near.contains(card.id().cluster()))
            .sorted(
                Comparator.comparing((Card card) -> !search.finds(card))
                    .thenComparing(order.comparator()))
            .toList();
    BitSet sought = (BitSet) search.nodes().clone();
    explained.ifPresent(sought::set);
    list.show(shown, order.column(), sought);
    headline.setText(headline(shown.size()));
    headline.setToolTipText(Widgets.tooltip(headline.getText() + ". " + order.title() + "."));
  }

  private String headline(int shown) {
    int all = content.cards().size();
    String complexes = Numbers.inWords(all) + (all == 1 ? " complex" : " complexes");
    if (shown < all) {
      return Numbers.inWords(shown) + " of " + complexes;
    }
    int significant = (int) content.cards().stream().filter(Card::isSignificant).count();
    return complexes + (isAssessed() ? ", " + Numbers.inWords(significant) + " significant" : "");
  }

  private boolean isAssessed() {
    return content.cards().stream().anyMatch(card -> card.complex().found().qValue().isPresent());
  }

  JPopupMenu sortMenu() {
    JPopupMenu menu = new JPopupMenu();
    for (CardOrder other : CardOrder.allFor(content.stored().result())) {
      menu.add(
          Menus.option(
              other.title(), other.title().equals(order.title()), () -> arrange(other, filter)));
    }
    menu.add(
            Menus.item(
                "Compare With Fold Changes...", () -> ValuesDialog.open(content.stored(), actions)))
        .setEnabled(!content.stored().isPart());
    menu.addSeparator();
    if (isAssessed()) {
      CardFilter toggled = new CardFilter(filter.leastSize(), !filter.onlySignificant());
      menu.add(
          Menus.toggle(
              "Only Significant (q ≤ " + Significance.LEVEL + ")",
              filter.onlySignificant(),
              () -> arrange(order, toggled)));
    }
    for (int size : LEAST_SIZES) {
      boolean on = filter.leastSize() == size;
      CardFilter toggled = new CardFilter(on ? 0 : size, filter.onlySignificant());
      menu.add(
          Menus.toggle("Only " + size + " Members or More", on, () -> arrange(order, toggled)));
    }
    return menu;
  }

  private void arrange(CardOrder newOrder, CardFilter newFilter) {
    order = newOrder;
    filter = newFilter;
    showCards();
    list.scrollToTop();
  }

  private static Function<Runnable, Thumbnails> thumbnails(CardContent content, Actions actions) {
    return onDrawn ->
        new Thumbnails(id -> content.thumbnail(id, PIXELS), actions.painter(), onDrawn);
  }

  private final class Clicks implements CardList.Owner {
    @Override
    public void explain(int node) {
      listener.select(result -> Selection.ofSubgraph(result, node));
      explainInPlace(node);
    }

    @Override
    public JPopupMenu menu(List<Card> chosen, OptionalInt node) {
      JPopupMenu menu = new CardMenu(content.stored(), actions).of(chosen, node, this::explain);
      if (menu.getComponentCount() > 0) {
        menu.addSeparator();
      }
      menu.add(Menus.item("Zoom to It", listener::zoom));
      menu.add(Menus.item("Copy as Text", () -> Actions.copy(list.asText(chosen))));
      return menu;
    }
  }
}
