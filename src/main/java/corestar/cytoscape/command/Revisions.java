package corestar.cytoscape.command;

import corestar.cytoscape.result.Stored;
import corestar.cytoscape.table.Change;
import corestar.graph.InputException;
import corestar.result.AnalysisResult;
import corestar.result.ProteinComplex;
import java.util.List;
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
          history.perform(step, now.network(), storing(now, revised));
          return revised;
        });
  }

  /** Restyling a large view takes long, and is needed only if members have changed. */
  private Change storing(Stored before, Stored after) {
    if (unnamed(before).equals(unnamed(after))) {
      return session.store().putRenamed(after);
    }
    Change columns = session.store().put(after, before.nodes(), before.network().getEdgeList());
    return viewChanges.showAfter(columns, after, false, false);
  }

  private static List<ProteinComplex> unnamed(Stored stored) {
    return stored.result().complexes().orElseThrow().map(complex -> complex.named("")).list();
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
