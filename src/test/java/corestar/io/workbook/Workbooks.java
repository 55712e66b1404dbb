package corestar.io.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Workbooks for tests. */
public final class Workbooks {
  private Workbooks() {}

  /** Each sheet is a name and then its tab-delimited text. What reads as a number becomes one. */
  public static Path write(Path path, String... sheets) throws IOException {
    try (OutputStream out = Files.newOutputStream(path);
        Workbook workbook = new Workbook(out, "Test", null)) {
      for (int i = 0; i < sheets.length; i += 2) {
        fill(workbook.newWorksheet(sheets[i]), sheets[i + 1]);
      }
    }
    return path;
  }

  /** The least that makes a workbook, with the XML of one sheet's rows and of shared strings. */
  static Path ofXml(Path path, String rows, String strings) throws IOException {
    return ofXml(
        path,
        "xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'",
        rows,
        strings);
  }

  static Path ofXml(Path path, String namespaces, String rows, String strings) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/strings.xml' ContentType='application/vnd.openxmlformats-"
            + "officedocument.spreadsheetml.sharedStrings+xml'/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook "
            + namespaces
            + ">"
            + "<sheets><sheet name='data' r:id='a'/></sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='sheet.xml'/></Relationships>");
    parts.put("xl/strings.xml", "<sst>" + strings + "</sst>");
    parts.put("xl/sheet.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return path;
  }

  private static void fill(Worksheet sheet, String text) {
    String[] lines = text.split("\n", -1);
    for (int row = 0; row < lines.length; row++) {
      String[] cells = lines[row].split("\t", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("-?\\d+(\\.\\d+)?")) {
          sheet.value(row, column, Double.parseDouble(cells[column]));
        } else if (!cells[column].isEmpty()) {
          sheet.value(row, column, cells[column]);
        }
      }
    }
  }
}
