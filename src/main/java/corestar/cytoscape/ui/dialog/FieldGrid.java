package corestar.cytoscape.ui.dialog;

import static corestar.cytoscape.ui.widget.Widgets.GAP;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Fields one below the other, each after its label. */
final class FieldGrid extends JPanel {
  private final int labelWidth;

  /** Labels are at least so wide, which keeps the editors in place when more fields unfold. */
  FieldGrid(int labelWidth) {
    super(new GridBagLayout());
    this.labelWidth = labelWidth;
  }

  /** Returns the components that it added. */
  List<JComponent> addField(Field field) {
    JLabel label = new JLabel(field.label().isEmpty() ? " " : field.label() + ":", JLabel.TRAILING);
    label.setLabelFor(field.editor());
    Dimension natural = label.getPreferredSize();
    label.setPreferredSize(new Dimension(Math.max(labelWidth, natural.width), natural.height));
    GridBagConstraints left = cell();
    left.insets.right = GAP;
    add(label, left);
    addAcross(field.editor());
    return List.of(label, field.editor());
  }

  void addAcross(JComponent component) {
    GridBagConstraints rest = cell();
    rest.gridwidth = GridBagConstraints.REMAINDER;
    rest.weightx = 1;
    add(component, rest);
  }

  private static GridBagConstraints cell() {
    GridBagConstraints cell = new GridBagConstraints();
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(2, 0, 2, 0);
    return cell;
  }
}
