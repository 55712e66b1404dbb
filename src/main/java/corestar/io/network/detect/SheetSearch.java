package corestar.io.network.detect;

import static corestar.io.text.TextFile.quote;
import static java.util.stream.Collectors.joining;

import corestar.graph.InputException;
import corestar.io.network.Format;
import corestar.io.network.ReadOption;
import corestar.io.network.ReadOptions;
import corestar.io.network.Reading;
import corestar.io.network.table.EdgeRows;
import corestar.io.network.table.EdgeTable;
import corestar.io.table.RowSample;
import corestar.io.text.Sheets;
import corestar.io.text.TextFile;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the sheet of a workbook that holds the network, among legends and lists of proteins. */
record SheetSearch(Path path, Sheets sheets, ReadOptions options) {
  private static final int MOST_LISTED = 40;

  /** How much speaks for a sheet, from least to most. */
  private enum Sign {
    EMPTY,
    FILLED,
    CONNECTED,
    DECLARED
  }

  String find() {
    return options.text(ReadOption.SHEET).map(this::named).orElseGet(this::likeliest);
  }

  private String named(String wanted) {
    List<String> names = sheets.names();
    int number = wanted.matches("\\d{1,6}") ? Integer.parseInt(wanted) : 0;
    return names.stream()
        .filter(name -> name.strip().equalsIgnoreCase(wanted.strip()))
        .findFirst()
        .or(
            () ->
                number >= 1 && number <= names.size()
                    ? Optional.of(names.get(number - 1))
                    : Optional.empty())
        .orElseThrow(
            () -> refusal("there is no sheet " + quote(wanted) + "; --sheet may be ", names));
  }

  private String likeliest() {
    Map<Sign, List<String>> bySign =
        sheets.names().stream().collect(Collectors.groupingBy(this::signOf));
    Sign best = bySign.keySet().stream().max(Comparator.naturalOrder()).orElse(Sign.EMPTY);
    List<String> names = bySign.getOrDefault(best, List.of());
    if (best == Sign.EMPTY) {
      throw new InputException(path + ": the workbook is empty");
    }
    if (names.size() > 1) {
      throw refusal("several sheets could hold the network; say --sheet and one of ", names);
    }
    return names.get(0);
  }

  private Sign signOf(String name) {
    try (TextFile sheet = sheets.open(name)) {
      Reading reading = new Reading(sheet, options);
      RowSample sample = RowSample.of(reading.rows());
      if (sample.rows().isEmpty()) {
        return Sign.EMPTY;
      }
      Format format = FormatDetector.ofRows(reading);
      if (format == Format.TABLE ? new EdgeRows(reading).haveNamedHeader() : format != Format.SIF) {
        return Sign.DECLARED;
      }
      return format == Format.SIF || EdgeTable.isConnected(sample) ? Sign.CONNECTED : Sign.FILLED;
    }
  }

  private InputException refusal(String cause, List<String> names) {
    String choices = names.stream().limit(MOST_LISTED).map(TextFile::quote).collect(joining(", "));
    return new InputException(path + ": " + cause + choices);
  }
}
