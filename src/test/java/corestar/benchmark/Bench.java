package corestar.benchmark;

import static java.util.stream.Collectors.joining;

import corestar.analysis.Analyses;
import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.Result;
import corestar.evaluation.References;
import corestar.graph.Network;
import corestar.io.NetworkFiles;
import corestar.io.ReferenceReader;
import corestar.io.annotation.NodeColumns;
import corestar.mip.scip.Scip;
import corestar.run.Monitor;
import corestar.testing.Requests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The data folder and the settings from the command line, which override a suite's own. */
record Bench(Path data, String settings) {
  Network read(String file) {
    return NetworkFiles.read(data.resolve(file));
  }

  Result run(Analysis analysis, Network network, String options) {
    return run(analysis, network, options, Monitor.NONE);
  }

  Result run(Analysis analysis, Network network, String options, Monitor monitor) {
    String overrides = settings.replaceAll("\\b(every|only|peer|copies)=\\S*", "");
    return Analyses.run(
        Requests.of(analysis, options + " " + overrides), Input.of(network), new Scip(), monitor);
  }

  /** Reads the reference files of the data folder that the options name. */
  References references(Network network, Map<Option, String> files) {
    Map<Option, String> paths = new EnumMap<>(Option.class);
    files.forEach((option, file) -> paths.put(option, data.resolve(file).toString()));
    Analysis analysis = files.containsKey(Option.ESSENTIAL) ? Analysis.STAR : Analysis.CLUSTER;
    Request request = new Request(analysis, paths, Option::flag);
    return ReferenceReader.read(request, Input.of(network), NodeColumns.NONE, Monitor.NONE)
        .references();
  }

  /** The rows of a table with a header, each by column name. */
  List<Map<String, String>> table(String file) throws IOException {
    List<String> lines = Files.readAllLines(data.resolve(file));
    String[] columns = lines.get(0).split("\t");
    return lines.stream().skip(1).map(line -> byColumn(columns, line.split("\t", -1))).toList();
  }

  /** The instances of a folder's reference table that the settings select. */
  List<Map<String, String>> instances(String folder) throws IOException {
    List<Map<String, String>> all = table(folder + "/reference.tsv");
    int every = Integer.parseInt(setting("every").orElse("1"));
    return IntStream.range(0, all.size())
        .filter(i -> i % every == 0 && selects(all.get(i).get("instance")))
        .mapToObj(all::get)
        .toList();
  }

  Optional<String> setting(String key) {
    return Optional.ofNullable(Requests.settings(settings).get(key));
  }

  boolean selects(String name) {
    return name.matches(".*(" + setting("only").orElse("") + ").*");
  }

  /** Prints a row of a Markdown table. */
  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double number ? "%.3f".formatted(number) : cell.toString())
            .collect(joining(" | ", "| ", " |")));
  }

  private static Map<String, String> byColumn(String[] columns, String[] cells) {
    Map<String, String> row = new HashMap<>();
    IntStream.range(0, cells.length).forEach(i -> row.put(columns[i], cells[i]));
    return row;
  }
}
