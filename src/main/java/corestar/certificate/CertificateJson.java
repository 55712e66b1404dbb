package corestar.certificate;

import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import corestar.certificate.Certificate.FixedPair;
import corestar.certificate.Certificate.Inequality;
import corestar.graph.InputException;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes and reads certificate.json. Both go cut by cut, since there can be a million. */
public final class CertificateJson {
  public static final String FILE = "certificate.json";

  private static final int FORMAT = 1;

  /** Room for any double in full. Exact sums of longer numbers could fill the memory. */
  private static final int MOST_DIGITS = 400;

  private final JsonReader json;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Inequality> cuts = new ArrayList<>();
  private final List<FixedPair> rules = new ArrayList<>();

  private CertificateJson(Reader in, List<String> names) {
    json = new JsonReader(in);
    json.setStrictness(Strictness.STRICT);
    for (int v = 0; v < names.size(); v++) {
      numbers.put(names.get(v), v);
    }
  }

  /** With one cut on each line. */
  public static void write(Certificate certificate, Writer out) throws IOException {
    List<String> names =
        certificate.names().stream().map(name -> new JsonPrimitive(name).toString()).toList();
    StringJoiner together = new StringJoiner(", ", "[", "]");
    StringJoiner apart = new StringJoiner(", ", "[", "]");
    for (FixedPair rule : certificate.rules()) {
      (rule.together() ? together : apart)
          .add("[" + names.get(rule.first()) + ", " + names.get(rule.second()) + "]");
    }
    out.write("{\"formatVersion\": " + FORMAT + ",\n\"together\": " + together);
    out.write(",\n\"apart\": " + apart + ",\n\"cuts\": [");
    String separator = "\n";
    for (Inequality cut : certificate.cuts()) {
      StringJoiner terms = new StringJoiner(",", "{", "}");
      for (int i = 0; i < cut.nodes().length; i++) {
        terms.add(names.get(cut.nodes()[i]) + ":" + cut.coefficients()[i]);
      }
      out.write(separator + "{\"multiplier\":\"" + cut.multiplier().toPlainString());
      out.write("\",\"coefficients\":" + terms + "}");
      separator = ",\n";
    }
    out.write("\n]}\n");
  }

  /**
   * Reads a certificate for the network with these nodes. Whether its cuts are valid is left to the
   * checker.
   *
   * @throws InputException if it is malformed, or names another node
   */
  public static Certificate read(Reader in, List<String> names) {
    CertificateJson reader = new CertificateJson(in, names);
    try {
      reader.readAll();
    } catch (IOException | IllegalStateException e) {
      throw reader.refusal("is cut short or malformed");
    } catch (NumberFormatException e) {
      throw reader.refusal("needs decimal multipliers and whole coefficients");
    }
    return new Certificate(names, reader.cuts, reader.rules);
  }

  private void readAll() throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "formatVersion" -> requireKnownFormat(json.nextInt());
        case "together" -> readRules(true);
        case "apart" -> readRules(false);
        case "cuts" -> readCuts();
        default -> json.skipValue();
      }
    }
    json.endObject();
  }

  private void requireKnownFormat(int format) {
    if (format != FORMAT) {
      throw refusal("has format " + format + ", which needs a later CoreStar");
    }
  }

  private void readRules(boolean together) throws IOException {
    json.beginArray();
    while (json.hasNext()) {
      json.beginArray();
      rules.add(new FixedPair(node(json.nextString()), node(json.nextString()), together));
      json.endArray();
    }
    json.endArray();
  }

  private void readCuts() throws IOException {
    json.beginArray();
    while (json.hasNext()) {
      BigDecimal multiplier = BigDecimal.ZERO;
      Map<Integer, Integer> coefficients = new LinkedHashMap<>();
      json.beginObject();
      while (json.hasNext()) {
        switch (json.nextName()) {
          case "multiplier" -> multiplier = decimal(json.nextString());
          case "coefficients" -> readCoefficients(coefficients);
          default -> throw refusal("has a cut with an unknown entry");
        }
      }
      json.endObject();
      cuts.add(
          new Inequality(
              multiplier,
              coefficients.keySet().stream().mapToInt(Integer::intValue).toArray(),
              coefficients.values().stream().mapToInt(Integer::intValue).toArray()));
    }
    json.endArray();
  }

  private void readCoefficients(Map<Integer, Integer> coefficients) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      if (coefficients.put(node(json.nextName()), json.nextInt()) != null) {
        throw refusal("has a node twice in one cut");
      }
    }
    json.endObject();
  }

  private BigDecimal decimal(String text) {
    if (text.length() <= MOST_DIGITS) {
      BigDecimal number = new BigDecimal(text);
      if (Math.abs((long) number.scale()) <= MOST_DIGITS) {
        return number;
      }
    }
    throw refusal("has a multiplier of more than " + MOST_DIGITS + " digits");
  }

  private int node(String name) {
    Integer number = numbers.get(name);
    if (number == null) {
      throw refusal("names " + name + ", which is no node of this network");
    }
    return number;
  }

  private InputException refusal(String fault) {
    return new InputException(FILE + " " + fault + ", at " + json.getPath());
  }
}
