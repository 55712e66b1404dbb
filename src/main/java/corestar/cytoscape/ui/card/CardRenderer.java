package corestar.cytoscape.ui.card;

import static java.util.Objects.requireNonNull;

import corestar.cytoscape.ui.card.Span.Style;
import corestar.cytoscape.ui.widget.Widgets;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.ListCellRenderer;
import org.jspecify.annotations.Nullable;

/** Paints a card: its thumbnail, and beside it as much of its text as its state has room for. */
final class CardRenderer extends JComponent implements ListCellRenderer<CardRenderer.Row> {
  static final int THUMBNAIL = 68;

  private static final int FOLDED_ROWS = 5;
  private static final int PART_ROWS = 4;
  private static final int PADDING = 3;
  private static final int PART_INDENT = 18;
  private static final int TEXT_LEFT = THUMBNAIL + 3 * PADDING;
  private static final int LONGEST_TOOLTIP = 1200;
  private static final Color CHOSEN = new Color(0xdcebf7);
  private static final Color PART = new Color(0xf5f5f5);
  private static final Color RULE = new Color(0xdddddd);
  private static final Color FOUND = new Color(0xffe97f);
  private static final List<Span> MENU = List.of(new Span(" Edit ▾", Style.MENU));

  private final CardText text;
  private final Thumbnails thumbnails;
  private @Nullable Row current;
  private int listWidth;

  /**
   * A card as the list has it now.
   *
   * @param unfolded whether it shows all its text
   * @param withParts whether the cards of its parts follow it
   * @param column of values, whose change a folded card shows
   * @param sought the proteins to highlight
   */
  record Row(Card card, boolean unfolded, boolean withParts, String column, BitSet sought) {}

  CardRenderer(CardText text, Thumbnails thumbnails, Font font) {
    this.text = text;
    this.thumbnails = thumbnails;
    setFont(font);
  }

  /** What stands at a point of a card of this width. */
  Optional<Span> spanAt(Row row, int width, int x, int y) {
    return layOut(row, width).at(x - TEXT_LEFT, y - PADDING);
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends Row> list, Row row, int index, boolean chosen, boolean focused) {
    current = row;
    listWidth = list.getWidth();
    setBackground(chosen ? CHOSEN : row.card().id().isPart() ? PART : Color.WHITE);
    setForeground(focused ? Widgets.FAINT : getBackground());
    return this;
  }

  /** Swing asks this of every card, so only the unfolded ones are laid out for it. */
  @Override
  public Dimension getPreferredSize() {
    Row row = requireNonNull(current);
    int rows = row.unfolded() ? layOut(row, listWidth).rows() : foldedRows(row.card());
    int height = Math.max(thumbnailSize(row.card()), rows * getFontMetrics(getFont()).getHeight());
    return new Dimension(THUMBNAIL, height + 2 * PADDING);
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    Row row = requireNonNull(current);
    String all = String.join(". ", text.plain(row.card()));
    return row.unfolded()
        ? null
        : Widgets.tooltip(
            all.length() > LONGEST_TOOLTIP ? all.substring(0, LONGEST_TOOLTIP) + "…" : all);
  }

  @Override
  public AccessibleContext getAccessibleContext() {
    return Widgets.label(current == null ? "" : String.join(". ", text.plain(current.card())))
        .getAccessibleContext();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Row row = requireNonNull(current);
    Graphics2D canvas = Widgets.smooth(graphics);
    canvas.setColor(getBackground());
    canvas.fillRect(0, 0, getWidth(), getHeight());
    canvas.setColor(getForeground());
    canvas.drawRect(0, 0, getWidth() - 1, getHeight() - 2);
    canvas.setColor(RULE);
    canvas.fillRect(0, getHeight() - 1, getWidth(), 1);
    int size = thumbnailSize(row.card());
    thumbnails
        .of(row.card().id())
        .ifPresent(
            image ->
                canvas.drawImage(image, TEXT_LEFT - size - 2 * PADDING, PADDING, size, size, null));
    canvas.translate(TEXT_LEFT, PADDING);
    for (TextFlow.Placed placed : layOut(row, getWidth()).placed()) {
      Rectangle box = placed.box();
      if (placed.span().node().stream().anyMatch(row.sought()::get)) {
        canvas.setColor(FOUND);
        canvas.fill(box);
      }
      canvas.setColor(placed.span().style().colour());
      canvas.setFont(placed.span().style().in(getFont()));
      canvas.drawString(placed.text(), box.x, box.y + canvas.getFontMetrics().getAscent());
    }
    canvas.dispose();
  }

  TextFlow layOut(Row row, int width) {
    Card card = row.card();
    TextFlow flow = new TextFlow(this, Math.max(THUMBNAIL, width - TEXT_LEFT - 2 * PADDING));
    List<Span> title = Span.words(card.title(), Style.TITLE);
    List<Span> restOfTitle = title.subList(flow.add(title, 1, flow.widthOf(MENU)), title.size());
    flow.addAtRight(MENU, 0);
    if (row.unfolded()) {
      flow.add(restOfTitle, Integer.MAX_VALUE, 0);
      flow.add(text.facts(card), Integer.MAX_VALUE, 0);
      text.details(card).forEach(paragraph -> flow.add(paragraph, Integer.MAX_VALUE, 0));
      flow.addAtRight(links(row, 0), flow.rows());
      return flow;
    }
    if (!restOfTitle.isEmpty()) {
      flow.add(List.of(new Span(Span.textOf(restOfTitle), Style.TITLE)), 1, 0);
    }
    flow.add(text.facts(card), 1, 0);
    flow.add(text.remarks(card, row.column()), 1, 0);
    List<Span> members = text.members(card, row.sought());
    int reserve = flow.widthOf(links(row, members.size()));
    int shown = flow.add(members, foldedRows(card) - flow.rows(), reserve);
    flow.addAtRight(links(row, members.size() - shown), foldedRows(card) - 1);
    return flow;
  }

  /** The links at the end of a card. Folded, it counts the members that it leaves out. */
  private static List<Span> links(Row row, int hidden) {
    String more = hidden > 0 ? "  +" + hidden + " more ▾" : "  more ▾";
    Span fold = new Span(row.unfolded() ? "  less ▴" : more, Style.FOLD);
    int parts = row.card().parts().size();
    return parts == 0
        ? List.of(fold)
        : List.of(
            new Span(" " + parts + (row.withParts() ? " parts ▴" : " parts ▾"), Style.PARTS), fold);
  }

  private static int foldedRows(Card card) {
    return card.id().isPart() ? PART_ROWS : FOLDED_ROWS;
  }

  private static int thumbnailSize(Card card) {
    return THUMBNAIL - (card.id().isPart() ? PART_INDENT : 0);
  }
}
