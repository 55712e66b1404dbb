package corestar.analysis;

import corestar.result.AnalysedNetwork;
import corestar.result.AnalysisResult;
import corestar.result.Appendix;
import corestar.result.Interpretation;
import corestar.result.Outcome;
import corestar.result.Provenance;
import corestar.result.TabularOutcome;
import java.util.List;

/** Turns a released {@link Result}, which a program may have put together, into a typed one. */
public final class ReleasedResults {
  private ReleasedResults() {}

  public static AnalysisResult typed(Result result) {
    Answer answer = result.answer();
    Outcome outcome = new TabularOutcome(answer.isOptimal(), answer.statusInWords());
    List<Findings> appendix = List.of(answer);
    if (answer instanceof EditingAnswer editing) {
      outcome = editing.view().outcome();
      appendix = editing.extras();
    } else if (answer instanceof StarAnswer stars) {
      outcome = stars.outcome();
      appendix = List.of();
    }
    return new AnalysisResult(
            result.request(),
            new AnalysedNetwork(
                result.network(), result.graph(), result.labels(), result.reading()),
            outcome,
            Appendix.of(appendix),
            result.evaluation(),
            Interpretation.NONE,
            result.warnings(),
            Provenance.of(result.seconds()))
        .withNames(result.evaluation().clusterNames());
  }
}
