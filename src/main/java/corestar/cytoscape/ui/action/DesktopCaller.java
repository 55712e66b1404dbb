package corestar.cytoscape.ui.action;

import corestar.analysis.Option;
import corestar.cytoscape.command.Caller;
import corestar.cytoscape.command.Command;
import corestar.cytoscape.ui.widget.Prompt;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.numbers.Numbers;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.cytoscape.work.Task;

/**
 * The user, as a command that a click has started sees them.
 *
 * @param agreed whether they have agreed to lose their corrections
 */
public record DesktopCaller(
    Actions actions, Command command, Map<String, String> arguments, boolean agreed)
    implements Caller {
  /** As the dialogs call it. */
  public static String labelOf(Option option) {
    return "\"" + option.label() + "\"";
  }

  Task task() {
    return command.task(arguments, this);
  }

  @Override
  public String nameOf(Option option) {
    return labelOf(option);
  }

  @Override
  public boolean keepsUnfinished(String status) {
    String question = "The result so far: " + status + ".\nDo you want to keep it?";
    Object[] answers = {"Keep", "Discard"};
    return CompletableFuture.supplyAsync(
            () ->
                JOptionPane.showOptionDialog(
                        actions.frontWindow(),
                        question,
                        "CoreStar Was Stopped",
                        JOptionPane.YES_NO_OPTION,
                        JOptionPane.QUESTION_MESSAGE,
                        null,
                        answers,
                        answers[0])
                    != JOptionPane.NO_OPTION,
            SwingUtilities::invokeLater)
        .join();
  }

  /**
   * It lets the command end, asks, and starts it again. A question asked while the command waits
   * would be covered by its progress dialog, which opens a moment later.
   */
  @Override
  public boolean discardsCorrections(int count) {
    if (!agreed) {
      SwingUtilities.invokeLater(() -> askToDiscard(count));
    }
    return agreed;
  }

  private void askToDiscard(int count) {
    String text =
        "Running again discards your %s of the complexes. Edit > Undo takes a run back."
            .formatted(Numbers.count(count, "correction"));
    if (actions.confirm(
        new Prompt("Discard Corrections?", Widgets.dialogText(text), "Discard and Run"))) {
      actions.execute(new DesktopCaller(actions, command, arguments, true).task());
    }
  }
}
