package corestar.cytoscape.command;

import corestar.cytoscape.table.Change;
import corestar.graph.InputException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import javax.swing.undo.CannotRedoException;
import javax.swing.undo.CannotUndoException;
import javax.swing.undo.UndoManager;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkManager;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.work.swing.undo.SwingUndoSupport;
import org.cytoscape.work.undo.AbstractCyEdit;
import org.cytoscape.work.undo.UndoSupport;

/** Makes changes to a network, each as one step of Edit ▸ Undo. */
final class History {
  private static final String PREFIX = "CoreStar: ";

  private final CyServiceRegistrar services;

  /**
   * Held while a step, its undo or its redo changes the session. A step waits for the Swing thread
   * while it holds the lock, so undo and redo, which run on that thread, refuse rather than wait.
   */
  private final Lock lock = new ReentrantLock();

  private final List<Consumer<CyNetwork>> listeners = new CopyOnWriteArrayList<>();

  private volatile boolean changing;

  History(CyServiceRegistrar services) {
    this.services = services;
  }

  /** Hears, on any thread, of each network that a step, its undo or its redo has changed. */
  void addListener(Consumer<CyNetwork> listener) {
    listeners.add(listener);
  }

  void perform(String name, CyNetwork network, Change change) {
    exclusively(
        () -> {
          if (!isOpen(network)) {
            throw new InputException("The network has been closed");
          }
          Step step = new Step(name, network, change);
          step.redo();
          services.getService(UndoSupport.class).postEdit(step);
          return step;
        });
  }

  /** Whether a step, its undo or its redo is changing the session at this moment. */
  boolean isChanging() {
    return changing;
  }

  /** Does work while no other step can change the session. */
  <T> T exclusively(Supplier<T> work) {
    lock.lock();
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }

  /** Cytoscape has no commands for these, and a script must not undo what the user did by hand. */
  Reply undo() {
    return move(
        "undo", steps -> steps.canUndo() ? steps.getUndoPresentationName() : "", UndoManager::undo);
  }

  Reply redo() {
    return move(
        "redo", steps -> steps.canRedo() ? steps.getRedoPresentationName() : "", UndoManager::redo);
  }

  private Reply move(
      String verb, Function<UndoManager, String> nextStep, Consumer<UndoManager> move) {
    return onSwingThread(
        () -> {
          if (!lock.tryLock()) {
            throw new InputException(
                "Another step of CoreStar's is under way; " + verb + " when it has ended");
          }
          try {
            UndoManager steps = services.getService(SwingUndoSupport.class).getUndoManager();
            String name = ownStep(nextStep.apply(steps), verb);
            move.accept(steps);
            return Reply.of("step", name);
          } finally {
            lock.unlock();
          }
        });
  }

  private static String ownStep(String presentation, String verb) {
    int start = presentation.indexOf(PREFIX);
    if (start < 0) {
      throw new InputException("The next step to " + verb + " is not one of CoreStar's");
    }
    return presentation.substring(start + PREFIX.length());
  }

  private static Reply onSwingThread(Callable<Reply> work) {
    FutureTask<Reply> task = new FutureTask<>(work);
    SwingUtilities.invokeLater(task);
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private boolean isOpen(CyNetwork network) {
    return services.getService(CyNetworkManager.class).networkExists(network.getSUID());
  }

  /** Undo and redo are the same thing: each applies the inverse of what came before. */
  private final class Step extends AbstractCyEdit {
    private final CyNetwork network;
    private Change next;
    private boolean done;

    Step(String name, CyNetwork network, Change change) {
      super(PREFIX + name);
      this.network = network;
      this.next = change;
    }

    @Override
    public void undo() {
      become(false, CannotUndoException::new);
    }

    @Override
    public void redo() {
      become(true, CannotRedoException::new);
    }

    /** Cytoscape counts even a refused undo, and may later ask to redo a step that still stands. */
    private void become(boolean wanted, Supplier<RuntimeException> refusal) {
      if (!lock.tryLock()) {
        throw refusal.get();
      }
      try {
        if (done != wanted && isOpen(network)) {
          changing = true;
          next = next.apply();
          done = wanted;
          services.getService(CyEventHelper.class).flushPayloadEvents();
          listeners.forEach(listener -> listener.accept(network));
        }
      } finally {
        changing = false;
        lock.unlock();
      }
    }
  }
}
