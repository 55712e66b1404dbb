package corestar.cytoscape.ui.card;

import corestar.figure.settings.ModuleId;
import java.awt.Image;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Pictures of complexes and parts, drawn elsewhere while their cards are in view. It is used from
 * the Swing thread.
 */
final class Thumbnails {
  /** Many screens of cards, in about 25 MB. */
  static final int KEPT = 200;

  private final Function<ModuleId, Image> drawing;
  private final Executor painter;
  private final Runnable onDrawn;
  private final Map<ModuleId, Image> byLastUse = new LinkedHashMap<>(KEPT, 0.75f, true);
  private final Set<ModuleId> ordered = new HashSet<>();
  private volatile Set<ModuleId> inView = Set.of();

  Thumbnails(Function<ModuleId, Image> drawing, Executor painter, Runnable onDrawn) {
    this.drawing = drawing;
    this.painter = painter;
    this.onDrawn = onDrawn;
  }

  Optional<Image> of(ModuleId module) {
    return Optional.ofNullable(byLastUse.get(module));
  }

  /** Orders those that are missing, and lets earlier orders for any others lapse. */
  void setInView(List<ModuleId> modules) {
    inView = Set.copyOf(modules);
    for (ModuleId module : modules) {
      if (!byLastUse.containsKey(module) && ordered.add(module)) {
        painter.execute(() -> draw(module));
      }
    }
  }

  private void draw(ModuleId module) {
    Image image = inView.contains(module) ? drawing.apply(module) : null;
    SwingUtilities.invokeLater(() -> deliver(module, image));
  }

  /** A card whose order lapsed may be back in view by now, and orders again when it is painted. */
  private void deliver(ModuleId module, @Nullable Image image) {
    ordered.remove(module);
    if (image != null) {
      byLastUse.put(module, image);
    }
    if (byLastUse.size() > KEPT) {
      byLastUse.remove(byLastUse.keySet().iterator().next());
    }
    if (inView.contains(module)) {
      onDrawn.run();
    }
  }
}
