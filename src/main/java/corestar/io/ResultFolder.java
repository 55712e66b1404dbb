package corestar.io;

import corestar.analysis.Chart;
import corestar.analysis.Findings;
import corestar.analysis.ReleasedResults;
import corestar.analysis.Result;
import corestar.figure.FigureOptions;
import corestar.figure.ResultFigures;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes the files of a result for Java programs; see {@link ResultFiles}. */
public final class ResultFolder {
  private ResultFolder() {}

  /**
   * What was written.
   *
   * @param warnings about files that were left out, and those of the user's that were renamed
   */
  public record Written(List<String> files, List<String> warnings) {}

  /** Throws an InputException now, rather than after a long analysis. */
  public static void requireWritable(Path folder) {
    OutputFolder.requireWritable(folder);
  }

  /** Writes everything: summary, tables, charts, methods paragraph, figures, GraphML and CX2. */
  public static Written write(Result result, Path folder) {
    return write(result, FigureOptions.USUAL, folder);
  }

  public static Written write(Result result, FigureOptions figures, Path folder) {
    return ResultFiles.write(
        ReleasedResults.typed(result), ResultFigures.presentationOf(figures), folder);
  }

  /** Writes what needs no network: summary, tables, charts and methods paragraph. */
  public static Written write(Findings findings, List<Chart> charts, String methods, Path folder) {
    return ResultFiles.write(findings, charts, methods, Map.of(), folder, List.of());
  }
}
