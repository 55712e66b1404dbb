package corestar.cytoscape.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.cytoscape.FakeCytoscape;
import corestar.cytoscape.table.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.undo.CannotRedoException;
import javax.swing.undo.CannotUndoException;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.work.undo.AbstractCyEdit;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private final FakeCytoscape cytoscape = new FakeCytoscape();
  private final History history = new History(cytoscape.services());
  private final CyNetwork network = cytoscape.load("yeast").network();
  private final List<String> applied = new ArrayList<>();

  @Test
  void undoAndRedoAreRefusedWhileAnotherStepIsUnderWay() {
    history.perform("first", network, logging("do", "undo"));
    AbstractCyEdit first = cytoscape.edits().get(0);

    history.perform(
        "second",
        network,
        () -> {
          assertThatThrownBy(CompletableFuture.runAsync(first::undo)::join)
              .hasCauseInstanceOf(CannotUndoException.class);
          assertThatThrownBy(CompletableFuture.runAsync(first::redo)::join)
              .hasCauseInstanceOf(CannotRedoException.class);
          assertThatThrownBy(history::undo).hasMessageContaining("under way");
          return Change.NONE;
        });

    first.redo();
    assertThat(applied).containsExactly("do");
    first.undo();
    first.redo();
    assertThat(applied).containsExactly("do", "undo", "do");
  }

  private Change logging(String name, String inverse) {
    return () -> {
      applied.add(name);
      return logging(inverse, name);
    };
  }
}
