package corestar.naming;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes the organism of a network, for the user to confirm. */
public final class OrganismGuess {
  private static final int SAMPLE = 500;
  private static final Pattern STRING_ID = Pattern.compile("(\\d{3,})\\.[A-Za-z].*");

  /** Symbols in capitals that are not of yeast's form, which is three letters and a number. */
  private static final Pattern HUMAN_SYMBOL =
      Pattern.compile("[A-Z]{4,}\\d{0,2}[A-Z]?|[A-Z]{2,}\\d{1,2}[A-Z]\\d{1,2}|C\\d+orf\\d+");

  private static final Pattern RODENT_SYMBOL = Pattern.compile("[A-Z][a-z]{2,}\\d+[a-z]?\\d*");
  private static final Pattern YEAST_SYMBOL = Pattern.compile("[A-Z]{3}\\d{1,3}[AB]?");

  /** A gene's name such as unc-54, or its sequence name such as F52B5.5a. */
  private static final Pattern WORM_SYMBOL =
      Pattern.compile(
          "[a-z]{3,4}-\\d+(\\.\\d+)?|[A-Z]{1,2}\\d+[A-Z]\\d+[A-Z]?\\.\\d+[a-z]?(\\.\\d+)?");

  private static final Pattern ECOLI_SYMBOL = Pattern.compile("[a-z]{3}[A-Z]");

  private OrganismGuess() {}

  /**
   * From what the network says of itself, or else from database identifiers, or else from the form
   * of gene symbols. Rat symbols look like those of the mouse, and the mouse is proposed for them.
   *
   * @param attributes texts that may name the species or its taxon, the most trusted first
   * @param all the identifiers of each node
   */
  public static Optional<Organism> of(List<String> attributes, List<List<String>> all) {
    List<String> stated = attributes.stream().filter(text -> !text.isBlank()).toList();
    if (!stated.isEmpty()) {
      return stated.stream().flatMap(text -> Organism.find(text).stream()).findFirst();
    }
    List<List<String>> identifiers = sample(all);
    return 2 * count(identifiers, STRING_ID) > identifiers.size()
        ? byDatabaseIds(identifiers)
        : byDatabaseIds(identifiers).or(() -> bySymbols(identifiers));
  }

  /**
   * Another organism that the identifiers point to. Symbols are matched in any letter case, so a
   * rodent's would pass for human ones unnoticed; other forms of symbols are too unsure to tell.
   */
  public static Optional<Organism> insteadOf(Organism chosen, List<List<String>> identifiers) {
    return byDatabaseIds(sample(identifiers))
        .or(
            () ->
                bySymbols(sample(identifiers))
                    .filter(guess -> guess == Organism.MOUSE && chosen == Organism.HUMAN))
        .filter(guess -> guess != chosen);
  }

  /** The organism that the database identifiers of most nodes belong to. */
  private static Optional<Organism> byDatabaseIds(List<List<String>> identifiers) {
    return identifiers.stream()
        .flatMap(own -> own.stream().flatMap(OrganismGuess::owners).limit(1))
        .collect(groupingBy(organism -> organism, () -> new EnumMap<>(Organism.class), counting()))
        .entrySet()
        .stream()
        .filter(votes -> 2 * votes.getValue() > identifiers.size())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Spread over the list, since nodes are sorted by name. */
  private static List<List<String>> sample(List<List<String>> nodes) {
    int step = 1 + nodes.size() / SAMPLE;
    return IntStream.iterate(0, v -> v < nodes.size(), v -> v + step).mapToObj(nodes::get).toList();
  }

  private static Stream<Organism> owners(String identifier) {
    Matcher prefixed = STRING_ID.matcher(identifier);
    return prefixed.matches()
        ? Organism.find(prefixed.group(1)).stream()
        : Stream.of(Organism.values()).filter(organism -> organism.owns(identifier));
  }

  /** Of human symbols, about 60% have the human form and 25% that of yeast. */
  private static Optional<Organism> bySymbols(List<List<String>> identifiers) {
    double nodes = Math.max(1, identifiers.size());
    if (count(identifiers, YEAST_SYMBOL) / nodes > 0.7
        && count(identifiers, HUMAN_SYMBOL) / nodes < 0.05) {
      return Optional.of(Organism.YEAST);
    }
    return Stream.of(
            Map.entry(Organism.WORM, WORM_SYMBOL),
            Map.entry(Organism.ECOLI, ECOLI_SYMBOL),
            Map.entry(Organism.MOUSE, RODENT_SYMBOL),
            Map.entry(Organism.HUMAN, HUMAN_SYMBOL))
        .filter(form -> count(identifiers, form.getValue()) / nodes > 0.3)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** How many nodes have an identifier of this form. */
  private static long count(List<List<String>> identifiers, Pattern form) {
    return identifiers.stream()
        .filter(own -> own.stream().anyMatch(form.asMatchPredicate()))
        .count();
  }
}
