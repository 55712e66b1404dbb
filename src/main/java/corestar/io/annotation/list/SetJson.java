package corestar.io.annotation.list;

import static corestar.numbers.Numbers.inWords;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import corestar.io.text.RowReader;
import corestar.io.text.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads sets of proteins from JSON: an object of named lists, or a list of lists. */
final class SetJson {
  private static final Pattern OPENING =
      Pattern.compile("(\\s*+(#|//|```).*+){0,9}\\s*+(\\{\\s*+\"[^\"]*+\"\\s*+:|\\[\\s*+[\\[{])");

  private final TextFile file;
  private final JsonReader json;
  private long entries;

  private SetJson(TextFile file) {
    this.file = file;
    this.json = new JsonReader(file.reader());
  }

  static boolean isJson(TextFile file) {
    return OPENING.matcher(file.head()).lookingAt();
  }

  static List<ProteinSet> read(TextFile file) {
    try {
      return new SetJson(file).sets();
    } catch (IOException e) {
      throw file.error(0, "the JSON is damaged or cut short");
    } catch (IllegalStateException anotherShape) {
      throw file.error(
          0, "JSON must be like {\"name\": [\"A\", \"B\"]} or [[\"A\", \"B\"]]; or give a table");
    }
  }

  private List<ProteinSet> sets() throws IOException {
    List<ProteinSet> sets = new ArrayList<>();
    if (json.peek() == JsonToken.BEGIN_OBJECT) {
      json.beginObject();
      while (json.hasNext()) {
        sets.add(new ProteinSet(counted(json.nextName()), members()));
      }
      json.endObject();
    } else {
      json.beginArray();
      while (json.hasNext()) {
        sets.add(ProteinSet.unnamed(members()));
        counted("");
      }
      json.endArray();
    }
    if (json.peek() != JsonToken.END_DOCUMENT) {
      throw new IOException("more follows");
    }
    return sets;
  }

  private List<String> members() throws IOException {
    List<String> members = new ArrayList<>();
    json.beginArray();
    while (json.hasNext()) {
      members.add(counted(RowReader.trim(json.nextString())));
    }
    json.endArray();
    return members;
  }

  private String counted(String entry) {
    file.startItem();
    entries += 1 + entry.length() / ProteinTable.CHARACTERS_IN_AN_ENTRY;
    if (entries > ProteinTable.MOST_ENTRIES) {
      throw file.error(
          0, "the list is past the limit of " + inWords(ProteinTable.MOST_ENTRIES) + " entries");
    }
    return entry;
  }
}
