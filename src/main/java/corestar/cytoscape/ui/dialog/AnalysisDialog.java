package corestar.cytoscape.ui.dialog;

import static corestar.cytoscape.ui.widget.Widgets.GAP;
import static corestar.numbers.Numbers.count;
import static java.util.stream.Collectors.joining;

import corestar.analysis.Analysis;
import corestar.analysis.Option.Section;
import corestar.cytoscape.command.Command;
import corestar.cytoscape.table.UserColumn;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.graph.InputException;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import org.cytoscape.model.CyNetwork;

/** Asks for the options of an analysis. It stays open, saying why, until they make sense. */
public final class AnalysisDialog {
  private static final int LABEL_WIDTH = 215;

  /** Wrapped text finds its height from a width, and needs some height to start from. */
  private static final Dimension TEXT_SIZE = new Dimension(500, 100);

  private final Analysis analysis;
  private final CyNetwork network;
  private final Map<String, String> remembered;
  private final Actions actions;
  private final Form form;
  private final JDialog dialog;
  private final JPanel grid = new JPanel(new GridBagLayout());
  private final JTextArea problem = Widgets.paragraph("");

  public AnalysisDialog(
      Analysis analysis, CyNetwork network, Map<String, String> remembered, Actions actions) {
    this.analysis = analysis;
    this.network = network;
    this.remembered = remembered;
    this.actions = actions;
    this.form = new Form(analysis, network, remembered, actions);
    this.dialog = new JDialog(actions.frame(), "CoreStar: " + analysis.title(), true);
  }

  public void open() {
    addHeader();
    form.sections().forEach(this::addSection);
    grid.setBorder(BorderFactory.createEmptyBorder(2 * GAP, 2 * GAP, GAP, 2 * GAP));
    JPanel top = new JPanel(new BorderLayout());
    top.add(grid, BorderLayout.NORTH);
    JScrollPane scroller = new JScrollPane(top);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    dialog.add(scroller);
    dialog.add(footer(), BorderLayout.SOUTH);
    dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> dialog.dispose(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    fit();
    dialog.setLocationRelativeTo(actions.frame());
    dialog.setVisible(true);
  }

  /** Unfolding must not push the buttons off a small screen. */
  private void fit() {
    dialog.pack();
    Rectangle screen = dialog.getGraphicsConfiguration().getBounds();
    Insets bars = dialog.getToolkit().getScreenInsets(dialog.getGraphicsConfiguration());
    int height = Math.min(dialog.getHeight(), screen.height - bars.top - bars.bottom);
    int top = Math.min(dialog.getY(), screen.y + screen.height - bars.bottom - height);
    int scrollBar = height < dialog.getHeight() ? 2 * GAP : 0;
    dialog.setBounds(dialog.getX(), top, dialog.getWidth() + scrollBar, height);
  }

  private void addHeader() {
    JLabel subject =
        Widgets.label(
            "%s: %s, %s"
                .formatted(
                    UserColumn.nameOf(network, network),
                    count(network.getNodeCount(), "node"),
                    count(network.getEdgeCount(), "edge")));
    subject.setFont(subject.getFont().deriveFont(Font.BOLD));
    subject.setPreferredSize(new Dimension(TEXT_SIZE.width, subject.getPreferredSize().height));
    JTextArea description = Widgets.paragraph(analysis.description());
    description.setFocusable(false);
    description.setBorder(BorderFactory.createEmptyBorder(0, 0, GAP, 0));
    description.setSize(TEXT_SIZE);
    addAcross(subject);
    addAcross(description);
  }

  /** A section with a value in it starts unfolded, so that nothing is in force unseen. */
  private void addSection(Section section, List<Field> fields) {
    if (section == Section.BASIC) {
      fields.forEach(this::addField);
      return;
    }
    String evaluation = analysis.findsClusters() ? "Name and evaluate" : "Evaluate";
    String title = section == Section.EVALUATION ? evaluation : "Advanced";
    JToggleButton fold = new JToggleButton(title, UIManager.getIcon("Tree.collapsedIcon"));
    fold.setSelectedIcon(UIManager.getIcon("Tree.expandedIcon"));
    fold.setSelected(fields.stream().anyMatch(field -> !field.value().get().isEmpty()));
    fold.setFont(fold.getFont().deriveFont(Font.BOLD));
    fold.setHorizontalAlignment(SwingConstants.LEADING);
    fold.setContentAreaFilled(false);
    fold.setBorder(BorderFactory.createEmptyBorder(GAP / 2, 0, 0, 0));
    addAcross(fold);
    List<JComponent> folded = new ArrayList<>();
    fields.forEach(field -> folded.addAll(addField(field)));
    folded.forEach(part -> part.setVisible(fold.isSelected()));
    fold.addActionListener(
        event -> {
          folded.forEach(part -> part.setVisible(fold.isSelected()));
          fit();
        });
  }

  private List<JComponent> addField(Field field) {
    JLabel label = new JLabel(field.label().isEmpty() ? " " : field.label() + ":", JLabel.TRAILING);
    label.setLabelFor(field.editor());
    Dimension natural = label.getPreferredSize();
    label.setPreferredSize(new Dimension(Math.max(LABEL_WIDTH, natural.width), natural.height));
    GridBagConstraints left = cell();
    left.insets.right = GAP;
    grid.add(label, left);
    addAcross(field.editor());
    return List.of(label, field.editor());
  }

  private void addAcross(JComponent component) {
    GridBagConstraints rest = cell();
    rest.gridwidth = GridBagConstraints.REMAINDER;
    rest.weightx = 1;
    grid.add(component, rest);
  }

  private static GridBagConstraints cell() {
    GridBagConstraints cell = new GridBagConstraints();
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(2, 0, 2, 0);
    return cell;
  }

  private JComponent footer() {
    JButton run = Widgets.button("Run", "Edit > Undo takes the whole run back.", this::run);
    dialog.getRootPane().setDefaultButton(run);
    Box buttons = Box.createHorizontalBox();
    buttons.add(Widgets.button("Copy as Command", "To repeat this run from a script.", this::copy));
    buttons.add(Box.createHorizontalGlue());
    buttons.add(Widgets.button("Cancel", "Closes this dialog.", dialog::dispose));
    buttons.add(Box.createHorizontalStrut(GAP));
    buttons.add(run);
    problem.setForeground(Widgets.CAUTION);
    problem.setSize(TEXT_SIZE);
    problem.setVisible(false);
    JPanel footer = new JPanel(new BorderLayout(0, GAP));
    footer.setBorder(BorderFactory.createEmptyBorder(GAP, 2 * GAP, 2 * GAP, 2 * GAP));
    footer.add(problem);
    footer.add(buttons, BorderLayout.SOUTH);
    return footer;
  }

  private void run() {
    try {
      form.request();
    } catch (InputException e) {
      problem.setText(e.getMessage() + ".");
      problem.setVisible(true);
      fit();
      return;
    }
    remembered.putAll(form.values());
    dialog.dispose();
    actions.run(analysis.key(), arguments("SUID:" + network.getSUID()));
  }

  private void copy() {
    Actions.copy(
        arguments(UserColumn.nameOf(network, network)).entrySet().stream()
            .map(given -> given.getKey() + "=" + quoted(given.getValue()))
            .collect(joining(" ", Command.NAMESPACE + " " + analysis.key() + " ", "")));
  }

  private Map<String, String> arguments(String networkName) {
    Map<String, String> arguments = new LinkedHashMap<>(Map.of("network", networkName));
    arguments.putAll(form.values());
    arguments.values().removeIf(String::isEmpty);
    return arguments;
  }

  private static String quoted(String value) {
    return "\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }
}
