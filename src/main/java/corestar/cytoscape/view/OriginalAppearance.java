package corestar.cytoscape.view;

import com.google.gson.Gson;
import corestar.cytoscape.table.Change;
import corestar.cytoscape.table.OwnColumn;
import corestar.cytoscape.table.ResultColumns;
import corestar.figure.canvas.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.jspecify.annotations.Nullable;

/**
 * The style and positions that a network had before CoreStar changed them. They are kept in its
 * hidden tables, so the way back stays open after a session is reopened.
 */
final class OriginalAppearance {
  private static final Gson GSON = new Gson();

  private final CyNetwork network;
  private final OwnColumn style;
  private final OwnColumn layout;
  private final OwnColumn places;

  /** Where the user had a node, and where the last layout by a result put it. */
  private record Move(Place own, Place given) {}

  OriginalAppearance(CyNetwork network) {
    this.network = network;
    this.style = OwnColumn.hidden(network, CyNetwork.class, "CoreStar look::style");
    this.layout = OwnColumn.hidden(network, CyNetwork.class, "CoreStar look::layout");
    this.places = OwnColumn.hidden(network, CyNode.class, "CoreStar look::place");
  }

  boolean hasPlaces() {
    return places.exists();
  }

  /** The title of the style that ours replaced. */
  Optional<String> style() {
    return style.text();
  }

  /** By SUID; empty if no node has been moved. */
  Map<Long, Place> places() {
    Map<Long, Place> own = new HashMap<>();
    moves().forEach((node, move) -> own.put(node, move.own()));
    return own;
  }

  /** Whether the last layout was by this result. */
  boolean wasLaidOutBy(ResultColumns result) {
    return layout.text().equals(Optional.of(result.nameOf(result.key())));
  }

  /** Whether most nodes stand where the last layout put them. */
  boolean isLayoutIntact(Map<Long, Place> places) {
    Map<Long, Move> moves = moves();
    long unmoved =
        moves.entrySet().stream()
            .filter(entry -> isNear(entry.getValue().given(), places.get(entry.getKey())))
            .count();
    return 2 * unmoved > moves.size();
  }

  void keepStyle(String title) {
    style.fill(Map.of(network.getSUID(), title)).apply();
  }

  /**
   * Notes a layout. While the last one is intact, the user's own arrangement is still the one from
   * before that; otherwise it is the present one.
   */
  void keepPlaces(ResultColumns result, Map<Long, Place> before, Map<Long, Place> after) {
    Map<Long, Place> own = isLayoutIntact(before) ? places() : Map.of();
    Map<Long, String> cells = new HashMap<>();
    after.forEach(
        (node, given) -> {
          Place place = own.getOrDefault(node, before.getOrDefault(node, given));
          cells.put(node, GSON.toJson(new Move(place, given)));
        });
    places.fill(cells).apply();
    layout.fill(Map.of(network.getSUID(), result.nameOf(result.key()))).apply();
  }

  void forget() {
    Change.all(List.of(style.delete(), layout.delete(), places.delete())).apply();
  }

  /** What brings back all that is kept now. */
  Change snapshot() {
    return Change.all(List.of(style.snapshot(), layout.snapshot(), places.snapshot()));
  }

  private Map<Long, Move> moves() {
    Map<Long, Move> moves = new HashMap<>();
    places
        .values()
        .forEach((node, cell) -> moves.put(node, GSON.fromJson((String) cell, Move.class)));
    return moves;
  }

  /** The renderer and session files round positions. */
  private static boolean isNear(Place one, @Nullable Place other) {
    return other != null && one.minus(other).length() < 1;
  }
}
