package corestar.analysis.evaluate;

import static corestar.numbers.Numbers.inWords;

import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.request.Job;
import corestar.analysis.run.Solved;
import corestar.editing.Costs;
import corestar.evaluation.robustness.Resampler;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.graph.Network;
import corestar.result.Outcome;
import corestar.run.Monitor;
import corestar.run.Progress;
import corestar.run.Run;
import java.util.function.BiPredicate;

/** Repeats a job on networks that are drawn anew, sharing out the time that is left. */
final class Resampling {
  // Fewer networks are better than answers so hasty that they differ for that reason alone.
  private static final double LEAST_SECONDS = 0.2;
  private static final double SECONDS_PER_EDGE = 5e-5;

  private final Job job;
  private final int count;
  private final Resampler resampler;
  private boolean hurried;

  Resampling(Job job, int count) {
    Request request = job.request();
    Network network = job.input().network();
    if (network.isCostMatrix()) {
      throw new InputException(
          request.nameOf(Option.RESAMPLE) + " needs confidence scores, but a cost matrix has none");
    }
    if (!network.hasScores() && job.graph().edgeCount() > 0) {
      throw new InputException(
          "%s needs confidence scores, but the network has none; name their column with %s"
              .formatted(request.nameOf(Option.RESAMPLE), request.nameOf(Option.SCORE)));
    }
    this.job = job;
    this.count = count;
    this.resampler = new Resampler(network, job.costs());
    if (!resampler.hasKnownScale()) {
      job.run()
          .warn(
              "The scores are on no scale of 0 to 1 or 0 to 1000, so resampling takes the highest, %s, for certainty."
                  .formatted(inWords(resampler.certainty())));
    }
  }

  /**
   * Answers the request on each network until the time is up, and returns how many were studied.
   *
   * @param study takes an outcome with its graph, and tells whether it finished before the job's
   *     run did
   */
  int repeat(Request request, BiPredicate<Outcome, Graph> study) {
    int done = 0;
    while (done < count && hasTimeForOneMore() && studyOne(request, done, study)) {
      done++;
    }
    String remedy = "raise " + request.nameOf(Option.TIME_LIMIT);
    if (done < count) {
      job.run()
          .warn(
              "The run ended after %s of %s resampled networks; for all of them, %s."
                  .formatted(inWords(done), inWords(count), remedy));
    } else if (hurried) {
      job.run()
          .warn(
              "Resampled networks got a shorter search, which can make the result look less stable; to avoid that, "
                  + remedy
                  + ".");
    }
    return done;
  }

  /** Merely drawing and checking a huge network takes long, and cannot be cut short. */
  private boolean hasTimeForOneMore() {
    return !job.run().isOver()
        && job.run().secondsLeft() > SECONDS_PER_EDGE / 10 * job.graph().edgeCount();
  }

  /** A fresh run keeps each sample's warnings and progress out of the result. */
  private boolean studyOne(Request request, int index, BiPredicate<Outcome, Graph> study) {
    job.run().report(Progress.of("Resampling", (double) index / count));
    Costs costs = resampler.draw(job.run().random(-1L - index));
    double least = LEAST_SECONDS + SECONDS_PER_EDGE * costs.listed().edgeCount();
    Run run =
        Run.of(request.seed(), job.run().threads(), Monitor.NONE)
            .within(Math.max(least, job.run().secondsLeft() / (count - index + 1.0)))
            .until(job.run()::isOver);
    Solved solved = Solved.of(new Job(request, job.input(), costs, job.solver(), run));
    hurried |= run.isOver();
    return study.test(solved.outcome(), costs.edges());
  }
}
