package corestar.analysis.run;

import corestar.analysis.Option;
import corestar.analysis.report.SummaryEntries;
import corestar.analysis.request.Job;
import corestar.analysis.run.CompareAnswer.Contender;
import corestar.complexes.FindSettings;
import corestar.editing.Model;
import corestar.evaluation.baseline.PlexCores;
import corestar.evaluation.baseline.Scan;
import corestar.result.EditingOutcome;
import corestar.result.FindOutcome;
import corestar.run.Progress;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs the editing models, the two baselines of Bruckner et al. and Find Complexes. */
final class CompareAnalysis {
  private static final double SHARE_OF_BASELINE = 0.2;
  private static final double SHARE_OF_FIND = 0.5;

  private CompareAnalysis() {}

  /** The models go last, since the others mostly leave them their time. */
  static CompareAnswer run(Job job) {
    double minAttachment = job.request().number(Option.MIN_ATTACHMENT).orElse(0.0);
    Optional<Contender> find = find(job.with(job.run().share(SHARE_OF_FIND)));
    Optional<Contender> scan = scan(job, minAttachment);
    Optional<Contender> luo = luo(job, minAttachment);
    List<Contender> contenders = new ArrayList<>();
    int modelsLeft = Model.values().length;
    for (Model model : Model.values()) {
      if (contenders.isEmpty() || !job.run().isOver()) {
        contenders.add(editing(model, job.with(job.run().share(1.0 / modelsLeft--))));
      } else {
        job.run().warn("There was no time for " + model.key() + " editing.");
      }
    }
    scan.ifPresentOrElse(contenders::add, () -> job.run().warn("There was no time for SCAN."));
    luo.ifPresentOrElse(
        contenders::add, () -> job.run().warn("There was no time for Luo's cores."));
    find.ifPresentOrElse(contenders::add, () -> job.run().warn("There was no time for find."));
    return new CompareAnswer(contenders);
  }

  private static Contender editing(Model model, Job job) {
    String key = model.key();
    Run labelled =
        job.run()
            .reportingTo(
                now ->
                    job.run()
                        .report(
                            new Progress(
                                now.stage() + " (" + key + ")",
                                now.fraction(),
                                now.cost(),
                                now.lowerBound())));
    EditingOutcome found = (EditingOutcome) Solved.editing(model, job.with(labelled)).outcome();
    return new Contender(key, key, found.predictions(), Optional.of(found), Map.of());
  }

  /** Its cost is left out, being of other weights than those of the models. */
  private static Optional<Contender> find(Job job) {

    FindOutcome found = FindOutcome.of(FindAnalysis.search(FindSettings.DEFAULT, job));
    if (job.run().isOver()) {
      return Optional.empty();
    }

    Map<String, Object> figures = Map.of("significant", found.significant());
    return Optional.of(
        new Contender("find", "find", found.predictions(), Optional.empty(), figures));
  }

  private static Optional<Contender> scan(Job job, double minAttachment) {
    job.run().report(Progress.of("Running SCAN", Double.NaN));
    return Scan.tuned(job.graph(), job.run().share(SHARE_OF_BASELINE))
        .map(
            scan -> {
              SummaryEntries chosen =
                  new SummaryEntries()
                      .put("epsilon", scan.epsilon())
                      .put("mu", scan.mu())
                      .put("modularity", scan.modularity());
              return new Contender(
                  "scan",
                  "SCAN",
                  scan.predictions(minAttachment),
                  Optional.empty(),
                  chosen.toMap());
            });
  }

  private static Optional<Contender> luo(Job job, double minAttachment) {
    job.run().report(Progress.of("Growing k-plex cores", Double.NaN));
    return PlexCores.find(job.graph(), minAttachment, job.run().share(SHARE_OF_BASELINE))
        .map(cores -> new Contender("luo", "Luo", cores, Optional.empty(), Map.of()));
  }
}
