package corestar.cytoscape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cytoscape.model.CyColumn;
import org.cytoscape.model.CyRow;
import org.cytoscape.model.CyTable;
import org.cytoscape.model.VirtualColumnInfo;

/**
 * A table as strict as Cytoscape's: names ignore case, a duplicate column or a value of the wrong
 * type throws, and asking for an unknown row creates it.
 */
final class FakeTable {
  private final Map<String, Column> columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<Long, CyRow> rows = new LinkedHashMap<>();

  private final String title;

  FakeTable() {
    this("");
  }

  FakeTable(String title) {
    this.title = title;
    createColumn("SUID", Long.class, true);
  }

  /** The table as users see it, where new columns are shared, or as the network's local one. */
  CyTable face(boolean shared) {
    return Duck.as(CyTable.class, new Face(shared));
  }

  void createColumn(String name, Class<?> type, boolean shared) {
    add(new Column(name, type, null, shared, new HashMap<>()));
  }

  CyRow row(Long suid) {
    columns.get("SUID").values.put(suid, suid);
    return rows.computeIfAbsent(suid, any -> Duck.as(CyRow.class, new Row(suid)));
  }

  void deleteRow(Long suid) {
    rows.remove(suid);
    columns.values().forEach(column -> column.values.remove(suid));
  }

  /** Every value, by column and SUID. */
  Map<String, Map<Long, Object>> contents() {
    Map<String, Map<Long, Object>> contents = new TreeMap<>();
    columns.forEach((name, column) -> contents.put(name, new HashMap<>(column.values)));
    contents.remove("SUID");
    return contents;
  }

  /** As saving and reopening does, which gives every row a new SUID. */
  void copyTo(FakeTable other, Map<Long, Long> suids) {
    for (Column column : columns.values()) {
      Column copy =
          new Column(
              column.getName,
              column.getType,
              column.getListElementType,
              column.isVirtual,
              new HashMap<>());
      column.values.forEach((suid, value) -> copy.values.put(suids.get(suid), value));
      other.columns.put(column.getName, copy);
    }
    rows.keySet().forEach(suid -> other.row(suids.get(suid)));
  }

  private void add(Column column) {
    if (columns.putIfAbsent(column.getName, column) != null) {
      throw new IllegalArgumentException("column already exists: " + column.getName);
    }
  }

  private record Column(
      String getName,
      Class<?> getType,
      Class<?> getListElementType,
      boolean isVirtual,
      Map<Long, Object> values) {
    VirtualColumnInfo getVirtualColumnInfo() {
      return Duck.as(VirtualColumnInfo.class, this);
    }
  }

  private final class Face {
    private final boolean shared;

    Face(boolean shared) {
      this.shared = shared;
    }

    String getTitle() {
      return title;
    }

    CyColumn getColumn(String name) {
      return columns.containsKey(name) ? Duck.as(CyColumn.class, columns.get(name)) : null;
    }

    List<CyColumn> getColumns() {
      return columns.keySet().stream().map(this::getColumn).toList();
    }

    void createColumn(String name, Class<?> type, boolean immutable) {
      FakeTable.this.createColumn(name, type, shared);
    }

    void createListColumn(String name, Class<?> type, boolean immutable) {
      add(new Column(name, List.class, type, shared, new HashMap<>()));
    }

    void deleteColumn(String name) {
      columns.remove(name);
    }

    List<CyRow> getAllRows() {
      return new ArrayList<>(rows.values());
    }

    boolean rowExists(Long suid) {
      return rows.containsKey(suid);
    }

    CyRow getRow(Long suid) {
      return row(suid);
    }
  }

  private final class Row {
    private final Long suid;

    Row(Long suid) {
      this.suid = suid;
    }

    Object get(String name, Class<?> type) {
      return columns.containsKey(name) ? type.cast(columns.get(name).values.get(suid)) : null;
    }

    Object getList(String name, Class<?> type) {
      return get(name, List.class);
    }

    void set(String name, Object value) {
      Column column = columns.get(name);
      column.values.compute(suid, (key, old) -> column.getType.cast(value));
    }
  }
}
