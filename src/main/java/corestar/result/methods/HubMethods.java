package corestar.result.methods;

import static corestar.numbers.Numbers.inWords;

import corestar.analysis.report.HubMeasure;
import corestar.result.HubOutcome;
import corestar.result.Ranking;
import corestar.result.present.StarPresenter;
import java.util.stream.Stream;

/** How nodes were ranked, with the definition of each measure, since programs differ in them. */
record HubMethods(Ranking ranking, Paragraph paragraph) {
  private static final String STAR =
      "the most proteins adjacent to an induced star with the protein at its centre";

  void describe() {
    if (ranking instanceof HubOutcome hubs) {
      describeHubs(hubs);
    } else {
      describeStars();
    }
  }

  private void describeStars() {
    paragraph.add("Proteins were ranked by star centrality %s: %s.", Source.STAR_CENTRALITY, STAR);
    paragraph.add("The values were %s.", StarPresenter.proofInWords(ranking));
  }

  private void describeHubs(HubOutcome hubs) {
    paragraph.add(
        "The hubs were the top %s by %s, with ties going to the higher degree and then by name. Every measure"
            + " treated the network as undirected and%s unweighted.",
        inWords(hubs.count()),
        hubs.rankedBy().title(),
        hubs.rankedBy() == HubMeasure.WEIGHTED_DEGREE ? ", but for weighted degree, as" : "");
    Stream.concat(hubs.voting().stream(), Stream.of(hubs.rankedBy()))
        .distinct()
        .forEach(this::define);
    if (hubs.partialMcc()) {
      paragraph.add("The count of cliques was cut short, so the values of MCC are lower bounds.");
    }
    paragraph.add("Star centrality was %s.", StarPresenter.proofInWords(ranking));
  }

  private void define(HubMeasure measure) {
    switch (measure) {
      case STAR -> paragraph.add("Star centrality %s is %s.", Source.STAR_CENTRALITY, STAR);
      case DEGREE -> paragraph.add("A protein's degree is the number of its partners.");
      case BETWEENNESS ->
          paragraph.add(
              "Betweenness %s is the sum, over pairs of other proteins, of the share of their shortest paths through it.",
              Source.BETWEENNESS);
      case CLOSENESS ->
          paragraph.add(
              "Closeness is the inverse of its mean distance to the proteins that it can reach, times the share of"
                  + " proteins that it can reach.");
      case HARMONIC_CLOSENESS ->
          paragraph.add(
              "Harmonic closeness is the sum of the inverse distances to the proteins that it can reach.");
      case WEIGHTED_DEGREE ->
          paragraph.add(
              "Weighted degree is the sum of the positive scores of a protein's interactions.");
      case MCC ->
          paragraph.add(
              "Maximal clique centrality (MCC) %s is the sum of (|C| − 1)! over the maximal cliques C that hold it.",
              Source.MCC);
    }
  }
}
