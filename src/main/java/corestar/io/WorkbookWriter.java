package corestar.io;

import corestar.analysis.report.ResultTable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes tables as the sheets of an .xlsx workbook. Its cells have types, which no text file can
 * offer, so a spreadsheet leaves names such as SEPT2 and 007 as they are.
 */
public final class WorkbookWriter {
  private static final int MOST_ROWS = 200_000;
  private static final int LONGEST_CELL = 32_000;
  private static final int COLUMN_WIDTH = 16;
  private static final int ROWS_IN_MEMORY = 1_000;

  private WorkbookWriter() {}

  /** There must be a table. */
  public static void write(List<ResultTable> tables, OutputStream out) throws IOException {
    try (Workbook workbook = new Workbook(out, "CoreStar", null)) {
      workbook.setCompressionLevel(Deflater.BEST_SPEED);
      for (ResultTable table : tables) {
        try (Worksheet sheet = workbook.newWorksheet(table.name())) {
          write(table, sheet);
        }
      }
    }
  }

  private static void write(ResultTable table, Worksheet sheet) throws IOException {
    sheet.freezePane(0, 1);
    writeRow(table.headings(), 0, sheet);
    for (int column = 0; column < table.columns().size(); column++) {
      sheet.width(column, COLUMN_WIDTH);
      sheet.style(0, column).bold().set();
    }
    if (table.size() > MOST_ROWS) {
      sheet.value(1, 0, "This table is too long for a sheet; see " + table.name() + ".tsv.");
      return;
    }
    for (int row = 1; row <= table.size(); row++) {
      writeRow(table.cells(row - 1), row, sheet);
      if (row % ROWS_IN_MEMORY == 0) {
        sheet.flush();
      }
    }
  }

  private static void writeRow(List<?> cells, int row, Worksheet sheet) {
    for (int column = 0; column < cells.size(); column++) {
      Object cell = cells.get(column);
      if (cell instanceof Number number) {
        sheet.value(row, column, number);
      } else if (!cell.equals("")) {
        sheet.value(row, column, escaped(cell.toString()));
      }
    }
  }

  /** In a workbook, _x0041_ stands for A unless its underscore is itself escaped. */
  private static String escaped(String text) {
    String shown = text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "…" : text;
    return shown.contains("_x") ? shown.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : shown;
  }
}
