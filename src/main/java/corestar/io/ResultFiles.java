package corestar.io;

import static corestar.numbers.Numbers.count;
import static java.nio.charset.StandardCharsets.UTF_8;

import corestar.analysis.Chart;
import corestar.analysis.Findings;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.analysis.report.ResultTable;
import corestar.certificate.CertificateJson;
import corestar.figure.ResultFigures;
import corestar.figure.chart.Charts;
import corestar.figure.scene.Presentation;
import corestar.io.OutputFolder.Content;
import corestar.io.ResultFolder.Written;
import corestar.result.AnalysisResult;
import corestar.result.methods.MethodsParagraph;
import corestar.result.present.ResultReport;
import corestar.run.Monitor;
import corestar.run.Run;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes the files of a result, all or none. They replace those of an earlier result in the same
 * folder, and no other file is lost.
 */
public final class ResultFiles {
  /** Beyond this the GraphML would be hundreds of megabytes that no viewer opens. */
  private static final int MOST_GRAPHML_EDGES = 2_000_000;

  /** CX2 is for the browser, which gives up far earlier. */
  private static final int MOST_CX2_EDGES = 500_000;

  private ResultFiles() {}

  @FunctionalInterface
  private interface Text {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes everything: summary, tables, charts, methods paragraph, figures, GraphML and CX2. */
  public static Written write(AnalysisResult result, Presentation figures, Path folder) {
    return write(result, figures, folder, List.of());
  }

  /** Leaves alone the files that the request names, and these others that the run has read. */
  public static Written write(
      AnalysisResult result, Presentation figures, Path folder, List<Path> alsoRead) {
    List<Path> inputs = Stream.concat(alsoRead.stream(), filesOf(result.request())).toList();
    ResultReport shown = new ResultReport(result);
    List<String> warnings = new ArrayList<>();
    Map<String, Content> files = new LinkedHashMap<>();
    String methods = MethodsParagraph.of(result);
    result
        .appendix()
        .certificate()
        .ifPresent(
            it -> files.put(CertificateJson.FILE, text(out -> CertificateJson.write(it, out))));
    Optional<ResultFigures> drawn = ResultFigures.of(result);
    drawn.ifPresent(it -> addNetworks(result, shown, it, figures, methods, files, warnings));
    List<String> names = new ArrayList<>();
    // The layout takes about as long as all the files that do not need it, which go first.
    List<Runnable> tasks =
        List.of(
            () -> drawn.ifPresent(ResultFigures::places),
            () -> {
              Written written =
                  write(shown, result.evaluation().charts(), methods, files, folder, inputs);
              names.addAll(written.files());
              warnings.addAll(written.warnings());
            });
    Run.of(0, result.request().threads(), Monitor.NONE)
        .forEach(tasks.size(), i -> tasks.get(i).run());
    return new Written(List.copyOf(names), warnings.stream().distinct().toList());
  }

  /** Writes the summary, tables, charts and methods paragraph, and the files that are given. */
  static Written write(
      Findings findings,
      List<Chart> charts,
      String methods,
      Map<String, Content> more,
      Path folder,
      List<Path> inputs) {
    Map<String, Content> files = new LinkedHashMap<>();
    List<ResultTable> tables = findings.resultTables();
    ClusterMembers.of(tables, findings.labels()).ifPresent(members -> addGeneSets(members, files));
    tables.forEach(table -> files.put(table.name() + ".tsv", text(out -> Tsv.write(table, out))));
    if (!tables.isEmpty()) {
      files.put("tables.xlsx", out -> WorkbookWriter.write(tables, out));
    }
    files.putAll(more);
    for (Chart chart : charts) {
      files.put(chart.name() + ".svg", out -> out.write(Charts.svg(chart)));
      files.put(chart.name() + ".png", out -> out.write(Charts.png(chart)));
    }
    files.put("methods.txt", text(out -> out.write(methods.stripTrailing() + "\n")));
    // Last, so that a script that waits for it finds all the others.
    files.put("summary.json", text(out -> out.write(Json.of(findings.figures()) + "\n")));
    try {
      return OutputFolder.replace(folder, files, inputs);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Results could not be written to " + folder + ": " + e.getMessage(), e);
    }
  }

  private static Stream<Path> filesOf(Request request) {
    return Stream.of(Option.values())
        .filter(Option::mayNameFile)
        .flatMap(option -> request.text(option).stream())
        .flatMap(name -> Studies.fileNamed(name).stream());
  }

  private static void addNetworks(
      AnalysisResult result,
      ResultReport shown,
      ResultFigures drawn,
      Presentation figures,
      String methods,
      Map<String, Content> files,
      List<String> warnings) {
    WrittenNetwork network = new WrittenNetwork(result, shown.table(ResultTable.NODES));
    int edges = result.network().graph().edgeCount();
    if (edges > MOST_GRAPHML_EDGES) {
      warnings.add(
          "No GraphML is written for more than " + count(MOST_GRAPHML_EDGES, "edge") + ".");
    } else {
      files.put("result.graphml", text(out -> ResultGraphMl.write(network, out)));
    }
    drawn
        .files(figures, warnings::add)
        .forEach((name, figure) -> files.put(name, out -> out.write(figure.get())));
    if (edges > MOST_CX2_EDGES) {
      warnings.add("No CX2 is written for more than " + count(MOST_CX2_EDGES, "edge") + ".");
    } else {
      files.put("result.cx2", text(out -> ResultCx2.write(network, drawn, methods, out)));
    }
  }

  private static void addGeneSets(ClusterMembers members, Map<String, Content> files) {
    files.put("clusters.gmt", text(out -> members.writeGmt(members.clusters().nodeNames(), out)));
    if (members.hasLabels()) {
      files.put("clusters_labels.gmt", text(out -> members.writeGmt(members.labels(), out)));
    }
  }

  private static Content text(Text text) {
    return stream -> {
      Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
      text.writeTo(out);
      out.flush();
    };
  }
}
