package corestar.analysis.run;

import corestar.analysis.Answer;
import corestar.analysis.Table;
import corestar.editing.Model;
import corestar.evaluation.Prediction;
import corestar.result.EditingOutcome;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What each of several methods predicts. All that is said of them is in the evaluation. */
public record CompareAnswer(List<Contender> contenders) implements Answer {

  /**
   * One method's result.
   *
   * @param key its name in JSON and tables
   * @param label its name in sentences and charts
   * @param solution of an editing model
   * @param parameters that the method chose for itself
   */
  public record Contender(
      String key,
      String label,
      List<Prediction> predictions,
      Optional<EditingOutcome> solution,
      Map<String, Object> parameters) {

    public List<Prediction> nontrivial() {
      return predictions.stream().filter(Prediction::isNontrivial).toList();
    }
  }

  @Override
  public boolean isOptimal() {
    return proven() == Model.values().length;
  }

  @Override
  public String statusInWords() {
    return "proven optimal for %s of %s editing models".formatted(proven(), Model.values().length);
  }

  @Override
  public Map<String, Object> figures() {
    return Map.of();
  }

  @Override
  public List<Table> tables() {
    return List.of();
  }

  @Override
  public List<String> sentences() {
    return List.of("The answers are " + statusInWords() + ".");
  }

  private long proven() {
    return contenders.stream()
        .flatMap(each -> each.solution().stream())
        .filter(EditingOutcome::isOptimal)
        .count();
  }
}
