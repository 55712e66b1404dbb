package corestar.cytoscape.saved;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import corestar.graph.InputException;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A result as the text of one cell: its format, a colon, and deflated JSON in Base64. That alphabet
 * survives the CSV and XML that Cytoscape saves tables in.
 */
public final class ResultCodec {
  private static final String FORMAT = "3";

  private ResultCodec() {}

  /** The JSON is an array of the nodes' names and then the result, which refers to them by id. */
  public static String encode(SavedResult saved) {
    List<String> names = saved.result().network().names();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(new DeflaterOutputStream(bytes, deflater), UTF_8))) {
      ResultJson.of(names).toJson(new Object[] {names, saved}, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return FORMAT + ":" + Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  /**
   * Reads this format and the released ones.
   *
   * @throws InputException if the text is damaged or of a later format
   */
  public static SavedResult decode(String text) {
    String format = text.substring(0, Math.max(0, text.indexOf(':')));
    if (!List.of("1", "2", FORMAT).contains(format)) {
      throw new InputException(
          "A result of this network was saved by a newer CoreStar; update the app to see it");
    }
    try (JsonReader in = reader(text.substring(format.length() + 1))) {
      return switch (format) {
        case "1" ->
            ResultJson.of(List.of())
                .<FirstFormat>fromJson(in, FirstFormat.class)
                .upgraded()
                .upgraded();
        case "2" -> SecondFormat.read(JsonParser.parseReader(in)).upgraded();
        default -> read(in);
      };
    } catch (IOException | RuntimeException e) {
      throw new InputException("A saved result of this network is damaged; run it again", e);
    }
  }

  private static SavedResult read(JsonReader in) throws IOException {
    in.beginArray();
    String[] names = new Gson().fromJson(in, String[].class);
    return ResultJson.of(List.of(names)).fromJson(in, SavedResult.class);
  }

  private static JsonReader reader(String base64) {
    InputStream deflated = new ByteArrayInputStream(Base64.getDecoder().decode(base64));
    return new JsonReader(new InputStreamReader(new InflaterInputStream(deflated), UTF_8));
  }
}
