package corestar.io.annotation;

import corestar.analysis.Input;
import corestar.evaluation.change.Contrast;
import corestar.figure.subject.NodeValues;
import corestar.io.annotation.list.NodeIndex;
import java.util.Optional;
import java.util.function.Consumer;

/** One column of a {@link ValueFile}, to colour a figure by. */
public final class NumberFile {
  private NumberFile() {}

  public static NodeValues read(
      String name, Optional<String> column, String option, Input input, Consumer<String> warn) {
    NodeIndex index = NodeIndex.of(input.network().names(), input.labels());
    Contrast contrast = ValueFile.readOne(name, column, option, index, warn);
    return new NodeValues(contrast.column(), contrast.values());
  }
}
