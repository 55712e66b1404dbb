package corestar.cytoscape.ui;

import corestar.cytoscape.ui.widget.Prompt;
import corestar.graph.InputException;
import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.awt.Window;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiPredicate;
import javax.swing.SwingUtilities;

/** Stands in for modal dialogs: the caller waits while events go on, and the test answers. */
public final class OpenDialogs implements BiPredicate<Window, Prompt> {
  private final Deque<Open> stack = new ConcurrentLinkedDeque<>();

  private record Open(Prompt prompt, SecondaryLoop loop, AtomicBoolean accepted) {}

  @Override
  public boolean test(Window owner, Prompt prompt) {
    SecondaryLoop loop = Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
    Open open = new Open(prompt, loop, new AtomicBoolean());
    stack.push(open);
    loop.enter();
    return open.accepted().get();
  }

  /** The front one first. */
  public List<String> titles() {
    return stack.stream().map(open -> open.prompt().title()).toList();
  }

  public Screen front() {
    return new Screen(stack.element().prompt().content());
  }

  /**
   * Returns why the dialog stays open, or empty text. Its check may open another in front of it.
   */
  public String accept() {
    Open open = stack.element();
    AtomicReference<String> problem = new AtomicReference<>("");
    SwingUtilities.invokeLater(
        () -> {
          try {
            open.prompt().check().run();
            open.accepted().set(true);
            stack.pop().loop().exit();
          } catch (InputException | CancellationException e) {
            problem.set(String.valueOf(e.getMessage()));
          }
        });
    settle();
    return problem.get();
  }

  public void cancel() {
    Screen.act(() -> stack.pop().loop().exit());
    settle();
  }

  /** Each loop that has been told to exit takes one more event first. */
  private static void settle() {
    for (int turn = 0; turn < 4; turn++) {
      Screen.act(() -> {});
    }
  }
}
