package corestar.cytoscape.ui.widget;

import static corestar.cytoscape.ui.widget.Widgets.GAP;

import corestar.graph.InputException;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.concurrent.CancellationException;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** The window around a {@link Prompt}. It stays open, saying why, until its input makes sense. */
public final class ModalDialog {
  private final Prompt prompt;
  private final JDialog dialog;
  private final JTextArea problem = Widgets.dialogText("");
  private boolean accepted;

  private ModalDialog(Window owner, Prompt prompt) {
    this.prompt = prompt;
    dialog =
        new JDialog(owner, "CoreStar: " + prompt.title(), Dialog.ModalityType.APPLICATION_MODAL);
  }

  /** Waits, on the Swing thread, until the user goes ahead or cancels. */
  public static boolean isAccepted(Window owner, Prompt prompt) {
    return new ModalDialog(owner, prompt).open();
  }

  /** Resizes the dialog around a part of it. Its buttons must not be pushed off a small screen. */
  public static void fitAround(Component part) {
    Window window = SwingUtilities.getWindowAncestor(part);
    if (window == null) {
      return;
    }
    window.pack();
    Rectangle screen = window.getGraphicsConfiguration().getBounds();
    Insets bars = window.getToolkit().getScreenInsets(window.getGraphicsConfiguration());
    int height = Math.min(window.getHeight(), screen.height - bars.top - bars.bottom);
    int top = Math.min(window.getY(), screen.y + screen.height - bars.bottom - height);
    int scrollBar = height < window.getHeight() ? 2 * GAP : 0;
    window.setBounds(window.getX(), top, window.getWidth() + scrollBar, height);
  }

  private boolean open() {
    JPanel page = new JPanel(new BorderLayout(0, GAP));
    page.setBorder(BorderFactory.createEmptyBorder(2 * GAP, 2 * GAP, 2 * GAP, 2 * GAP));
    page.add(prompt.content());
    page.add(footer(), BorderLayout.SOUTH);
    dialog.add(page);
    dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> dialog.dispose(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    fitAround(page);
    dialog.setLocationRelativeTo(dialog.getOwner());
    dialog.setVisible(true);
    return accepted;
  }

  private JComponent footer() {
    JButton accept = new JButton(prompt.verb());
    accept.addActionListener(event -> accept());
    dialog.getRootPane().setDefaultButton(accept);
    Box buttons = Box.createHorizontalBox();
    prompt.extras().forEach(buttons::add);
    buttons.add(Box.createHorizontalGlue());
    buttons.add(Widgets.button("Cancel", "Closes this dialog.", dialog::dispose));
    buttons.add(Box.createHorizontalStrut(GAP));
    buttons.add(accept);
    problem.setForeground(Widgets.CAUTION);
    problem.setVisible(false);
    return Widgets.stacked(problem, buttons);
  }

  private void accept() {
    try {
      prompt.check().run();
      accepted = true;
      dialog.dispose();
    } catch (InputException e) {
      problem.setText(Widgets.sentence(e.getMessage()));
      problem.setVisible(true);
      fitAround(problem);
    } catch (CancellationException e) {
      // The check asked a question of its own, and the user went back.
      problem.setVisible(false);
    }
  }
}
