package corestar.io;

import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.request.Study;
import corestar.evaluation.change.Contrast;
import corestar.graph.InputException;
import corestar.io.annotation.NodeColumns;
import corestar.io.annotation.ValueFile;
import corestar.io.annotation.list.NodeIndex;
import corestar.io.download.AnnotationCache;
import corestar.io.network.ParsedNetwork;
import corestar.io.network.ReadOption;
import corestar.naming.Organism;
import corestar.naming.Vocabulary;
import corestar.run.Monitor;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads all that a request names beside its networks: references, annotations and values. */
public final class Studies {
  private Studies() {}

  /** Of networks in files, which go by the names of those. */
  public static Study read(
      List<Path> files, Map<ReadOption, String> given, Request request, Monitor monitor) {
    List<String> names = namesOf(files);
    List<Study.Source> sources = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      ParsedNetwork parsed = NetworkFiles.parse(files.get(i), given, request);
      sources.add(
          new Study.Source(names.get(i), NetworkFiles.input(parsed, request), parsed.scoreName()));
    }
    return complete(request, Study.of(sources), NodeColumns.NONE, new Properties(), monitor);
  }

  /**
   * Adds the rest to the networks. If an organism's annotations cannot be had, that is only a
   * warning, since the complexes can do without names.
   *
   * @param columns of the nodes of {@link Study#input}
   * @param preferences see {@link AnnotationCache#of}
   */
  public static Study complete(
      Request request,
      Study networks,
      NodeColumns columns,
      Properties preferences,
      Monitor monitor) {
    List<Vocabulary.GeneSets> ownGo = new ArrayList<>();
    Input input = ReferenceReader.read(request, networks.input(), columns, monitor, ownGo::add);
    Study study = networks.with(input, request, ownGo);
    if (Stream.of(Option.ORGANISM, Option.VALUES, Option.VALUE_COLUMNS).noneMatch(request::isSet)) {
      return study;
    }
    NodeIndex index = ReferenceReader.index(request, study.input(), columns);
    List<String> warnings = new ArrayList<>();
    List<Contrast> contrasts = contrasts(request, index, columns, warnings::add);
    Vocabulary vocabulary = study.vocabulary();
    try {
      vocabulary = vocabulary.and(downloaded(request, index, preferences, monitor, warnings::add));
    } catch (InputException failure) {
      warnings.add(String.valueOf(failure.getMessage()));
    } catch (CancellationException cancelled) {
      warnings.add("The download was stopped, so the organism's annotations name no complex.");
    }
    return new Study(
        study.input().with(study.input().references(), warnings),
        study.sources(),
        vocabulary,
        contrasts);
  }

  /**
   * The values that the request names, from their file or else from the nodes' columns. A comma
   * within a column's name has a backslash before it, as in Cytoscape's own lists.
   */
  public static List<Contrast> contrasts(
      Request request, NodeIndex index, NodeColumns columns, Consumer<String> warn) {
    List<String> names =
        request.text(Option.VALUE_COLUMNS).stream()
            .flatMap(list -> Stream.of(list.split("(?<!\\\\),", -1)))
            .map(name -> name.replace("\\,", ","))
            .map(String::strip)
            .distinct()
            .toList();
    return request
        .text(Option.VALUES)
        .map(file -> ValueFile.readAll(file, names, index, warn))
        .orElseGet(
            () ->
                names.stream()
                    .map(name -> ValueFile.fromColumn(name, columns.values(name)))
                    .toList());
  }

  /** The file of this name, which may end with # and a sheet; empty if there is no such file. */
  public static Optional<Path> fileNamed(String name) {
    return Stream.of(name, name.replaceFirst("#[^#]*$", ""))
        .map(File::new)
        .filter(File::isFile)
        .map(File::toPath)
        .findFirst();
  }

  private static Vocabulary downloaded(
      Request request,
      NodeIndex index,
      Properties preferences,
      Monitor monitor,
      Consumer<String> warn) {
    boolean refresh = request.isSet(Option.REFRESH_ANNOTATIONS);
    return request
        .text(Option.ORGANISM)
        .map(Organism::of)
        .map(
            organism ->
                AnnotationCache.of(preferences)
                    .load(organism, refresh, index.identifiers(), monitor, warn))
        .orElse(Vocabulary.NONE);
  }

  /** Without folders and endings, as far as that tells the files apart. */
  private static List<String> namesOf(List<Path> files) {
    List<Function<Path, String>> namings =
        List.of(
            file ->
                String.valueOf(file.getFileName())
                    .replaceFirst("(?<=.)(\\.\\p{Alpha}\\p{Alnum}{1,6}){1,2}$", ""),
            file -> String.valueOf(file.getFileName()),
            file -> file.normalize().toString());
    return namings.stream()
        .map(naming -> files.stream().map(naming).toList())
        .filter(names -> Set.copyOf(names).size() == files.size())
        .findFirst()
        .orElseThrow(() -> new InputException("A network is given twice"));
  }
}
