package corestar.cytoscape.command;

import java.util.Locale;

/** What a figure shows. */
public enum FigureKind {
  MODULES,
  HUBS,
  NETWORK,
  MAP,
  CHANGES,
  SUPPORT;

  /** As the argument figure spells it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
