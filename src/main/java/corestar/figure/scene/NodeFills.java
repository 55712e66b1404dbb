package corestar.figure.scene;

import corestar.figure.canvas.Palette;
import corestar.figure.canvas.Text;
import corestar.figure.subject.NodeValues;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The user's colours for the nodes of one figure, and the keys that explain them.
 *
 * @param slices of each node, from left to right
 */
public record NodeFills(IntFunction<List<Color>> slices, List<LegendKey> keys) {
  static NodeFills of(Colouring.Fills fills) {
    return new NodeFills(v -> List.of(fills.of(v)), fills.keys());
  }

  /** All columns share one scale, so that the slices of a node can be compared. */
  static NodeFills of(List<NodeValues> columns, int[] shown) {
    double[] all = columns.stream().flatMapToDouble(it -> DoubleStream.of(it.byNode())).toArray();
    double[] drawn =
        columns.stream()
            .flatMapToDouble(it -> DoubleStream.of(it.select(shown).byNode()))
            .toArray();
    // A label runs across all slices, and so cannot turn white on a dark one.
    NumberScale scale =
        columns.size() == 1 ? NumberScale.of(drawn, all) : NumberScale.of(drawn, all).paled();
    List<LegendKey> keys = new ArrayList<>();
    keys.add(scale.key(columns.size() == 1 ? columns.get(0).title() : ""));
    if (DoubleStream.of(drawn).anyMatch(Double::isNaN)) {
      keys.add(LegendKey.of(List.of(Palette.NO_VALUE), "No value"));
    }
    if (columns.size() > 1) {
      IntStream.range(0, columns.size()).forEach(slice -> keys.add(sliceKey(columns, slice)));
    }
    return new NodeFills(
        v -> columns.stream().map(column -> scale.colourOf(column.byNode()[v])).toList(), keys);
  }

  private static LegendKey sliceKey(List<NodeValues> columns, int slice) {
    List<Color> slices =
        IntStream.range(0, columns.size())
            .mapToObj(other -> other == slice ? Palette.OUTLINE : Color.WHITE)
            .toList();
    return NodeMark.of(NodeMark.Outline.ROUND, slices)
        .key(Text.shortened(columns.get(slice).title()));
  }
}
