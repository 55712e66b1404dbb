package corestar.cytoscape.command;

import corestar.analysis.Option;

/** Who runs a command. The defaults are those of a script, which must never be asked anything. */
public interface Caller {
  Caller SCRIPT = new Caller() {};

  /** An option as this caller knows it, for messages. */
  default String nameOf(Option option) {
    return option.key();
  }

  /** Whether to keep the best result of a run that was stopped, given how good that is. */
  default boolean keepsUnfinished(String status) {
    return true;
  }

  /** Whether to run an analysis whose result replaces one with so many corrections. */
  default boolean discardsCorrections(int count) {
    return true;
  }
}
