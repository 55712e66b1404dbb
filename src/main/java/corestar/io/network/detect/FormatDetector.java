package corestar.io.network.detect;

import corestar.io.network.Format;
import corestar.io.network.ReadOption;
import corestar.io.network.Reading;
import corestar.io.network.database.BioGrid;
import corestar.io.network.database.Mitab;
import corestar.io.network.document.Cx;
import corestar.io.network.document.Gml;
import corestar.io.network.document.NetworkxEdges;
import corestar.io.network.numbered.CostMatrix;
import corestar.io.network.numbered.PaceGraph;
import corestar.io.network.numbered.Pajek;
import corestar.io.network.table.AdjacencyMatrix;
import corestar.io.network.table.Sif;
import corestar.io.table.RowSample;
import corestar.io.text.TextFile;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a file's format by its content. The extension only breaks ties. */
final class FormatDetector {
  private static final Pattern XML =
      Pattern.compile("(?i)\\s*+<(\\?xml|!--|!doctype|(\\w++:)?(graphml|graph|html)[\\s>/])");
  private static final Pattern GRAPHML_ROOT = Pattern.compile("<(\\w++:)?graphml\\b");
  private static final Pattern JSON =
      Pattern.compile("\\s*+(?://.*+\\s*+)?(\\{\\s*+[\"}]|\\[\\s*+[{\\]])");
  private static final Pattern GML_GRAPH = Pattern.compile("(?<!\\S)[Gg]raph\\s*+\\[(?!\\d)");

  /** Formats that would otherwise pass for a table of words. */
  private static final List<Foreign> FOREIGN =
      List.of(
          new Foreign("a PDF", "%PDF-"),
          new Foreign("rich text", "\\{\\\\rtf"),
          new Foreign("Matrix Market", "%%MatrixMarket"),
          new Foreign(
              "Graphviz DOT",
              "(?:(?://|#).*+\\s*+|/\\*(?s:.*?)\\*/\\s*+){0,50}+(strict\\s++)?(di)?graph\\s*+(\"[^\"]*+\"|\\w++)?\\s*+\\{"),
          new Foreign("UCINET DL", "dl[\\s,]++n\\s*+="),
          new Foreign("GUESS GDF", "nodedef>"),
          new Foreign("LEDA", "(#.*+\\s*+){0,50}+LEDA\\.GRAPH"),
          new Foreign("Tulip", "\\(tlp\\s"));

  private record Foreign(String name, Pattern opening) {
    Foreign(String name, String opening) {
      this(name, Pattern.compile("(?i)\\s*+" + opening));
    }
  }

  private FormatDetector() {}

  static Format of(Reading reading) {
    TextFile file = reading.file();
    String head = file.head();
    for (Foreign foreign : FOREIGN) {
      if (foreign.opening().matcher(head).lookingAt()) {
        throw file.error(
            0,
            "this is "
                + foreign.name()
                + ", which cannot be read; export an edge table, SIF or GraphML");
      }
    }
    if (XML.matcher(head).lookingAt()) {
      return GRAPHML_ROOT.matcher(head).find() ? Format.GRAPHML : Format.XGMML;
    }
    if (JSON.matcher(head).lookingAt()) {
      return Cx.opens(file) ? Format.CX : Format.CYJS;
    }
    if (GML_GRAPH.matcher(head).find() || Gml.opens(file)) {
      return Format.GML;
    }
    if (PaceGraph.opens(file)) {
      return Format.GR;
    }
    if (Pajek.opens(file)) {
      return Format.PAJEK;
    }
    if (!reading.options().namesNodeColumns() && NetworkxEdges.opens(file)) {
      return Format.NETWORKX;
    }
    return CostMatrix.opens(file) ? Format.CM : ofRows(reading);
  }

  static Format ofRows(Reading reading) {
    RowSample sample = RowSample.of(reading.rows());
    if (BioGrid.fits(sample, reading.file().head())) {
      return Format.BIOGRID;
    }
    if (Mitab.fits(sample)) {
      return Format.MITAB;
    }
    if (reading.options().namesNodeColumns()) {
      return Format.TABLE;
    }
    if (AdjacencyMatrix.fits(sample)) {
      return Format.MATRIX;
    }
    boolean table = reading.options().has(ReadOption.HEADER);
    return !table && Sif.fits(sample, reading.file().extension()) ? Format.SIF : Format.TABLE;
  }
}
