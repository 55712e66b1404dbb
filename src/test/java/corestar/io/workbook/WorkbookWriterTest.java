package corestar.io.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static org.assertj.core.api.Assertions.assertThat;

import corestar.analysis.report.Column;
import corestar.analysis.report.ResultTable;
import corestar.io.WorkbookWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookWriterTest {
  @TempDir Path folder;

  @Test
  void namesStayTextAndNumbersStayNumbers() throws IOException {
    List<String> names = List.of("007", "=1+1", "a_x0041_<b>", "SEPT2");
    ResultTable table =
        new ResultTable("nodes", names, 4)
            .with(Column.NODE, v -> v)
            .with(Column.Q_VALUE, v -> v == 0 ? 1e-30 : Double.NaN);

    Path path = write(table);

    assertThat(text(path, "nodes"))
        .isEqualTo("node\tq_value\n007\t1E-30\n=1+1\na_x0041_<b>\nSEPT2\n");
    assertThat(part(path, "xl/worksheets/sheet1.xml")).doesNotContain("<f>");
  }

  @Test
  void theViewThatTheSheetsReferToIsDefined() throws IOException {
    Path path = write(counting("one", 1));

    assertThat(part(path, "xl/worksheets/sheet1.xml")).contains("workbookViewId=\"0\"", "frozen");
    assertThat(part(path, "xl/workbook.xml")).contains("<bookViews><workbookView");
  }

  @Test
  void aLongTableKeepsEveryRowAndOneTooLongPointsToItsFile() throws IOException {
    Path path = write(counting("long", 2_000), counting("edits", 200_001));

    assertThat(text(path, "long").lines()).hasSize(2_001).doesNotHaveDuplicates().endsWith("1999");
    assertThat(text(path, "edits")).hasLineCount(2).contains("see edits.tsv");
  }

  private static ResultTable counting(String name, int size) {
    return new ResultTable(name, List.of(), size).with(Column.RANK, row -> row);
  }

  private Path write(ResultTable... tables) throws IOException {
    Path path = folder.resolve("tables.xlsx");
    try (OutputStream out = Files.newOutputStream(path)) {
      WorkbookWriter.write(List.of(tables), out);
    }
    return path;
  }

  private static String text(Path path, String sheet) throws IOException {
    try (WorkbookFile workbook = WorkbookFile.open(path)) {
      return new String(workbook.text(sheet).readAllBytes(), UTF_8);
    }
  }

  private static String part(Path path, String name) throws IOException {
    try (ZipFile zip = new ZipFile(path.toFile())) {
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }
  }
}
