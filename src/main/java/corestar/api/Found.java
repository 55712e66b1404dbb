package corestar.api;

import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSettings;
import corestar.io.ResultFiles;
import corestar.io.ResultFolder;
import corestar.result.AnalysisResult;
import corestar.result.methods.MethodsParagraph;
import corestar.result.present.ResultReport;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;

/**
 * What an analysis found, best first.
 *
 * @param <T> a complex or a hub
 */
public final class Found<T> implements Iterable<T> {
  private final List<T> list;
  private final AnalysisResult result;
  private final List<Path> networkFiles;

  Found(List<T> list, AnalysisResult result, List<Path> networkFiles) {
    this.list = list;
    this.result = result;
    this.networkFiles = networkFiles;
  }

  public List<T> list() {
    return list;
  }

  @Override
  public Iterator<T> iterator() {
    return list.iterator();
  }

  /** Such as that the time ran out, or that a file left a doubt. */
  public List<String> warnings() {
    return result.warnings();
  }

  /** In plain sentences, which also say how far the answer is proven. */
  public List<String> summary() {
    return new ResultReport(result).sentences();
  }

  /** A paragraph for a paper, with its citations. */
  public String methods() {
    return MethodsParagraph.of(result);
  }

  /** Writes the tables, figures and summary, all or none. */
  public ResultFolder.Written writeTo(Path folder) {
    return ResultFiles.write(result, Presentation.of(FigureSettings.USUAL), folder, networkFiles);
  }
}
