package corestar.cytoscape.command;

import corestar.cytoscape.result.Stored;
import corestar.cytoscape.table.Change;
import corestar.graph.InputException;
import corestar.result.AnalysisResult;
import java.util.function.UnaryOperator;

/** Replaces a stored result by a revised one, with its columns, as one step. */
record Revisions(Session session, History history, ViewChanges viewChanges) {
  /** The change is made to the result as it is when no other step is under way. */
  Stored revise(String step, Stored earlier, UnaryOperator<AnalysisResult> change) {
    requireWholeComplexes(earlier);
    return history.exclusively(
        () -> {
          Stored now =
              session.readableResults(earlier.network()).stream()
                  .filter(
                      result ->
                          earlier.location().holds(result)
                              && result.finished() == earlier.finished())
                  .findAny()
                  .orElseThrow(() -> new InputException("The result has been replaced or removed"));
          Stored revised = now.with(change.apply(now.result()));
          revised.location().requireWritable();
          Change columns = session.store().put(revised, now.nodes(), now.network().getEdgeList());
          history.perform(
              step, now.network(), viewChanges.showAfter(columns, revised, false, false));
          return revised;
        });
  }

  static void requireWholeComplexes(Stored result) {
    if (!result.analysis().findsClusters()) {
      throw new InputException(
          "A " + result.analysis().key() + " result has no complexes; run find first");
    }
    if (result.isPart()) {
      throw new InputException(
          "This network holds only a part of its result; use the network that it came from");
    }
  }
}
