package corestar.io;

import com.google.gson.stream.JsonWriter;
import corestar.analysis.report.CellType;
import corestar.analysis.report.Column;
import corestar.figure.ResultFigures;
import corestar.figure.canvas.Glyph;
import corestar.figure.canvas.Place;
import corestar.io.WrittenNetwork.WrittenEdge;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a result as CX2, for Cytoscape Web and NDEx, with the layout and look of its figure. */
final class ResultCx2 {
  private final WrittenNetwork network;
  private final List<String> labels;
  private final List<Glyph> glyphs;
  private final List<Place> places;
  private final List<Column<?>> columns;
  private final JsonWriter json;

  /** The elements of an aspect, which CX2 calls each part of a file. */
  @FunctionalInterface
  private interface AspectElements {
    void write() throws IOException;
  }

  private ResultCx2(WrittenNetwork network, ResultFigures drawn, Writer out) {
    this.network = network;
    this.labels = drawn.subject().labels();
    this.glyphs = drawn.glyphs();
    this.places = drawn.places();
    this.columns = network.columns();
    this.json = new JsonWriter(out);
  }

  static void write(WrittenNetwork network, ResultFigures drawn, String methods, Writer out)
      throws IOException {
    new ResultCx2(network, drawn, out).write(methods);
  }

  private void write(String methods) throws IOException {
    json.beginArray();
    json.beginObject().name("CXVersion").value("2.0").name("hasFragments").value(false).endObject();
    aspect("metaData", this::writeCounts);
    aspect("attributeDeclarations", this::writeDeclarations);
    // NDEx shows a description as HTML.
    aspect(
        "networkAttributes",
        () ->
            json.beginObject()
                .name("name")
                .value(network.title())
                .name("description")
                .value(Xml.escape(methods))
                .endObject());
    aspect("nodes", this::writeNodes);
    aspect("edges", this::writeEdges);
    aspect("visualProperties", () -> json.jsonValue(Cx2Style.json(network.hasEdits())));
    aspect("visualEditorProperties", () -> json.jsonValue(Cx2Style.EDITOR));
    aspect(
        "status",
        () -> json.beginObject().name("error").value("").name("success").value(true).endObject());
    json.endArray().flush();
  }

  private void aspect(String name, AspectElements elements) throws IOException {
    json.beginObject().name(name).beginArray();
    elements.write();
    json.endArray().endObject();
  }

  private void writeCounts() throws IOException {
    writeCount("attributeDeclarations", 1);
    writeCount("networkAttributes", 1);
    writeCount("nodes", network.names().size());
    writeCount("edges", network.edgeCount());
    writeCount("visualProperties", 1);
    writeCount("visualEditorProperties", 1);
  }

  private void writeCount(String aspect, long count) throws IOException {
    json.beginObject().name("name").value(aspect).name("elementCount").value(count).endObject();
  }

  private void writeDeclarations() throws IOException {
    Map<String, String> ofNodes = new LinkedHashMap<>();
    ofNodes.put("name", "string");
    columns.forEach(column -> ofNodes.put(column.name(), typeOf(column.type())));
    List.of(Cx2Style.LABEL, Cx2Style.COLOUR).forEach(name -> ofNodes.put(name, "string"));
    ofNodes.put(Cx2Style.SIZE, "double");
    json.beginObject().name("networkAttributes").beginObject();
    declare("name", "string");
    declare("description", "string");
    json.endObject().name("nodes").beginObject();
    for (Map.Entry<String, String> attribute : ofNodes.entrySet()) {
      declare(attribute.getKey(), attribute.getValue());
    }
    json.endObject().name("edges").beginObject();
    declare("score", "double");
    if (network.hasEdits()) {
      declare("edit", "string");
    }
    json.endObject().endObject();
  }

  private void declare(String attribute, String type) throws IOException {
    json.name(attribute).beginObject().name("d").value(type).endObject();
  }

  private static String typeOf(CellType type) {
    return type == CellType.WHOLE ? "integer" : type.isNumeric() ? "double" : "string";
  }

  private void writeNodes() throws IOException {
    for (int v = 0; v < places.size(); v++) {
      json.beginObject().name("id").value(v);
      json.name("x").value(rounded(places.get(v).x())).name("y").value(rounded(places.get(v).y()));
      json.name("v").beginObject().name("name").value(network.names().get(v));
      for (Column<?> column : columns) {
        Object cell = network.cell(v, column);
        if (cell instanceof Number number) {
          json.name(column.name()).value(number);
        } else if (!cell.equals("")) {
          json.name(column.name()).value(cell.toString());
        }
      }
      Glyph glyph = glyphs.get(v);
      json.name(Cx2Style.LABEL).value(labels.get(v));
      json.name(Cx2Style.COLOUR).value(Cx2Style.hex(glyph.colour()));
      json.name(Cx2Style.SIZE).value(rounded(glyph.size())).endObject().endObject();
    }
  }

  private void writeEdges() throws IOException {
    int id = 0;
    for (WrittenEdge edge : network.edges()) {
      json.beginObject().name("id").value(id++);
      json.name("s").value(edge.source()).name("t").value(edge.target()).name("v").beginObject();
      if (Double.isFinite(edge.score())) {
        json.name("score").value(edge.score());
      }
      if (network.hasEdits()) {
        json.name("edit").value(edge.edit());
      }
      json.endObject().endObject();
    }
  }

  private static double rounded(double length) {
    return Math.round(10 * length) / 10.0;
  }
}
