package corestar.cytoscape.command;

import corestar.analysis.Option;
import corestar.cytoscape.result.NetworkChanges;
import corestar.cytoscape.result.SavedChoices;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.view.ResultViews;
import corestar.cytoscape.view.ViewPresentation;
import corestar.figure.Figure;
import corestar.figure.FigureFormat;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.FigureSettings;
import corestar.graph.InputException;
import corestar.io.ResultFiles;
import corestar.io.ResultFolder;
import corestar.io.Studies;
import corestar.result.AnalysisResult;
import corestar.result.methods.MethodsParagraph;
import corestar.result.present.ResultReport;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** The commands that write figures and files, and that keep the choices about them. */
record FigureActions(Session session, History history, ResultViews views) {
  /** Those that are arguments as they are. The file gives the format, and Choice the clusters. */
  static final List<FigureSetting> SETTINGS =
      Stream.of(FigureSetting.values())
          .filter(it -> it != FigureSetting.FORMAT && it != FigureSetting.CLUSTERS)
          .toList();

  private static final String LABEL = Option.LABEL.key();

  Reply export(Stored result, Call call) {
    Path file = call.path("file");
    FigureFormat format = FigureFormat.of(file);
    call.monitor().setStatusMessage("Drawing the figure");
    Figure figure = figure(result, call);
    save(figure.bytes(format), file);
    figure.warnings(format).forEach(call::warn);
    String methods = MethodsParagraph.of(result.result());
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("file", file.toString());
    data.put("methods", methods);
    data.put("command", commandText(result, call));
    data.put("warnings", call.warnings());
    return new Reply(data, "Wrote " + file + "\n" + methods);
  }

  Figure figure(Stored result, Call call) {
    return new FigureMaker(session, views, result, call).draw();
  }

  /** It states every setting, so that it gives the same file whatever is saved later. */
  String commandText(Stored result, Call call) {
    Map<String, String> arguments = new LinkedHashMap<>();
    arguments.put("network", session.referenceTo(result.network()));
    arguments.put("analysis", result.analysis().key());
    arguments.put("namespace", result.namespace());
    Stream.concat(Stream.of("file", "figure"), Choice.ARGUMENTS.stream())
        .forEach(key -> call.text(key).ifPresent(text -> arguments.put(key, text)));
    arguments.put(LABEL, session.labelColumn(result, call.text(LABEL)).orElse(Commands.AUTOMATIC));
    FigureSettings settings = FigureMaker.settings(result, call);
    SETTINGS.stream()
        .filter(setting -> result.analysis().findsClusters() || !setting.needsClusters())
        .forEach(setting -> arguments.put(setting.key(), settings.text(setting)));
    return Command.text("export", arguments);
  }

  /** Saves what the call gives, if anything, and returns all that is saved. */
  Reply settings(Stored result, Call call) {
    ResultActions.requireDrawn(result);
    Map<String, String> before = SavedChoices.of(result.location());
    Map<String, String> after = new TreeMap<>(call.flag("reset", false) ? Map.of() : before);
    after.putAll(FigureMaker.given(call));
    call.text(FigureSetting.FORMAT.key())
        .ifPresent(format -> after.put(FigureSetting.FORMAT.key(), format));
    if (call.text(LABEL).isPresent()) {
      after.remove(LABEL);
      session.labelColumn(result, call.text(LABEL)).ifPresent(column -> after.put(LABEL, column));
    }
    if (!after.equals(before)) {
      // This refuses a value or a column that a figure could not use.
      new ViewPresentation(
              views, session.labelled(result, call.text(LABEL)), session.view(result.network()))
          .of(FigureSettings.USUAL.with(after));
      history.perform(
          "Figure settings", result.network(), SavedChoices.replace(result.location(), after));
    }
    return new Reply(after, "Saved with the result: " + after);
  }

  Reply exportTables(Stored result, Call call) {
    Path folder = call.path("folder");
    AnalysisResult labelled = session.labelled(result, call.text(LABEL)).result();
    AnalysisResult noted = NetworkChanges.of(result).map(labelled::withWarning).orElse(labelled);
    FigureSettings saved =
        FigureMaker.settings(result, call).with(FigureSetting.FORMAT, FigureSetting.FORMAT.usual());
    ResultFolder.Written written =
        result.isPart()
            ? ResultFolder.write(
                new ResultReport(noted),
                noted.evaluation().charts(),
                MethodsParagraph.of(noted),
                folder)
            : ResultFiles.write(
                noted,
                new ViewPresentation(views, result, session.view(result.network())).of(saved),
                folder,
                filesRead(result));
    written.warnings().forEach(call::warn);
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("files", written.files());
    data.put("warnings", call.warnings());
    return new Reply(data, "Wrote " + String.join(", ", written.files()) + " to " + folder);
  }

  /** The user's files that the run read, which a result folder must never replace. */
  private static List<Path> filesRead(Stored result) {
    return Stream.of(Option.values())
        .filter(option -> option.kind() == Option.Kind.FILE)
        .flatMap(option -> Stream.ofNullable(result.arguments().get(option.key())))
        .flatMap(name -> Studies.fileNamed(name).stream())
        .toList();
  }

  /** Writes the whole file or nothing. */
  private static void save(byte[] content, Path file) {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      try {
        Files.write(draft, content);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(file + " cannot be written: " + causeOf(e, file), e);
    }
  }

  private static String causeOf(IOException failure, Path file) {
    if (Files.isDirectory(file)) {
      return "it is a folder";
    }
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    String reason =
        failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage();
    String advice = Files.exists(file) ? ". If it is open in another program, close the file" : "";
    return (reason == null ? "permission is denied" : reason) + advice;
  }
}
