package corestar.cytoscape.ui.card;

import corestar.cytoscape.result.Stored;
import corestar.figure.ResultFigures;
import corestar.figure.settings.ModuleId;
import corestar.result.AnalysisResult;
import corestar.result.Explanation;
import corestar.result.revise.Explainer;
import java.awt.Image;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What cards need of a result. Making it, drawing and explaining are too slow for the Swing thread.
 */
public final class CardContent {
  private final Stored stored;
  private final List<Card> cards;
  private final ResultFigures figures;
  private @Nullable Explainer explainer;

  /** The result must be of an analysis that looks for complexes. */
  public CardContent(Stored stored) {
    AnalysisResult present = stored.withoutDeletedMembers();
    this.stored = stored.with(present);
    this.cards = Card.allOf(present);
    this.figures = ResultFigures.of(present).orElseThrow();
  }

  Stored stored() {
    return stored;
  }

  List<Card> cards() {
    return cards;
  }

  Image thumbnail(ModuleId module, int pixels) {
    return figures.thumbnail(module, pixels);
  }

  synchronized Explanation explain(int node) {
    if (explainer == null) {
      explainer = new Explainer(stored.result());
    }
    return explainer.explain(node);
  }
}
