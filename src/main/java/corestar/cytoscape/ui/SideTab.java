package corestar.cytoscape.ui;

import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.widget.StarIcon;
import java.awt.Component;
import javax.swing.Icon;
import javax.swing.JComponent;
import org.cytoscape.application.swing.CySwingApplication;
import org.cytoscape.application.swing.CytoPanel;
import org.cytoscape.application.swing.CytoPanelComponent;
import org.cytoscape.application.swing.CytoPanelName;
import org.cytoscape.application.swing.CytoPanelState;

/** The panel's place in Cytoscape's window: the west side, which alone has its full height. */
final class SideTab implements CytoPanelComponent {
  private final JComponent panel;
  private final Actions actions;

  SideTab(JComponent panel, Actions actions) {
    this.panel = panel;
    this.actions = actions;
  }

  @Override
  public Component getComponent() {
    return panel;
  }

  @Override
  public CytoPanelName getCytoPanelName() {
    return CytoPanelName.WEST;
  }

  @Override
  public String getTitle() {
    return "CoreStar";
  }

  @Override
  public Icon getIcon() {
    return new StarIcon();
  }

  /** Brings it to the front, on the Swing thread. */
  void reveal() {
    CytoPanel side =
        actions.services().getService(CySwingApplication.class).getCytoPanel(CytoPanelName.WEST);
    int index = side.indexOfComponent(panel);
    if (index < 0) {
      return;
    }
    if (side.getState() == CytoPanelState.HIDE) {
      side.setState(CytoPanelState.DOCK);
    }
    side.setSelectedIndex(index);
  }
}
