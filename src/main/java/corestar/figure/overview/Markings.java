package corestar.figure.overview;

import corestar.figure.canvas.Canvas;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.NodeMark;
import java.util.List;

/** What sets the {@link Overview} of one kind of result apart, in the units of its layout. */
interface Markings {
  /** With the result's own colour. */
  NodeMark mark(int v);

  /** Draws what lies under the nodes. */
  void drawBackground(Canvas canvas);

  /** Draws what should be read before the labels, over the nodes. */
  void drawCaptions(Canvas canvas);

  /** The nodes that get a label if there is room, the most deserving first. */
  int[] labelled();

  /** The rows of the legend. */
  List<List<LegendKey>> keys();
}
