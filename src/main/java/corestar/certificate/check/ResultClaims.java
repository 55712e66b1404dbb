package corestar.certificate.check;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import corestar.graph.InputException;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * What a result folder of cluster editing says, none of it checked yet.
 *
 * @param parameters the options of the run, by key
 * @param certifiedBound empty if the run made no certificate
 * @param clusterOfCell the cluster of each node, by the node's cell in nodes.tsv
 */
public record ResultClaims(
    Map<String, String> parameters,
    double cost,
    OptionalDouble certifiedBound,
    Map<String, String> clusterOfCell) {
  /** A name that a spreadsheet would run as a formula is written with an apostrophe in front. */
  private static final Pattern DEFUSED = Pattern.compile("'['\\s]*+(?![-+][\\d.]*+\\z)[-=+@]");

  public static ResultClaims read(Path folder) {
    Path file = folder.resolve("summary.json");
    try (Reader in = open(file)) {
      JsonObject summary = JsonParser.parseReader(in).getAsJsonObject();
      String analysis = entry(summary, "analysis").getAsString();
      if (!analysis.equals("cluster")) {
        throw new InputException(
            "Only cluster editing has certificates, but " + folder + " is a result of " + analysis);
      }
      Map<String, String> parameters = new HashMap<>();
      entry(summary, "parameters")
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, value) ->
                  parameters.put(
                      key, value.isJsonPrimitive() ? value.getAsString() : value.toString()));
      OptionalDouble certified =
          summary.has("certificate")
              ? OptionalDouble.of(
                  entry(summary.get("certificate").getAsJsonObject(), "lowerBound").getAsDouble())
              : OptionalDouble.empty();
      return new ResultClaims(
          parameters,
          entry(summary, "cost").getAsDouble(),
          certified,
          clusters(folder.resolve("nodes.tsv")));
    } catch (IOException
        | JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw new InputException(file + " is not a summary as CoreStar writes it");
    }
  }

  /** A file of the folder, or a refusal that names it. */
  public static Reader open(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "There is no " + file + "; corestar cluster --certificate --out FOLDER writes it");
    }
    return Files.newBufferedReader(file);
  }

  /** A label for each of these nodes, which must be exactly those of the result. */
  public int[] labels(List<String> names) {
    Map<String, String> left = new HashMap<>();
    clusterOfCell.forEach(
        (cell, cluster) ->
            left.put(DEFUSED.matcher(cell).lookingAt() ? cell.substring(1) : cell, cluster));
    Map<String, Integer> firstMembers = new HashMap<>();
    int[] labels = new int[names.size()];
    for (int v = 0; v < labels.length; v++) {
      String cluster = left.remove(names.get(v));
      if (cluster == null) {
        throw new InputException(
            "The result is of another network: it lacks the node " + names.get(v));
      }
      firstMembers.putIfAbsent(cluster, v);
      labels[v] = cluster.isEmpty() ? v : firstMembers.getOrDefault(cluster, v);
    }
    if (!left.isEmpty()) {
      throw new InputException(
          "The result is of another network: it also has the node "
              + Collections.min(left.keySet()));
    }
    return labels;
  }

  private static Map<String, String> clusters(Path file) {
    Map<String, String> clusters = new HashMap<>();
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().fieldSeparator('\t').ofNamedCsvRecord(open(file))) {
      for (NamedCsvRecord row : rows) {
        if (clusters.put(row.getField("node"), row.getField("cluster")) != null) {
          throw new InputException(file + " lists the node " + row.getField("node") + " twice");
        }
      }
    } catch (IOException | UncheckedIOException | CsvParseException | NoSuchElementException e) {
      throw new InputException(file + " is not a table with the columns node and cluster");
    }
    return clusters;
  }

  private static JsonElement entry(JsonObject object, String key) {
    if (!object.has(key)) {
      throw new JsonParseException("No " + key);
    }
    return object.get(key);
  }
}
