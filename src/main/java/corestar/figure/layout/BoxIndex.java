package corestar.figure.layout;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Place;
import corestar.graph.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/** Boxes, numbered as they are added, in a grid that quickly finds those in a region. */
public final class BoxIndex {
  private final double cell;
  private final List<Box> boxes = new ArrayList<>();
  private final Map<Long, IntList> byCell = new HashMap<>();

  /** It is fastest if a cell is about as large as the boxes. */
  public BoxIndex(double cell) {
    this.cell = cell;
  }

  public static Box grown(Box box, double margin) {
    return Box.centred(box.middle(), box.width() + 2 * margin, box.height() + 2 * margin);
  }

  public static Box around(List<Box> boxes) {
    return Box.around(boxes.stream().flatMap(box -> box.corners().stream()).toList(), 0);
  }

  public void add(Box box) {
    forCells(box, key -> byCell.computeIfAbsent(key, any -> new IntList()).add(boxes.size()));
    boxes.add(box);
  }

  public Box get(int number) {
    return boxes.get(number);
  }

  /** The ascending numbers of the boxes that overlap a region. */
  public int[] overlapping(Box region) {
    IntList found = new IntList();
    forCells(
        region,
        key -> {
          IntList near = byCell.get(key);
          for (int i = 0; near != null && i < near.size(); i++) {
            if (overlap(boxes.get(near.get(i)), region)) {
              found.add(near.get(i));
            }
          }
        });
    return found.isEmpty()
        ? new int[0]
        : Arrays.stream(found.toArray()).sorted().distinct().toArray();
  }

  public boolean isFree(Box region) {
    return overlapping(region).length == 0;
  }

  private void forCells(Box box, LongConsumer action) {
    Place at = box.corner();
    for (long x = cellOf(at.x()); x <= cellOf(at.x() + box.width()); x++) {
      for (long y = cellOf(at.y()); y <= cellOf(at.y() + box.height()); y++) {
        action.accept(x * 1_000_003 + y);
      }
    }
  }

  private long cellOf(double coordinate) {
    return (long) Math.floor(coordinate / cell);
  }

  static boolean overlap(Box first, Box second) {
    return first.corner().x() < second.corner().x() + second.width()
        && second.corner().x() < first.corner().x() + first.width()
        && first.corner().y() < second.corner().y() + second.height()
        && second.corner().y() < first.corner().y() + first.height();
  }
}
