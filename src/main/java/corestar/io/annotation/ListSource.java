package corestar.io.annotation;

import static corestar.io.text.TextFile.quote;
import static java.util.stream.Collectors.joining;

import corestar.graph.InputException;
import corestar.io.text.Sheets;
import corestar.io.text.TextFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Hands a reader its file, or the right sheet of a workbook: the one named as in book.xlsx#Sheet,
 * or else the first that it can read.
 */
public final class ListSource<T> {
  private static final String OTHER_SHEET = " For another sheet, write FILE#SHEET.";

  private final Function<TextFile, T> reader;
  private final Consumer<String> warn;

  public ListSource(Function<TextFile, T> reader, Consumer<String> warn) {
    this.reader = reader;
    this.warn = warn;
  }

  /** If any sheets have the topic in their name, only those are tried. */
  public T read(String name, Pattern topic) {
    int mark = name.lastIndexOf('#');
    boolean namesSheet = mark > 0 && Sheets.isWorkbook(path(name.substring(0, mark)));
    Path path = path(namesSheet ? name.substring(0, mark) : name);
    if (!Sheets.isWorkbook(path)) {
      return from(TextFile.open(path));
    }
    try (Sheets sheets = Sheets.of(path)) {
      return namesSheet
          ? from(sheets.open(named(name.substring(mark + 1), sheets, path)))
          : fromFirstThatFits(sheets, topic, path);
    }
  }

  private static String named(String wanted, Sheets sheets, Path path) {
    String choice = sheets.names().stream().map(TextFile::quote).collect(joining(", "));
    return sheets.names().stream()
        .filter(wanted::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    path + ": there is no sheet " + quote(wanted) + "; it has " + choice));
  }

  private T fromFirstThatFits(Sheets sheets, Pattern topic, Path path) {
    List<String> onTopic = sheets.names().stream().filter(topic.asPredicate()).toList();
    List<String> refusals = new ArrayList<>();
    for (String sheet : onTopic.isEmpty() ? sheets.names() : onTopic) {
      try {
        T content = from(sheets.open(sheet));
        if (sheets.names().size() > 1) {
          warn.accept(path.getFileName() + ": Read the sheet " + quote(sheet) + "." + OTHER_SHEET);
        }
        return content;
      } catch (InputException refusal) {
        refusals.add(refusal.getMessage());
      }
    }
    String first = refusals.isEmpty() ? path + ": the workbook is empty" : refusals.get(0);
    throw new InputException(
        sheets.names().size() > 1 ? first.replaceFirst("\\.?$", ".") + OTHER_SHEET : first);
  }

  private T from(TextFile opened) {
    try (TextFile file = opened) {
      T content = reader.apply(file);
      file.warnings().forEach(warn);
      return content;
    }
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(quote(name) + " is not the name of a file", e);
    }
  }
}
