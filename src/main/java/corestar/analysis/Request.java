package corestar.analysis;

import static java.util.stream.Collectors.joining;

import corestar.analysis.report.HubMeasure;
import corestar.complexes.Discovery;
import corestar.graph.InputException;
import corestar.naming.Organism;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/** An analysis with validated options and their defaults. */
public final class Request {
  private static final double AUTO_SECONDS = 30;
  private static final int MOST_THREADS = 256;

  private final Analysis analysis;
  private final Function<Option, String> spelling;
  private final Set<Option> given;
  private final Map<Option, Object> values = new EnumMap<>(Option.class);

  /**
   * Reads options as the user wrote them, the same way in every locale.
   *
   * @param spelling names an option in messages: {@link Option#flag}, {@link Option#key} or {@link
   *     Option#label}
   * @throws InputException if a value or a combination of them makes no sense
   */
  public Request(Analysis analysis, Map<Option, String> given, Function<Option, String> spelling) {
    this.analysis = analysis;
    this.spelling = spelling;
    this.given = Set.copyOf(given.keySet());
    given.forEach((option, text) -> values.put(option, parse(option, text.strip())));
    values.putIfAbsent(Option.METHOD, analysis.methods().get(0));
    values.putIfAbsent(Option.SEED, 1L);
    values.putIfAbsent(Option.THREADS, Runtime.getRuntime().availableProcessors());
    if (analysis == Analysis.FIND) {
      settleScale();
    } else if (method() == Method.AUTO) {
      values.putIfAbsent(Option.TIME_LIMIT, AUTO_SECONDS);
    }
    if (analysis == Analysis.HUBS) {
      values.putIfAbsent(Option.TOP, HubMeasure.USUAL_TOP);
      values.putIfAbsent(Option.RANK_BY, HubMeasure.STAR.key());
    }
    requireTogether(Option.ONTOLOGY, Option.ANNOTATIONS);
    requireTogether(Option.ANNOTATIONS, Option.ONTOLOGY);
    requireTogether(Option.REFRESH_ANNOTATIONS, Option.ORGANISM);
    if (isSet(Option.DELETIONS_ONLY) && isSet(Option.INSERT_COST)) {
      throw new InputException(
          nameOf(Option.INSERT_COST) + " has no use with " + nameOf(Option.DELETIONS_ONLY));
    }
  }

  private Request(Request other) {
    this.analysis = other.analysis;
    this.spelling = other.spelling;
    this.given = other.given;
    values.putAll(other.values);
  }

  /** The same model and costs, by the heuristic at its default effort. */
  public Request withoutProof() {
    Request quick = new Request(this);
    quick.values.keySet().removeAll(List.of(Option.TIME_LIMIT, Option.ALL_OPTIMA));
    quick.values.put(Option.METHOD, Method.HEURISTIC);
    return quick;
  }

  public Analysis analysis() {
    return analysis;
  }

  public Method method() {
    return value(Option.METHOD, Method.class).orElseThrow();
  }

  public long seed() {
    return value(Option.SEED, Long.class).orElseThrow();
  }

  public int threads() {
    return Math.min(MOST_THREADS, count(Option.THREADS).orElseThrow());
  }

  /** Whether the option has a value, or for a flag, is on. */
  public boolean isSet(Option option) {
    return !values.getOrDefault(option, false).equals(false);
  }

  /** Whether the user gave the option, so that its value is no default. */
  public boolean isGiven(Option option) {
    return given.contains(option);
  }

  /** Whether an option is set that cannot do without scores. */
  public boolean usesScores() {
    return Stream.of(Option.THRESHOLD, Option.WEIGHTED, Option.RESAMPLE).anyMatch(this::isSet)
        || text(Option.RANK_BY).filter(HubMeasure.WEIGHTED_DEGREE.key()::equals).isPresent();
  }

  public Optional<Double> number(Option option) {
    return value(option, Double.class);
  }

  public Optional<Integer> count(Option option) {
    return value(option, Integer.class);
  }

  public Optional<String> text(Option option) {
    return value(option, String.class);
  }

  /** The option as this user knows it, for messages. */
  public String nameOf(Option option) {
    return spelling.apply(option);
  }

  /** The options in force, by key, as values for JSON. */
  public Map<String, Object> parameters() {
    Map<String, Object> parameters = new LinkedHashMap<>();
    for (Option option : analysis.options()) {
      Object value = option.kind() == Option.Kind.FLAG ? isSet(option) : values.get(option);
      if (value != null) {
        parameters.put(option.key(), value instanceof Method method ? method.key() : value);
      }
    }
    return Collections.unmodifiableMap(parameters);
  }

  private <T> Optional<T> value(Option option, Class<T> type) {
    return Optional.ofNullable(values.get(option)).map(type::cast);
  }

  /**
   * The options in force repeat the run, so the usual granularity may stand beside varied scales.
   */
  private void settleScale() {
    values.putIfAbsent(Option.VARY_SCALE, !isSet(Option.GRANULARITY));
    values.putIfAbsent(Option.GRANULARITY, Discovery.DEFAULT_GRANULARITY);
    if (isSet(Option.VARY_SCALE)
        && number(Option.GRANULARITY).orElseThrow() != Discovery.DEFAULT_GRANULARITY) {
      values.put(Option.VARY_SCALE, false);
    }
  }

  private void requireTogether(Option option, Option needed) {
    if (isSet(option) && !isSet(needed)) {
      throw new InputException(nameOf(option) + " needs " + nameOf(needed) + " as well");
    }
  }

  private Object parse(Option option, String text) {
    if (!option.appliesTo(analysis)) {
      throw new InputException(nameOf(option) + " does not apply to " + analysis.key());
    }
    if (option == Option.GRANULARITY) {
      String wanted = "a number from " + Discovery.COARSEST + " to " + Discovery.FINEST;
      return parseNumber(
              option, text, wanted, x -> x >= Discovery.COARSEST && x <= Discovery.FINEST)
          .doubleValue();
    }
    return switch (option.kind()) {
      case TEXT, FILE -> text;
      case FLAG -> parseFlag(option, text);
      case METHOD -> parseChoice(option, text, analysis.methods(), Method::key);
      case CHOICE ->
          parseChoice(
              option,
              option == Option.ORGANISM ? Organism.of(text).word() : text,
              option.choices(),
              word -> word);
      case NUMBER -> parseNumber(option, text, "a number", x -> true).doubleValue();
      case POSITIVE_NUMBER ->
          parseNumber(option, text, "a number above 0", x -> x > 0).doubleValue();
      case SHARE ->
          parseNumber(option, text, "a number from 0 to 1", x -> x >= 0 && x <= 1).doubleValue();
      case WHOLE_NUMBER ->
          parseNumber(option, text, "a whole number", x -> x == (double) (long) x).longValue();
      case COUNT ->
          parseNumber(option, text, "a whole number above 0", x -> x > 0 && x == (int) x)
              .intValue();
    };
  }

  private boolean parseFlag(Option option, String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw refusal(option, "true or false", text);
    };
  }

  private <T> T parseChoice(Option option, String text, List<T> choices, Function<T, String> key) {
    String keys = choices.stream().map(key).collect(joining(", "));
    return choices.stream()
        .filter(choice -> key.apply(choice).equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> refusal(option, "one of " + keys, text));
  }

  /** BigDecimal refuses what Double would take for a number, such as "NaN" and "5d". */
  private BigDecimal parseNumber(Option option, String text, String wanted, DoublePredicate valid) {
    BigDecimal number;
    try {
      number = new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw refusal(option, wanted + (text.contains(",") ? ", without a comma" : ""), text);
    }
    if (!Double.isFinite(number.doubleValue()) || !valid.test(number.doubleValue())) {
      throw refusal(option, wanted, text);
    }
    return number;
  }

  private InputException refusal(Option option, String wanted, String text) {
    return new InputException(nameOf(option) + " must be " + wanted + ", not \"" + text + "\"");
  }
}
