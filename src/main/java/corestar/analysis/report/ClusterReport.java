package corestar.analysis.report;

import java.util.List;
import java.util.Map;

/** What an analysis says of its clustering. */
public sealed interface ClusterReport permits ComplexesView {
  Map<String, Object> figures();

  List<ResultTable> tables(List<String> names);

  List<String> sentences();
}
