package corestar.cli;

import static corestar.cli.AnalysisCommand.option;

import corestar.analysis.Analysis;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.Version;
import corestar.analysis.request.Scoring;
import corestar.certificate.Certificate;
import corestar.certificate.CertificateJson;
import corestar.certificate.check.CertifiedBound;
import corestar.certificate.check.CostOptions;
import corestar.certificate.check.ExactCosts;
import corestar.certificate.check.ResultClaims;
import corestar.graph.InputException;
import corestar.graph.Network;
import corestar.io.Json;
import corestar.io.NetworkFiles;
import corestar.io.network.ReadOption;
import corestar.numbers.Numbers;
import corestar.run.Monitor;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The sub-command that recomputes the cost and the certified bound of a result folder. */
final class VerifyCommand {
  private static final String JSON = "--json";

  /** The options of a run that state its problem, beside the pair rules. */
  private static final List<Option> PROBLEM =
      List.of(
          Option.SCORE,
          Option.BETTER,
          Option.THRESHOLD,
          Option.WEIGHTED,
          Option.INSERT_COST,
          Option.DELETIONS_ONLY);

  /** The summary has figures that are not whole to fewer digits than are computed here. */
  private static final double SUMMARY_ROUNDING = 1e-9;

  private VerifyCommand() {}

  static CommandSpec spec() {
    CommandSpec spec = CommandSpec.create().version("CoreStar " + Version.current());
    spec.usageMessage()
        .customSynopsis("corestar verify NETWORK FOLDER [options]")
        .description("Checks a result of cluster --certificate in exact arithmetic.")
        .longOptionsMaxWidth(24)
        .sortOptions(false);
    spec.addPositional(positional(0, "NETWORK", "The network that was analysed."));
    spec.addPositional(positional(1, "FOLDER", "The result, with its certificate.json."));
    spec.addOption(option(JSON, "", "Print the figures as JSON."));
    for (ReadOption option : ReadOption.values()) {
      spec.addOption(option(option.flag(), option.label(), option.help()));
    }
    return spec.mixinStandardHelpOptions(true);
  }

  /** Prints what it has computed, and then refuses a summary that claims more. */
  static void run(ParseResult parsed, Terminal terminal) {
    Path folder = Path.of(parsed.matchedPositionalValue(1, ""));
    ResultClaims claims = ResultClaims.read(folder);
    Request request = problemOf(claims);
    Path file = Path.of(parsed.matchedPositionalValue(0, ""));
    Network network =
        NetworkFiles.read(file, AnalysisCommand.readOptions(parsed), request, Monitor.NONE)
            .network();
    int[] labels = claims.labels(network.names());
    Certificate certificate = certificate(folder, network);
    if (!certificate.rules().isEmpty() && !claims.parameters().containsKey(Option.PAIRS.key())) {
      throw new InputException("The certificate has rules for pairs, but the run had none");
    }
    CostOptions options = new Scoring(network, request).costOptions();
    ExactCosts costs = new ExactCosts(network, options, certificate.rules());
    BigDecimal cost = plain(costs.costOf(labels));
    BigDecimal bound = plain(CertifiedBound.of(costs, certificate.cuts()));
    if (parsed.hasMatchedOption(JSON)) {
      terminal.out().println(Json.of(figures(cost, bound, certificate)));
    } else {
      terminal.say(problemInWords(network, options, certificate));
      terminal.say(
          "The clusters cost %s. The certificate proves that no clustering costs less than %s."
              .formatted(cost.toPlainString(), bound.toPlainString()));
      terminal.say(
          bound.compareTo(cost) == 0
              ? "So they are optimal."
              : "It leaves a gap of " + plain(cost.subtract(bound)).toPlainString() + ".");
    }
    requireTrue(claims, cost, bound);
  }

  private static Request problemOf(ResultClaims claims) {
    Map<Option, String> given = new EnumMap<>(Option.class);
    PROBLEM.forEach(
        option -> given.compute(option, (key, none) -> claims.parameters().get(option.key())));
    return new Request(Analysis.CLUSTER, given, option -> option.key() + " in summary.json");
  }

  private static Certificate certificate(Path folder, Network network) {
    Path file = folder.resolve(CertificateJson.FILE);
    try (Reader in = ResultClaims.open(file)) {
      return CertificateJson.read(in, network.names());
    } catch (IOException e) {
      throw new InputException(file + " cannot be read: " + e.getMessage());
    }
  }

  private static void requireTrue(ResultClaims claims, BigDecimal cost, BigDecimal bound) {
    // Whole figures are written in full, so there no difference is put down to rounding.
    boolean whole = cost.scale() == 0 && bound.scale() == 0;
    double leeway = Math.min(whole ? 0.5 : Double.MAX_VALUE, SUMMARY_ROUNDING * cost.doubleValue());
    if (!(Math.abs(claims.cost() - cost.doubleValue()) <= leeway)) {
      throw new InputException(
          "The summary gives a cost of %s, so the network or the clusters are not those of the run"
              .formatted(Numbers.inWords(claims.cost())));
    }
    double claimed = claims.certifiedBound().orElse(0);
    if (claimed > bound.doubleValue() + leeway) {
      throw new InputException(
          "The summary gives a certified bound of %s, so the network or the certificate is not that of the run"
              .formatted(Numbers.inWords(claimed)));
    }
  }

  private static Map<String, Object> figures(
      BigDecimal cost, BigDecimal bound, Certificate certificate) {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("cost", cost);
    figures.put("lowerBound", bound);
    figures.put("provesOptimal", bound.compareTo(cost) == 0);
    figures.put("cuts", certificate.cuts().size());
    figures.put("pairRules", certificate.rules().size());
    return figures;
  }

  /** The folder states the problem, so the reader must see that it is the one meant. */
  private static String problemInWords(
      Network network, CostOptions options, Certificate certificate) {
    StringJoiner words = new StringJoiner(", ", "Checked cluster editing of ", ".");
    words.add(Numbers.count(network.names().size(), "node"));
    words.add(options.weighted() ? "with scores as costs" : "without weights");
    options.threshold().ifPresent(it -> words.add("a threshold of " + Numbers.inWords(it)));
    options.insertCost().ifPresent(it -> words.add("an insertion cost of " + Numbers.inWords(it)));
    if (options.deletionsOnly()) {
      words.add("deletions only");
    }
    if (!certificate.rules().isEmpty()) {
      words.add(Numbers.count(certificate.rules().size(), "pair rule"));
    }
    return words.toString();
  }

  /** Without trailing zeros, and without an exponent if it is whole. */
  private static BigDecimal plain(BigDecimal number) {
    return new BigDecimal(number.stripTrailingZeros().toPlainString());
  }

  private static PositionalParamSpec positional(int index, String label, String help) {
    return PositionalParamSpec.builder()
        .paramLabel(label)
        .index(String.valueOf(index))
        .required(true)
        .type(String.class)
        .description(help)
        .build();
  }
}
