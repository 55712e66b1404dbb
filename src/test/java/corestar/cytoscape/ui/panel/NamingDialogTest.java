package corestar.cytoscape.ui.panel;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.analysis.Analysis;
import corestar.cytoscape.FakeNetwork;
import corestar.cytoscape.ui.dialog.AnalysisDialog;
import corestar.io.download.LoopbackMirror;
import javax.swing.SwingUtilities;
import org.cytoscape.model.CyNetwork;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NamingDialogTest extends PanelOnScreen {
  private final LoopbackMirror mirror = new LoopbackMirror();

  /** The clique of four is the mirror's exocyst. */
  @BeforeEach
  void findComplexesOfTheMirrorsGenes() throws Exception {
    cytoscape.getProperties().setProperty("corestar.mirror", mirror.address());
    cytoscape.getProperties().setProperty("corestar.cache", folder.resolve("cache").toString());
    FakeNetwork genes =
        cytoscape.load("genes").with("G0-G1 G0-G2 G0-G3 G1-G2 G1-G3 G2-G3 G10-G11 G10-G12 G11-G12");
    cytoscape.setCurrentNetwork(genes.network());
    click("Find Complexes");
  }

  @AfterEach
  void stopTheMirror() {
    mirror.close();
  }

  @Test
  void itSaysWhatItWouldFetchAndFetchesNothingIfDeclined() throws Exception {
    click("Name Complexes");
    assertThat(dialogs.accept()).isEqualTo("Choose an organism first");

    dialogs.front().pick("Names for:", "human");
    assertThat(dialogs.front().text()).contains(mirror.address(), "Nothing of yours is sent");
    dialogs.cancel();
    finishTasks();

    assertThat(mirror.requests()).isEmpty();
  }

  @Test
  void consentPutsNamesOnTheCardsAndTheFilesAreKept() throws Exception {
    click("Name Complexes");
    dialogs.front().pick("Names for:", "human");
    accept();
    assertThat(cards().get(0)).startsWith("1. Exocyst").contains("Complex Portal");

    click("Name Complexes");
    dialogs.front().pick("Names for:", "human");

    assertThat(dialogs.front().text()).contains("Nothing is downloaded");
  }

  @Test
  void anOrganismAmongTheOptionsIsAskedAboutToo() throws Exception {
    actions.remembered().put("organism", "human");
    CyNetwork genes = cytoscape.current().network();
    SwingUtilities.invokeLater(() -> new AnalysisDialog(Analysis.FIND, genes, actions).open());
    finishTasks();

    dialogs.accept();
    assertThat(dialogs.front().text()).contains(mirror.address());
    dialogs.cancel();
    finishTasks();

    assertThat(dialogs.titles()).containsExactly(Analysis.FIND.title());
    assertThat(mirror.requests()).isEmpty();
  }
}
