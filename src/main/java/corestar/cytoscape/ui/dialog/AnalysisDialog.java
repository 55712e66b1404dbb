package corestar.cytoscape.ui.dialog;

import static corestar.cytoscape.ui.widget.Widgets.GAP;
import static corestar.numbers.Numbers.count;

import corestar.analysis.Analysis;
import corestar.analysis.Option;
import corestar.analysis.Option.Section;
import corestar.analysis.Request;
import corestar.cytoscape.command.Command;
import corestar.cytoscape.table.UserColumn;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.widget.ModalDialog;
import corestar.cytoscape.ui.widget.Prompt;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.naming.Organism;
import java.awt.Font;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import org.cytoscape.model.CyNetwork;

/** Asks for the options of an analysis. It stays open, saying why, until they make sense. */
public final class AnalysisDialog {
  private static final int LABEL_WIDTH = 215;

  private final Analysis analysis;
  private final CyNetwork network;

  private final Actions actions;
  private final Form form;
  private final FieldGrid grid = new FieldGrid(LABEL_WIDTH);

  public AnalysisDialog(Analysis analysis, CyNetwork network, Actions actions) {
    this.analysis = analysis;
    this.network = network;

    this.actions = actions;
    this.form = new Form(analysis, network, actions.remembered(), actions);
  }

  public void open() {
    String subject =
        "%s: %s, %s"
            .formatted(
                UserColumn.nameOf(network, network),
                count(network.getNodeCount(), "node"),
                count(network.getEdgeCount(), "edge"));
    JTextArea heading = Widgets.dialogText(subject);
    heading.setFont(heading.getFont().deriveFont(Font.BOLD));
    grid.addAcross(heading);
    grid.addAcross(Widgets.dialogText(analysis.description()));
    form.sections().forEach(this::addSection);
    JScrollPane scroller = new JScrollPane(Widgets.stacked(grid, new JPanel()));
    scroller.getVerticalScrollBar().setUnitIncrement(2 * GAP);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    Prompt prompt =
        new Prompt(analysis.title(), scroller, "Run")
            .checkedBy(this::check)
            .with(
                Widgets.button("Copy as Command", "To repeat this run from a script.", this::copy));
    if (actions.confirm(prompt)) {
      actions.remembered().putAll(form.values());
      actions.run(analysis.key(), arguments());
    }
  }

  /** A section with a value in it starts unfolded, so that nothing is in force unseen. */
  private void addSection(Section section, List<Field> fields) {
    if (section == Section.BASIC) {
      fields.forEach(grid::addField);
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
    grid.addAcross(fold);
    List<JComponent> folded = new ArrayList<>();
    fields.forEach(field -> folded.addAll(grid.addField(field)));
    folded.forEach(part -> part.setVisible(fold.isSelected()));
    fold.addActionListener(
        event -> {
          folded.forEach(part -> part.setVisible(fold.isSelected()));
          ModalDialog.fitAround(fold);
        });
  }

  private void check() {
    Request request = form.request();
    Optional<Organism> organism =
        Organism.find(form.values().getOrDefault(Option.ORGANISM.key(), ""));
    organism.ifPresent(
        it -> NamingDialog.askToDownload(it, request.isSet(Option.REFRESH_ANNOTATIONS), actions));
  }

  private void copy() {
    Actions.copy(Command.text(analysis.key(), arguments()));
  }

  private Map<String, String> arguments() {
    Map<String, String> arguments =
        new LinkedHashMap<>(Map.of("network", actions.commands().referenceTo(network)));
    arguments.putAll(form.values());
    arguments.values().removeIf(String::isEmpty);
    return arguments;
  }
}
