package corestar.figure.scene;

import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Text;
import corestar.figure.subject.NodeValues;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Colours that the user chose for the nodes, with the key that explains them. */
public interface Colouring {
  /** The colours of some nodes, and the keys that those need. */
  record Fills(IntFunction<Color> byNode, List<LegendKey> keys) {
    public Color of(int v) {
      return new Color(byNode.apply(v).getRGB(), false);
    }
  }

  Fills fillsOf(int[] shown);

  /**
   * Blue to red around zero if the network has numbers of both signs, and otherwise pale to dark.
   * The scale ends at round numbers just beyond the nodes that are shown.
   */
  static Colouring ofNumbers(NodeValues values) {
    return shown -> {
      NodeFills fills = NodeFills.of(List.of(values), shown);
      return new Fills(v -> fills.slices().apply(v).get(0), fills.keys());
    };
  }

  /**
   * Given colours that are linear between ascending stops, as in a continuous mapping. A node that
   * has none is grey.
   */
  static Colouring ofRamp(
      IntFunction<Optional<Color>> byNode, String title, double[] stops, List<Color> atStops) {
    return shown -> {
      List<LegendKey> keys = new ArrayList<>();
      if (stops.length > 1 && stops[0] < stops[stops.length - 1]) {
        keys.add(new ColourBar(title, stops, atStops).key());
      }
      if (IntStream.of(shown).mapToObj(byNode).anyMatch(Optional::isEmpty)) {
        keys.add(LegendKey.of(List.of(Palette.NO_VALUE), "No value"));
      }
      return new Fills(v -> byNode.apply(v).orElse(Palette.NO_VALUE), keys);
    };
  }

  /**
   * Given colours. The key lists those categories whose colour is in the figure. If no two nodes of
   * the network share a colour, the categories are just their identifiers, and there is no key.
   */
  static Colouring ofCategories(Color[] byNode, String title, Map<String, Color> categories) {
    if (Stream.of(byNode).distinct().count() == byNode.length) {
      return shown -> new Fills(v -> byNode[v], List.of());
    }
    return shown -> {
      Set<Color> used = IntStream.of(shown).mapToObj(v -> byNode[v]).collect(Collectors.toSet());
      List<LegendKey> keys =
          new TreeMap<>(categories)
              .entrySet().stream()
                  .filter(category -> used.contains(category.getValue()))
                  .map(
                      category ->
                          LegendKey.of(
                              List.of(category.getValue()), Text.shortened(category.getKey())))
                  .toList();
      return new Fills(v -> byNode[v], LegendKey.headed(Text.shortened(title) + ":", keys));
    };
  }
}
