package corestar.cytoscape.table;

import corestar.graph.InputException;
import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cytoscape.model.CyColumn;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyRow;
import org.cytoscape.model.CyTable;
import org.jspecify.annotations.Nullable;

/** A column that CoreStar writes. It belongs to one network, never to the whole collection. */
public final class OwnColumn {
  private final CyNetwork network;
  private final CyTable table;
  private final String name;
  private final Class<?> type;
  private final boolean isList;

  private OwnColumn(CyNetwork network, CyTable table, String name, Class<?> type, boolean isList) {
    this.network = network;
    this.table = table;
    this.name = name;
    this.type = type;
    this.isList = isList;
  }

  public static OwnColumn of(CyNetwork network, ResultColumn column, String namespace) {
    CyTable local = network.getTable(column.owner(), CyNetwork.LOCAL_ATTRS);
    return new OwnColumn(network, local, column.in(namespace), column.type(), column.isList());
  }

  /** A text column that users never see, but that is saved with the session. */
  public static OwnColumn hidden(
      CyNetwork network, Class<? extends CyIdentifiable> owner, String name) {
    return new OwnColumn(
        network, network.getTable(owner, CyNetwork.HIDDEN_ATTRS), name, String.class, false);
  }

  /** Those of the hidden columns whose names begin in this way. */
  public static List<OwnColumn> hiddenStartingWith(
      CyNetwork network, Class<? extends CyIdentifiable> owner, String prefix) {
    return List.copyOf(network.getTable(owner, CyNetwork.HIDDEN_ATTRS).getColumns()).stream()
        .map(CyColumn::getName)
        .filter(name -> name.startsWith(prefix))
        .map(name -> hidden(network, owner, name))
        .toList();
  }

  /** A colour as a cell that a passthrough mapping can read. */
  public static String hex(Color colour) {
    return "#%06x".formatted(colour.getRGB() & 0xffffff);
  }

  public String name() {
    return name;
  }

  /**
   * Refuses to take over a column of this name that cannot be ours.
   *
   * @throws InputException if it is shared with other networks or has another type
   */
  public void requireWritable() {
    if (table.getColumn(name) != null && !exists()) {
      throw new InputException(
          "The column \"%s\" is shared or has another type; rename it or choose another namespace"
              .formatted(name));
    }
  }

  /** By SUID, without the rows that have no value. */
  public Map<Long, Object> values() {
    Map<Long, Object> values = new HashMap<>();
    if (exists()) {
      for (CyRow row : table.getAllRows()) {
        Object value = valueIn(row);
        if (value != null) {
          values.put(suidOf(row), value);
        }
      }
    }
    return values;
  }

  public Optional<Object> valueOf(CyIdentifiable entry) {
    return exists() && table.rowExists(entry.getSUID())
        ? Optional.ofNullable(valueIn(table.getRow(entry.getSUID())))
        : Optional.empty();
  }

  /** The one value of a column of the network's own table. */
  public Optional<String> text() {
    return values().values().stream().map(Object::toString).findAny();
  }

  /** Gives the column these values, by SUID, and no others. */
  public Change fill(Map<Long, ?> values) {
    return become(values);
  }

  /** Sets these values, by SUID, and leaves the others. Does nothing if the column is gone. */
  public void add(Map<Long, ?> values) {
    if (exists()) {
      values.forEach(this::set);
    }
  }

  public Change delete() {
    return become(null);
  }

  /** What brings the column back to how it is now. */
  public Change snapshot() {
    return become(exists() ? values() : null);
  }

  private Change become(@Nullable Map<Long, ?> values) {
    return () -> {
      Map<Long, ?> before = exists() ? values() : null;
      try {
        write(values, before);
      } catch (RuntimeException | OutOfMemoryError failure) {
        write(before, exists() ? values() : null);
        throw failure;
      }
      return become(before);
    };
  }

  /** An existing column is kept, so that the user's filters and mappings on it go on working. */
  private void write(@Nullable Map<Long, ?> values, @Nullable Map<Long, ?> present) {
    if (values == null) {
      if (present != null) {
        table.deleteColumn(name);
      }
      return;
    }
    if (present == null) {
      create();
    }
    Map<Long, ?> old = present == null ? Map.of() : present;
    old.keySet().stream()
        .filter(suid -> !values.containsKey(suid))
        .forEach(suid -> set(suid, null));
    values.forEach(
        (suid, value) -> {
          if (!value.equals(old.get(suid))) {
            set(suid, value);
          }
        });
  }

  private void create() {
    if (isList) {
      table.createListColumn(name, type, false);
    } else {
      table.createColumn(name, type, false);
    }
  }

  /** Rows come into being when asked for, which must not happen for a node deleted since. */
  private void set(Long suid, @Nullable Object value) {
    if (table.rowExists(suid)
        || network.getNode(suid) != null
        || network.getEdge(suid) != null
        || suid.equals(network.getSUID())) {
      table.getRow(suid).set(name, value);
    }
  }

  public boolean exists() {
    CyColumn column = table.getColumn(name);
    return column != null
        && !column.getVirtualColumnInfo().isVirtual()
        && type.equals(isList ? column.getListElementType() : column.getType());
  }

  private @Nullable Object valueIn(CyRow row) {
    if (!isList) {
      return row.get(name, type);
    }
    List<?> live = row.getList(name, type);
    return live == null ? null : List.copyOf(live);
  }

  private static Long suidOf(CyRow row) {
    return Objects.requireNonNull(row.get(CyIdentifiable.SUID, Long.class));
  }
}
