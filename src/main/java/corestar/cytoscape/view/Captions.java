package corestar.cytoscape.view;

import static java.util.Objects.requireNonNullElse;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.layout.Layout;
import corestar.result.Complexes;
import corestar.result.Memberships;
import corestar.result.ProteinComplex;
import java.awt.Font;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.presentation.annotations.Annotation;
import org.cytoscape.view.presentation.annotations.AnnotationFactory;
import org.cytoscape.view.presentation.annotations.AnnotationManager;
import org.cytoscape.view.presentation.annotations.TextAnnotation;
import org.jspecify.annotations.Nullable;

/** The number and name above each complex in a view. They are Cytoscape's text annotations. */
record Captions(CyServiceRegistrar services, CyNetworkView view) {
  /** How the names of our annotations begin. Those of the user are never touched. */
  private static final String PREFIX = "CoreStar caption ";

  /** Each annotation slows Cytoscape's drawing, and more could not be read at once. */
  private static final int MOST = 150;

  /** The platform's bold font can be this much wider than the plain one of figures. */
  private static final double FONT_WIDTH = 1.28;

  private static final int SMALLEST_FONT = 18;
  private static final int LARGEST_FONT = 72;

  /** A caption, with the top left corner of its text. */
  record Caption(int cluster, String text, int fontSize, long x, long y) {
    /** It holds all that is shown, so that an annotation that is right already can stay. */
    String name() {
      return PREFIX + "%s at %s,%s in %s pt: %s".formatted(cluster, x, y, fontSize, text);
    }

    boolean overlaps(Caption other) {
      return x < other.x + width(other.text, other.fontSize)
          && other.x < x + width(text, fontSize)
          && y < other.y + other.fontSize
          && other.y < y + fontSize;
    }
  }

  /**
   * For the strongest of the complexes whose members lie together at these places, by id. One whose
   * name would run into a stronger one's has only its number.
   */
  static List<Caption> of(Complexes complexes, Map<Integer, Place> places) {
    Memberships memberships = new Memberships(complexes.list());
    List<Caption> captions = new ArrayList<>();
    for (ProteinComplex complex : complexes.ranked().stream().limit(MOST).toList()) {
      List<Place> own =
          IntStream.of(complex.nodes())
              .filter(
                  v ->
                      places.containsKey(v)
                          && memberships
                              .home(v)
                              .filter(home -> home.number() == complex.number())
                              .isPresent())
              .mapToObj(places::get)
              .toList();
      if (own.size() > 1 && Layout.isSpreadOut(own)) {
        Box box = Box.around(own, Glyph.CORE_SIZE / 2);
        long strangers =
            places.entrySet().stream()
                    .filter(
                        node ->
                            contains(box, node.getValue())
                                && memberships.home(node.getKey()).isPresent())
                    .count()
                - own.size();
        if (2 * strangers <= own.size()) {
          Caption named = above(box, complex.number(), complex.name());
          captions.add(
              captions.stream().anyMatch(named::overlaps)
                  ? above(box, complex.number(), "")
                  : named);
        }
      }
    }
    return captions;
  }

  void replace(List<Caption> wanted) {
    AnnotationManager manager = services.getService(AnnotationManager.class);
    Map<String, Caption> missing = new LinkedHashMap<>();
    wanted.forEach(caption -> missing.put(caption.name(), caption));
    List<Annotation> present = requireNonNullElse(manager.getAnnotations(view), List.of());
    List<Annotation> stale =
        present.stream()
            .filter(
                it ->
                    String.valueOf(it.getName()).startsWith(PREFIX)
                        && missing.remove(it.getName()) == null)
            .toList();
    if (!stale.isEmpty()) {
      manager.removeAnnotations(stale);
    }
    if (!missing.isEmpty()) {
      // A new view can have annotations only once the Swing thread has given it a renderer.
      Redraw.awaitQueue();
      manager.addAnnotations(
          missing.values().stream().map(this::annotation).filter(Objects::nonNull).toList());
    }
  }

  @SuppressWarnings("unchecked") // The filter picks the factory of text.
  private @Nullable TextAnnotation annotation(Caption caption) {
    AnnotationFactory<TextAnnotation> factory =
        services.getService(AnnotationFactory.class, "(type=TextAnnotation.class)");
    return factory.createAnnotation(
        TextAnnotation.class,
        view,
        Map.of(
            "name",
            caption.name(),
            "text",
            caption.text(),
            "canvas",
            "foreground",
            "x",
            Long.toString(caption.x()),
            "y",
            Long.toString(caption.y()),
            "fontFamily",
            Font.SANS_SERIF,
            "fontStyle",
            Integer.toString(Font.BOLD),
            "fontSize",
            Integer.toString(caption.fontSize())));
  }

  /** The name is cut to about the complex's width, so that it does not run into its neighbours'. */
  private static Caption above(Box box, int number, String name) {
    int size = (int) Math.max(SMALLEST_FONT, Math.min(LARGEST_FONT, box.width() / 12));
    String whole = (number + (name.isBlank() ? "" : ": " + name)).strip().replaceAll("\\s+", " ");
    double room = box.width() + 2 * Layout.SPACING;
    String text = whole;
    for (int length = whole.length() - 1; width(text, size) > room && length > 8; length--) {
      text = whole.substring(0, length).strip() + "…";
    }
    return new Caption(
        number,
        text,
        size,
        Math.round(box.middle().x() - width(text, size) / 2),
        Math.round(box.corner().y() - 1.4 * size));
  }

  private static double width(String text, int size) {
    return FONT_WIDTH * Text.width(text, size);
  }

  private static boolean contains(Box box, Place place) {
    Place offset = place.minus(box.middle());
    return 2 * Math.abs(offset.x()) <= box.width() && 2 * Math.abs(offset.y()) <= box.height();
  }
}
