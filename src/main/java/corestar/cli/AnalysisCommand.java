package corestar.cli;

import static java.util.stream.Collectors.joining;

import corestar.analysis.Analysis;
import corestar.analysis.Method;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.Version;
import corestar.analysis.pipeline.Pipeline;
import corestar.analysis.request.Study;
import corestar.figure.scene.Presentation;
import corestar.io.Json;
import corestar.io.ResultFiles;
import corestar.io.ResultFolder;
import corestar.io.ResultFolder.Written;
import corestar.io.Studies;
import corestar.io.download.AnnotationCache;
import corestar.io.network.ReadOption;
import corestar.mip.scip.Scip;
import corestar.naming.Organism;
import corestar.result.AnalysisResult;
import corestar.result.present.ResultReport;
import corestar.run.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The sub-command of one analysis, with the options that the analysis states. */
record AnalysisCommand(Analysis analysis) {
  private static final String OUT = "--out";
  private static final String JSON = "--json";

  CommandSpec spec() {
    CommandSpec spec =
        CommandSpec.wrapWithoutInspection(this).version("CoreStar " + Version.current());
    spec.usageMessage()
        .customSynopsis(
            "corestar "
                + analysis.key()
                + (takesSeveral() ? " NETWORK..." : " NETWORK")
                + " [options]")
        .description(analysis.description())
        .longOptionsMaxWidth(24)
        .sortOptions(false);
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("NETWORK")
            .index(takesSeveral() ? "0..*" : "0")
            .arity(takesSeveral() ? "1..*" : "1")
            .required(true)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description(
                "A table of interactions, a STRING or BioGRID download, or a graph file."
                    + (takesSeveral()
                        ? " Several screens, tissues or conditions give one set of complexes."
                        : ""))
            .build());
    spec.addOption(option(OUT, "DIR", "Write the tables, the figures and summary.json here."));
    spec.addOption(option(JSON, "", "Print summary.json instead of the summary in words."));
    analysis
        .options()
        .forEach(o -> spec.addOption(option(o.flag(), label(o), help(o) + choices(o))));
    for (ReadOption option : ReadOption.values()) {
      spec.addOption(option(option.flag(), option.label(), option.help()));
    }
    FigureFlags.of(analysis)
        .forEach(it -> spec.addOption(option(it.name(), it.label(), it.help())));
    return spec.mixinStandardHelpOptions(true);
  }

  void run(ParseResult parsed, Terminal terminal) {
    Request request = request(parsed);
    Optional<Path> folder = valueOf(OUT, parsed).map(Path::of);
    FigureFlags flags =
        new FigureFlags(analysis, flag -> valueOf(flag, parsed), folder.isPresent());
    folder.ifPresent(ResultFolder::requireWritable);
    List<Path> networks =
        parsed.matchedPositional(0).<List<String>>getValue().stream().map(Path::of).toList();
    announceDownloads(request, terminal);
    List<String> aboutColours = new ArrayList<>();
    AnalysisResult result;
    Optional<Written> written;
    try (ProgressLine progress = new ProgressLine(terminal)) {
      Study study = Studies.read(networks, readOptions(parsed), request, progress);
      Presentation figures = flags.presentation(study.input(), aboutColours::add);
      // Until here there is no result to save, so Ctrl-C just ends the process.
      terminal.onInterrupt().accept(progress::cancel);
      result = Pipeline.run(request, study, new Scip(), progress);
      progress.show(Progress.of("Writing", Double.NaN));
      List<Path> read =
          parsed.matchedArgs().stream()
              .flatMap(argument -> argument.stringValues().stream())
              .flatMap(name -> Studies.fileNamed(name).stream())
              .toList();
      written = folder.map(path -> ResultFiles.write(result, figures, path, read));
    }
    ResultReport shown = new ResultReport(result);
    if (parsed.hasMatchedOption(JSON)) {
      terminal.out().println(Json.of(shown.figures()));
    } else {
      shown.sentences().forEach(terminal::say);
      terminal.say(
          written
              .map(w -> "Wrote to " + folder.orElseThrow() + ": " + String.join(", ", w.files()))
              .orElse("Add " + OUT + " DIR to save the result."));
    }
    result.warnings().forEach(terminal::warn);
    aboutColours.forEach(terminal::warn);
    written.ifPresent(w -> w.warnings().forEach(terminal::warn));
    terminal.requireWritten();
  }

  private boolean takesSeveral() {
    return analysis == Analysis.FIND;
  }

  /** Naming the organism is the consent, so this only tells. */
  private static void announceDownloads(Request request, Terminal terminal) {
    boolean refresh = request.isSet(Option.REFRESH_ANNOTATIONS);
    request.text(Option.ORGANISM).map(Organism::of).stream()
        .flatMap(
            organism -> AnnotationCache.of(new Properties()).missing(organism, refresh).stream())
        .forEach(
            file ->
                terminal.note(
                    "Downloading %s (%s) from %s"
                        .formatted(file.title(), file.licence(), file.address())));
  }

  private Request request(ParseResult parsed) {
    Map<Option, String> given = new EnumMap<>(Option.class);
    for (Option option : analysis.options()) {
      valueOf(option.flag(), parsed).ifPresent(value -> given.put(option, value));
    }
    return new Request(analysis, given, Option::flag);
  }

  static Map<ReadOption, String> readOptions(ParseResult parsed) {
    Map<ReadOption, String> given = new EnumMap<>(ReadOption.class);
    for (ReadOption option : ReadOption.values()) {
      valueOf(option.flag(), parsed).ifPresent(value -> given.put(option, value));
    }
    return given;
  }

  static Optional<String> valueOf(String flag, ParseResult parsed) {
    return Optional.ofNullable(parsed.matchedOption(flag))
        .map(option -> option.<Object>getValue().toString());
  }

  /** Without a label for its value, an option is a flag. */
  static OptionSpec option(String flag, String label, String help) {
    OptionSpec.Builder option = OptionSpec.builder(flag).description(help.replace("%", "%%"));
    return (label.isEmpty() ? option : option.paramLabel(label).type(String.class)).build();
  }

  static String label(Option option) {
    return switch (option.kind()) {
      case FLAG -> "";
      case NUMBER, POSITIVE_NUMBER, SHARE -> option == Option.TIME_LIMIT ? "SECONDS" : "NUMBER";
      case WHOLE_NUMBER, COUNT -> "N";
      case METHOD -> "METHOD";
      case FILE -> "FILE";
      case CHOICE -> "WORD";
      case TEXT ->
          option == Option.PAIRS
              ? "FILE"
              : option == Option.NODES
                  ? "NAMES"
                  : option == Option.VALUE_COLUMNS ? "COLUMNS" : "COLUMN";
    };
  }

  /** Adds what only the command line can say. */
  static String help(Option option) {
    return option.help()
        + switch (option) {
          case SCORE ->
              " By name or number. Default: the format's own, else a column that looks like scores.";
          case PAIRS -> " Each line has two names and the word together or apart.";
          case NODES -> " Names with commas between them, or a file of names.";
          default ->
              option.choices().isEmpty()
                  ? ""
                  : " One of: " + String.join(", ", option.choices()) + ".";
        };
  }

  private String choices(Option option) {
    String methods = analysis.methods().stream().map(Method::key).collect(joining(", "));
    return option == Option.METHOD ? " One of: " + methods + "." : "";
  }
}
