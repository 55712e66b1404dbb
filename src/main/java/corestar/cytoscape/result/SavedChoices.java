package corestar.cytoscape.result;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import corestar.cytoscape.table.Change;
import corestar.cytoscape.table.OwnColumn;
import java.util.Map;

/**
 * The labels, colours and figure settings that the user chose for a result, as the arguments of
 * export. They have a cell of their own, so that a change need not store the whole result again.
 */
public final class SavedChoices {
  private static final Gson GSON = new Gson();
  private static final TypeToken<Map<String, String>> BY_KEY = new TypeToken<>() {};

  private SavedChoices() {}

  public static Map<String, String> of(ResultLocation location) {
    return location.choices().text().map(json -> GSON.fromJson(json, BY_KEY)).orElse(Map.of());
  }

  public static Change replace(ResultLocation location, Map<String, String> choices) {
    OwnColumn column = location.choices();
    return choices.isEmpty()
        ? column.delete()
        : column.fill(Map.of(location.network().getSUID(), GSON.toJson(choices)));
  }
}
