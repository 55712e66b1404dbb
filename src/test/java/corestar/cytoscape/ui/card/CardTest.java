package corestar.cytoscape.ui.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import corestar.complexes.FoundComplex;
import corestar.complexes.FoundComplex.Protein;
import corestar.complexes.Tier;
import corestar.cytoscape.ui.AppOnScreen;
import corestar.cytoscape.ui.HeardChoices;
import corestar.cytoscape.ui.Screen;
import corestar.evaluation.change.Contrast;
import corestar.figure.settings.ModuleId;
import corestar.result.AnalysisResult;
import corestar.result.ProteinComplex;
import corestar.result.revise.Annotating;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.JList;
import javax.swing.KeyStroke;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** On complexes that are made up for the purpose. The nodes 0 to 8 are GENEa1 to GENEb4. */
class CardTest extends AppOnScreen {
  private static final ProteinComplex TIERED =
      new ProteinComplex(
          1,
          2,
          "ribosome",
          new FoundComplex(
              List.of(
                  core(1, 0.9),
                  core(0, 0.8),
                  core(2, 0.7),
                  new Protein(3, Tier.LOOSE, 0.4),
                  new Protein(6, Tier.SHARED, 0.5),
                  new Protein(5, Tier.SHARED, 0.3)),
              List.of(new Protein(4, Tier.ATTACHED, 0.2)),
              List.of(List.of(0, 1), List.of(2, 3)),
              2,
              OptionalDouble.of(0.0501),
              List.of()));

  /** It is the home of 5 and 6, where 5 is the firmer. */
  private static final ProteinComplex STRONGEST = plain(2, 1, 0.002, core(5, 0.9), core(6, 0.6));

  private static final ProteinComplex WEAKEST = plain(3, 3, 0.9, core(7, 0.5), core(8, 0.5));

  private final HeardChoices heard = new HeardChoices();
  private AnalysisResult result;

  @BeforeEach
  void makeUpComplexes() throws Exception {
    AnalysisResult found = run("find", Map.of()).result();
    result =
        found.withOutcome(
            found.complexes().orElseThrow().with(List.of(TIERED, STRONGEST, WEAKEST)));
  }

  @Test
  void cardsComeByRankAsOnTheCommandLineAndNotByNumber() {
    assertThat(Card.allOf(result))
        .map(Card::title)
        .containsExactly("Complex 2", "1. ribosome", "Complex 3");
  }

  @Test
  void aPeripheryIsSortedByItsMembershipInThisComplexAndNotAtHome() {
    assertThat(textOf(1)).contains("Shared: GENEb2 GENEb1");
    assertThat(textOf(0)).contains("Core: GENEb1 GENEb2");
  }

  @Test
  void anUnfoldedCardListsEachTierAndDoesNotCountAttachedPartners() {
    assertThat(textOf(1))
        .containsExactly(
            "1. ribosome",
            "6 proteins, 3 core · q = 0.051 · 1 attached · strength 2",
            "Core: GENEa2 GENEa1 GENEa3",
            "Loose: GENEa4",
            "Shared: GENEb2 GENEb1",
            "Attached, not counted: GENEa5");
  }

  @Test
  void theLeastQValueThatTheTestCanGiveReadsAsAtMost() {
    assertThat(textOf(0).get(1)).contains("q ≤ 0.002");
  }

  @Test
  void aFoldedCardCountsWhatItLeavesOutAndPutsASoughtProteinFirst() {
    BitSet sought = new BitSet();
    sought.set(4);
    CardRenderer.Row row =
        new CardRenderer.Row(Card.allOf(result).get(1), false, false, "", sought);
    CardRenderer renderer =
        new CardRenderer(
            new CardText(result),
            new Thumbnails(id -> null, task -> {}, () -> {}),
            new Font(Font.MONOSPACED, Font.PLAIN, 10));

    List<Span> spans =
        renderer.layOut(row, 210).placed().stream().map(TextFlow.Placed::span).toList();

    List<Span> named = spans.stream().filter(span -> span.node().isPresent()).toList();
    assertThat(named).hasSizeBetween(2, 6).first().extracting(Span::text).isEqualTo("GENEa5");
    assertThat(spans)
        .map(Span::text)
        .endsWith(" 2 parts ▾", "  +" + (7 - named.size()) + " more ▾");
  }

  @Test
  void theTopThreeAreOfferedWithoutSelectingAnything() {
    show(Card.allOf(result), id -> null, task -> {});

    assertThat(heard.offered.arguments()).containsExactly(Map.entry("cluster", "2,1,3"));
    assertThat(heard.offered.words()).isEqualTo("Top 3");
    assertThat(heard.selections).hasValue(0);
  }

  @Test
  void aCardUnfoldsToItsPartsWhichCanBeChosen() {
    Screen screen = show(Card.allOf(result), id -> null, task -> {});
    JList<?> list = screen.first(JList.class);
    Screen.act(() -> list.setSelectedIndex(1));

    pressKey(list, KeyEvent.VK_RIGHT);
    assertThat(list.getModel().getSize()).isEqualTo(5);
    assertThat(heard.selections).hasValue(1);
    Screen.act(() -> list.setSelectedIndices(new int[] {1, 3}));
    assertThat(heard.offered.arguments()).containsEntry("cluster", "1,1.2");

    pressKey(list, KeyEvent.VK_LEFT);
    assertThat(heard.offered.arguments()).containsEntry("cluster", "1");
  }

  @Test
  void aClickOnALinkOpensThePartsAndLeavesTheChoiceAlone() {
    Screen screen = show(Card.allOf(result), id -> null, task -> {});
    screen.paint(350, 400);
    JList<?> list = screen.first(JList.class);
    Rectangle card = Screen.onSwing(() -> list.getCellBounds(1, 1));
    FontMetrics font = list.getFontMetrics(list.getFont());
    int x = card.width - font.stringWidth("ts ▾  more ▾") - 6;
    int y = card.y + 5 * font.getHeight() - 2;

    Screen.act(
        () ->
            list.dispatchEvent(
                new MouseEvent(
                    list,
                    MouseEvent.MOUSE_PRESSED,
                    0,
                    InputEvent.BUTTON1_DOWN_MASK,
                    x,
                    y,
                    1,
                    false,
                    MouseEvent.BUTTON1)));

    assertThat(list.getModel().getSize()).isEqualTo(5);
    assertThat(heard.selections).hasValue(0);
  }

  @Test
  void changesAreShownAndSortedByWithUnmeasuredComplexesLast() {
    double none = Double.NaN;
    result =
        Annotating.withValues(
            result, List.of(new Contrast("fc", new double[] {1, 2, 3, 4, 0, -1, -3, none, none})));

    assertThat(sortedBy("Highest fc")).containsExactly(1, 2, 3);
    assertThat(sortedBy("Lowest fc")).containsExactly(2, 1, 3);
    assertThat(textOf(0)).last().asString().startsWith("fc −2 (mean of 2; 0 up, 2 down");
    assertThat(textOf(2)).last().isEqualTo("fc not measured");
  }

  @Test
  void ofTwoThousandCardsOnlyThoseInViewAreDrawnAndNeverWhilePainting() {
    Queue<Runnable> orders = new ConcurrentLinkedQueue<>();
    List<Integer> drawn = new CopyOnWriteArrayList<>();
    Screen screen = show(many(), recording(drawn), orders::add);
    JList<?> list = screen.first(JList.class);

    scrollTo(screen, 999);
    scrollTo(screen, 1999);
    assertThat(drawn).isEmpty();
    orders.forEach(Runnable::run);

    assertThat(drawn)
        .hasSizeBetween(4, 7)
        .containsExactlyElementsOf(
            IntStream.rangeClosed(list.getFirstVisibleIndex() + 1, 2000).boxed().toList());
  }

  @Test
  void aThumbnailIsKeptUntilManyOthersHaveBeenSeen() {
    List<Integer> drawn = new CopyOnWriteArrayList<>();
    Screen screen = show(many(), recording(drawn), Runnable::run);
    IntStream.of(0, 20, 0).forEach(index -> scrollTo(screen, index));
    assertThat(drawn).containsOnlyOnce(1);

    IntStream.range(0, Thumbnails.KEPT / 2).forEach(step -> scrollTo(screen, 4 * step));
    scrollTo(screen, 0);

    assertThat(Collections.frequency(drawn, 1)).isEqualTo(2);
  }

  private List<String> textOf(int index) {
    return new CardText(result).plain(Card.allOf(result).get(index));
  }

  private List<Integer> sortedBy(String title) {
    CardOrder order =
        CardOrder.allFor(result).stream()
            .filter(it -> it.title().equals(title))
            .findFirst()
            .orElseThrow();
    return Card.allOf(result).stream()
        .sorted(order.comparator())
        .map(card -> card.id().cluster())
        .toList();
  }

  private Screen show(List<Card> cards, Function<ModuleId, Image> drawing, Executor painter) {
    return Screen.of(
        () -> {
          CardList list =
              new CardList(
                  result,
                  onDrawn -> new Thumbnails(drawing, painter, onDrawn),
                  heard,
                  mock(CardList.Owner.class));
          list.show(cards, "", new BitSet());
          return list.component();
        });
  }

  private static List<Card> many() {
    return IntStream.rangeClosed(1, 2000)
        .mapToObj(
            number -> new Card(ModuleId.whole(number), WEAKEST, false, Optional.empty(), List.of()))
        .toList();
  }

  private static Function<ModuleId, Image> recording(List<Integer> drawn) {
    return id -> {
      drawn.add(id.cluster());
      return new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
    };
  }

  private static void scrollTo(Screen screen, int index) {
    JList<?> list = screen.first(JList.class);
    if (list.getWidth() == 0) {
      screen.paint(350, 400);
    }
    Screen.act(() -> list.ensureIndexIsVisible(index));
    screen.paint(350, 400);
  }

  private static void pressKey(JList<?> list, int key) {
    Screen.act(
        () -> list.getActionForKeyStroke(KeyStroke.getKeyStroke(key, 0)).actionPerformed(null));
  }

  private static Protein core(int node, double membership) {
    return new Protein(node, Tier.CORE, membership);
  }

  private static ProteinComplex plain(int number, int rank, double q, Protein... members) {
    return new ProteinComplex(
        number,
        rank,
        "",
        new FoundComplex(
            List.of(members), List.of(), List.of(), 1, OptionalDouble.of(q), List.of()));
  }
}
