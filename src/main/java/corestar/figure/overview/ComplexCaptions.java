package corestar.figure.overview;

import corestar.complexes.Significance;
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
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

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
    int[] own = subject.atHome(complex, any -> true);
    double across = Math.sqrt(own.length) * Layout.SPACING;
    if (numbered.size() >= ALWAYS_NUMBERED && across < LEAST_NUMBERED * size) {
      return List.of();
    }
    // Proteins without labels are only dots, which a caption of their own complex may cover.
    IntPredicate mayCover = v -> !sheet.holdsLabels() && Arrays.binarySearch(own, v) >= 0;
    List<Text> caption = List.of();
    if (significant && !complex.name().isEmpty()) {
      String words = number + ":\u00a0" + subject.nameOf(complex);
      caption =
          set(
              Lettering.wrapped(words, size, NAME_WIDTH * size, MOST_LINES, 2 * NAME_WIDTH * size),
              false,
              own,
              mayCover);
    }
    boolean named = !caption.isEmpty();
    if (caption.isEmpty()) {
      caption = set(List.of(number), significant, own, mayCover);
    }
    if (caption.isEmpty() && numbered.size() < ALWAYS_NUMBERED) {
      caption = set(List.of(number), significant, own, any -> true);
    }
    if (!caption.isEmpty()) {
      numbered.add(complex);
      if (!named && !complex.name().isEmpty() && numbered.size() <= MOST_IN_LEGEND) {
        namedOnlyInLegend.add(complex);
      }
    }
    return caption;
  }

  /** Above or below its nodes or, if those are dots, in their middle. Empty if there is no room. */
  private List<Text> set(List<String> lines, boolean bold, int[] own, IntPredicate mayCover) {
    double width = Lettering.width(lines, size) * (bold ? Text.BOLD_WIDTH : 1);
    double height = LINE_HEIGHT * size * lines.size();
    Box all = BoxIndex.around(IntStream.of(own).mapToObj(sheet.nodes()::get).toList());
    Box top =
        IntStream.of(own)
            .mapToObj(sheet.nodes()::get)
            .min(Comparator.comparingDouble(it -> it.corner().y()))
            .orElseThrow();
    List<Box> boxes = new ArrayList<>();
    if (sheet.holdsLabels()) {
      boxes.add(Sheet.beside(top, width, height).get(1));
      boxes.addAll(Sheet.beside(BoxIndex.grown(all, sheet.labelSize() + 2), width, height));
    } else {
      Box inside = Box.centred(all.middle(), width, height);
      boolean fits = width * height <= MOST_COVERED * all.width() * all.height();
      boxes.addAll(fits ? List.of(inside) : List.of());
      boxes.addAll(all.width() < size ? List.of() : Sheet.beside(all, width, height));
      boxes.addAll(width < 3 * size && lines.size() == 1 ? List.of(inside) : List.of());
    }
    return sheet.claim(boxes, mayCover).stream()
        .flatMap(box -> Lettering.set(lines, box, size, Text.Anchor.MIDDLE).stream())
        .map(text -> text.in(text.colour(), bold))
        .toList();
  }
}
