package corestar.cytoscape.command;

import static corestar.numbers.Numbers.gapInWords;
import static corestar.numbers.Numbers.inWords;

import corestar.graph.InputException;
import corestar.mip.child.ChildSolver;
import corestar.run.Monitor;
import corestar.run.Progress;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.cytoscape.model.CyNetwork;

/** The analyses under way, so that a command or the end of the app can stop them. */
final class Runs {
  /** Cytoscape logs every status message and lays its dialog out anew. */
  private static final long NANOS_BETWEEN_MESSAGES = 400_000_000;

  private final Supplier<Path> jar;
  private final Set<Running> running = ConcurrentHashMap.newKeySet();
  private volatile boolean closed;

  Runs(Supplier<Path> jar) {
    this.jar = jar;
  }

  Running start(Call call, CyNetwork network) {
    Running run = new Running(call, network);
    running.add(run);
    return run;
  }

  /** Each ends with its best result so far. Returns how many there were. */
  int stopAll() {
    int count = running.size();
    running.forEach(run -> run.stopped = true);
    return count;
  }

  /** Ends the runs on a network that is being closed. */
  void abandon(CyNetwork network) {
    running.stream()
        .filter(run -> run.network.equals(network))
        .forEach(run -> run.abandoned = true);
  }

  /** Stops every run for good and ends its child processes before returning. */
  void close() {
    closed = true;
    running.forEach(Running::close);
  }

  /** One analysis, with a solver of its own. */
  final class Running implements Monitor, AutoCloseable {
    private final Call call;
    private final CyNetwork network;
    private final ChildSolver solver = new ChildSolver(jar.get());
    private final AtomicLong nextMessage = new AtomicLong(System.nanoTime());
    private volatile boolean stopped;
    private volatile boolean abandoned;

    private Running(Call call, CyNetwork network) {
      this.call = call;
      this.network = network;
    }

    ChildSolver solver() {
      return solver;
    }

    /** Fails if there is no place left for the result. */
    void requireWanted() {
      if (closed) {
        throw new InputException("CoreStar was shut down before the analysis ended");
      }
      if (abandoned) {
        throw new InputException("The network has been closed");
      }
    }

    @Override
    public boolean isCancelled() {
      return closed || abandoned || stopped || call.cancelled().getAsBoolean();
    }

    @Override
    public void show(Progress progress) {
      long due = nextMessage.get();
      long now = System.nanoTime();
      if (now - due >= 0 && nextMessage.compareAndSet(due, now + NANOS_BETWEEN_MESSAGES)) {
        call.monitor().setProgress(progress.fraction() > 0 ? progress.fraction() : -1);
        call.monitor().setStatusMessage(describe(progress));
      }
    }

    @Override
    public void close() {
      solver.close();
      running.remove(this);
    }
  }

  private static String describe(Progress progress) {
    String text = progress.stage();
    if (Double.isFinite(progress.cost())) {
      text += ": best cost " + inWords(progress.cost());
      if (progress.lowerBound() > 0) {
        text +=
            ", bound %s, %s"
                .formatted(
                    inWords(progress.lowerBound()),
                    gapInWords(progress.cost(), progress.lowerBound()));
      }
    }
    return text;
  }
}
