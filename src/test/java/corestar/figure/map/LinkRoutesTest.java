package corestar.figure.map;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.figure.canvas.Box;
import corestar.figure.canvas.Place;
import corestar.figure.map.ComplexMap.Bubble;
import corestar.figure.map.ComplexMap.Link;
import java.awt.Color;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinkRoutesTest {
  private static final List<Bubble> ROW = List.of(bubble(1, 0), bubble(2, 60), bubble(3, 120));

  @Test
  void aFreeLinkIsStraight() {
    assertThat(new LinkRoutes(ROW).of(new Link(1, 2, 1, 0, 0, false, 1)))
        .containsExactly(ROW.get(0).centre(), ROW.get(1).centre());
  }

  @Test
  void aLinkGoesAroundABubbleOnTheSideWithoutItsName() {
    List<Place> route = new LinkRoutes(ROW).of(new Link(1, 3, 1, 0, 0, false, 1));
    assertThat(route)
        .startsWith(ROW.get(0).centre())
        .endsWith(ROW.get(2).centre())
        .hasSizeGreaterThan(2);
    assertThat(route)
        .allMatch(point -> point.y() <= 0 && point.minus(ROW.get(1).centre()).length() > 10);
  }

  private static Bubble bubble(int cluster, double x) {
    return new Bubble(
        cluster,
        "",
        9,
        Color.WHITE,
        new Place(x, 0),
        10,
        Box.centred(new Place(x, 20), 30, 16),
        List.of());
  }
}
