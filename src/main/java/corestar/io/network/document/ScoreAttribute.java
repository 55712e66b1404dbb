package corestar.io.network.document;

import static corestar.io.text.TextFile.quote;
import static java.util.stream.Collectors.joining;

import corestar.io.network.Reading;
import corestar.io.table.Cells;
import corestar.io.table.Heading;
import corestar.io.text.TextFile;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The one attribute that scores come from: that which the user names, or the first that fits. */
final class ScoreAttribute {
  private static final int MOST_LISTED = 40;

  private final Reading reading;
  private final Map<String, Boolean> verdicts = new LinkedHashMap<>();
  private String name = "";
  private boolean hasEdges;
  private Optional<Map.Entry<String, String>> grade = Optional.empty();

  ScoreAttribute(Reading reading) {
    this.reading = reading;
  }

  /** By its name alone. */
  boolean mayBe(String attribute) {
    Boolean known = verdicts.get(attribute);
    if (known != null || verdicts.size() == Attributes.MOST) {
      return Boolean.TRUE.equals(known);
    }
    Optional<String> wanted = reading.options().scoreName();
    boolean verdict =
        wanted.map(attribute::equalsIgnoreCase).orElseGet(() -> Heading.SCORE.matches(attribute));
    verdicts.put(attribute, verdict);
    return verdict;
  }

  /** NaN if the edge has no score. */
  double of(Attributes edge) {
    hasEdges = true;
    if (name.isEmpty()) {
      name =
          edge.names().stream()
              .filter(this::mayBe)
              .filter(found -> fits(edge.get(found)))
              .findFirst()
              .orElse("");
      reading.takeScoresFrom(name.isEmpty() ? "" : quote(name), name);
      grade = grade.or(() -> gradeOf(edge));
    }
    return name.isEmpty() ? Double.NaN : reading.score(edge.get(name));
  }

  void requireFound() {
    if (name.isEmpty() && reading.options().usesScores()) {
      grade.ifPresent(text -> reading.warnOfGrades(quote(text.getKey()), text.getValue()));
    }
    Optional<String> wanted = reading.options().scoreName();
    if (wanted.isPresent() && name.isEmpty() && hasEdges) {
      String choices =
          verdicts.keySet().stream().limit(MOST_LISTED).map(TextFile::quote).collect(joining(", "));
      String cause = "no edge has the attribute " + quote(wanted.get()) + " for --score";
      throw reading.file().error(0, choices.isEmpty() ? cause : cause + "; there are " + choices);
    }
  }

  /** Grades, such as "high", are no scores unless the user says so. */
  private boolean fits(String value) {
    return reading.options().scoreName().isPresent() || Cells.isNumeric(value);
  }

  private Optional<Map.Entry<String, String>> gradeOf(Attributes edge) {
    return edge.names().stream()
        .filter(found -> mayBe(found) && !Cells.isMissing(edge.get(found)))
        .map(found -> Map.entry(found, edge.get(found)))
        .findFirst();
  }
}
