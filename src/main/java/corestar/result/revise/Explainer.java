package corestar.result.revise;

import corestar.complexes.ComplexInspector;
import corestar.complexes.Evidence;
import corestar.complexes.EvidenceLayer;
import corestar.complexes.NamedNetwork;
import corestar.complexes.Placement;
import corestar.graph.InputException;
import corestar.result.AnalysedNetwork;
import corestar.result.AnalysisResult;
import corestar.result.Explanation;
import corestar.result.FindOutcome;
import corestar.result.ProteinComplex;
import corestar.run.Monitor;
import corestar.run.Run;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Says where any protein stands in a result. Making one takes up to a second, so keep it. */
public final class Explainer {
  private final List<ProteinComplex> complexes;
  private final Evidence evidence;
  private final ComplexInspector inspector;

  /** Throws an {@link InputException} for a result without complexes. */
  public Explainer(AnalysisResult result) {
    AnalysedNetwork network = result.network();
    this.complexes = Annotating.complexesOf(result).list();
    this.evidence =
        result.outcome() instanceof FindOutcome found
            ? found.evidence()
            : Evidence.of(
                List.of(new NamedNetwork("", network.scored(), network.graph(), "")), false);
    this.inspector = new ComplexInspector(evidence, Run.of(0, 1, Monitor.NONE));
  }

  public Explanation explain(int node) {
    Placement placement =
        inspector.explain(node, complexes.stream().map(ProteinComplex::found).toList());
    return new Explanation(
        node,
        placement.complexes().stream().map(fit -> fitOf(node, fit)).toList(),
        placement.nextBest().map(fit -> fitOf(node, fit)));
  }

  private Explanation.ComplexFit fitOf(int node, Placement.Fit fit) {
    List<Explanation.Partner> partners =
        fit.links().stream()
            .map(
                link ->
                    new Explanation.Partner(
                        link.node(), link.tie(), link.interacts(), scores(node, link.node())))
            .toList();
    return new Explanation.ComplexFit(
        complexes.get(fit.complex()),
        fit.tier(),
        fit.membership(),
        fit.needed(),
        partners,
        fit.missing());
  }

  private Map<String, Double> scores(int u, int v) {
    Map<String, Double> scores = new LinkedHashMap<>();
    for (EvidenceLayer layer : evidence.layers()) {
      int arc = layer.graph().arc(u, v);
      if (arc >= 0 && Double.isFinite(layer.scores()[arc])) {
        scores.put(layer.name(), layer.scores()[arc]);
      }
    }
    return scores;
  }
}
