package corestar.figure.overview;

import corestar.complexes.Significance;
import corestar.complexes.Tier;
import corestar.figure.canvas.Box;
import corestar.figure.canvas.Canvas;
import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Text;
import corestar.figure.layout.BoxIndex;
import corestar.figure.layout.Layout;
import corestar.figure.scene.Lettering;
import corestar.figure.subject.ComplexSubject;
import corestar.numbers.Numbers;
import corestar.result.ProteinComplex;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The number of each complex and, where there is room, its name. The strongest choose first. */
final class ComplexCaptions {
  private static final double SIZE = 6.5;
  private static final double LINE_HEIGHT = 1.1; // As a share of the size.
  private static final double NAME_WIDTH = 8; // Likewise.
  private static final double LEAST_NUMBERED = 2; // How wide a complex is, likewise.
  private static final int MOST_LINES = 3;
  private static final int MOST_IN_LEGEND = 12;
  private static final double MOST_COVERED = 0.45; // Of the box of a complex, by its name.

  /** So many get their number even where it hides proteins. More would bury a large network. */
  private static final int ALWAYS_NUMBERED = 40;

  private final ComplexSubject subject;
  private final Sheet sheet;
  private final double size;
  private final List<Text> texts = new ArrayList<>();
  private final List<ProteinComplex> numbered = new ArrayList<>();
  private final List<ProteinComplex> namedOnlyInLegend = new ArrayList<>();
  private final int leftOut;

  ComplexCaptions(
      ComplexSubject subject,
      List<ProteinComplex> drawn,
      Sheet sheet,
      Function<ProteinComplex, Color> colours) {
    this.subject = subject;
    this.sheet = sheet;
    this.size = sheet.textSize(SIZE);
    for (ProteinComplex complex : drawn) {
      Color ink = Palette.mix(colours.apply(complex), Color.BLACK, 0.65);
      caption(complex).forEach(text -> texts.add(text.in(ink, text.bold())));
    }
    this.leftOut = drawn.size() - numbered.size();
  }

  void draw(Canvas canvas) {
    Lettering.drawOnPlates(canvas, texts);
  }

  List<ProteinComplex> namedOnlyInLegend() {
    return namedOnlyInLegend;
  }

  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (numbered.stream().anyMatch(ComplexSubject::isInsignificant)) {
      remarks.add("Numbers in brackets: not significant (q > " + Significance.LEVEL + ").");
    }
    subject.editedNote(numbered).ifPresent(remarks::add);
    if (leftOut > 0) {
      remarks.add("Not numbered: " + Numbers.count(leftOut, "complex") + ".");
    }
    return remarks;
  }

  private List<Text> caption(ProteinComplex complex) {
    boolean significant = !ComplexSubject.isInsignificant(complex);
    String number =
        (significant ? "" + complex.number() : "(" + complex.number() + ")")
            + subject.editedMark(complex);
    int[] own = subject.atHome(complex, Tier::isMember);
    double across = Math.sqrt(own.length) * Layout.SPACING;
    if (!sheet.holdsLabels()
        && numbered.size() >= ALWAYS_NUMBERED
        && across < LEAST_NUMBERED * size) {
      return List.of();
    }
    List<Text> named =
        significant && !complex.name().isEmpty()
            ? withName(number + ":\u00a0" + subject.nameOf(complex), own)
            : List.of();
    List<Text> caption = named.isEmpty() ? numberOnly(number, significant, own) : named;
    if (!caption.isEmpty()) {
      numbered.add(complex);
      if (named.isEmpty() && !complex.name().isEmpty() && numbered.size() <= MOST_IN_LEGEND) {
        namedOnlyInLegend.add(complex);
      }
    }
    return caption;
  }

  /** Proteins without labels are only dots, of which a name may cover some of its own. */
  private List<Text> withName(String words, int[] own) {
    if (numbered.size() >= ALWAYS_NUMBERED) {
      return List.of();
    }
    List<String> lines =
        Lettering.wrapped(words, size, NAME_WIDTH * size, MOST_LINES, 2 * NAME_WIDTH * size);
    Box all = boxOf(own);
    Box inside =
        Box.centred(all.middle(), Lettering.width(lines, size), LINE_HEIGHT * size * lines.size());
    boolean fits =
        !sheet.holdsLabels()
            && inside.width() * inside.height() <= MOST_COVERED * all.width() * all.height();
    Optional<Box> room =
        sheet
            .claim(fits ? List.of(inside) : List.of(), among(own))
            .or(() -> sheet.claim(outside(own, inside), any -> false));
    return set(lines, false, room);
  }

  /** Among dots a number stands in the middle, where there is no doubt whose it is. */
  private List<Text> numberOnly(String number, boolean bold, int[] own) {
    double width = Text.width(number, size) * (bold ? Text.BOLD_WIDTH : 1);
    Box inside = Box.centred(boxOf(own).middle(), width, LINE_HEIGHT * size);
    List<Box> boxes = sheet.holdsLabels() ? outside(own, inside) : List.of(inside);
    Optional<Box> room =
        sheet
            .claim(boxes, sheet.holdsLabels() ? any -> false : among(own))
            .or(() -> sheet.claim(boxes, any -> numbered.size() < ALWAYS_NUMBERED));
    return set(List.of(number), bold, room);
  }

  /** Over the highest node, or else beside them all and their labels. */
  private List<Box> outside(int[] own, Box text) {
    Box top =
        IntStream.of(own)
            .mapToObj(sheet.nodes()::get)
            .min(Comparator.comparingDouble(it -> it.corner().y()))
            .orElseThrow();
    Box all = BoxIndex.grown(boxOf(own), sheet.holdsLabels() ? sheet.labelSize() + 2 : 0);
    return Stream.concat(
            Stream.of(Sheet.beside(top, text.width(), text.height()).get(1)),
            Sheet.beside(all, text.width(), text.height()).stream())
        .toList();
  }

  private Box boxOf(int[] nodes) {
    return BoxIndex.around(IntStream.of(nodes).mapToObj(sheet.nodes()::get).toList());
  }

  private static IntPredicate among(int[] ascending) {
    return v -> Arrays.binarySearch(ascending, v) >= 0;
  }

  private List<Text> set(List<String> lines, boolean bold, Optional<Box> room) {
    return room.stream()
        .flatMap(box -> Lettering.set(lines, box, size, Text.Anchor.MIDDLE).stream())
        .map(text -> text.in(text.colour(), bold))
        .toList();
  }
}
