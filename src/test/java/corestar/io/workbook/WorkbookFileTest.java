package corestar.io.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookFileTest {
  private static final int CHECKSUM_BEFORE_NAME = 30;
  private static final int SIZE_BEFORE_NAME = 22;

  @TempDir Path folder;

  @Test
  void eachRowIsOnTheLineOfItsNumber() throws IOException {
    Path path = Workbooks.write(book(), "data", "Title\n\n\nA\t\t5400\n\tµ\t0.25");

    assertThat(WorkbookFile.isWorkbook(path)).isTrue();
    assertThat(text(path)).isEqualTo("Title\n\n\nA\t\t5400\n\tµ\t0.25\n");
  }

  @Test
  void cellsReadAsTheUserSeesThem() throws IOException {
    String row =
        "<row><c><v>0.69999999999999996</v></c><c><v>1E-300</v></c>"
            + "<c t='e'><f>VLOOKUP(A1,B:C,2)</f><v>#N/A</v></c><c><f>1+1</f><v>2</v></c>"
            + "<c t='s'><v>0</v></c><c t='inlineStr'><is><t>\"q\" a_x005F_x0041_</t></is></c></row>";
    String strings = "<si><r><t>two_x000D_</t></r><r><t>lines</t></r></si>";

    assertThat(text(Workbooks.ofXml(book(), row, strings)))
        .isEqualTo("0.7\t1E-300\t#N/A\t2\ttwo lines\t\"\"\"q\"\" a_x0041_\"\n");
  }

  @Test
  void aGeneThatBecameADateIsNoNumberAndHiddenSheetsComeLast() throws IOException {
    try (OutputStream out = Files.newOutputStream(book());
        Workbook workbook = new Workbook(out, "Test", null)) {
      workbook.newWorksheet("helper").setVisibilityState(VisibilityState.HIDDEN);
      Worksheet sheet = workbook.newWorksheet("data");
      sheet.value(0, 0, LocalDate.of(2024, 9, 2));
      sheet.style(0, 0).format("d-mmm").set();
      sheet.value(0, 1, 3);
      sheet.style(0, 1).format("[Red]0 \"days\"").set();
    }

    assertThat(text(book())).isEqualTo("2024-09-02\t3\n");
    try (WorkbookFile workbook = WorkbookFile.open(book())) {
      assertThat(workbook.sheetNames()).containsExactly("data", "helper");
    }
  }

  @Test
  void aStrictWorkbookReadsLikeAnyOther() throws IOException {
    String namespaces =
        "xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'"
            + " xmlns:r='http://purl.oclc.org/ooxml/officeDocument/relationships'";
    String row = "<row><c t='s'><v>0</v></c><c t='d'><v>2024-09-02</v></c><c><v>0.5</v></c></row>";

    assertThat(text(Workbooks.ofXml(book(), namespaces, row, "<si><t>µ t='d'</t></si>")))
        .isEqualTo("µ t='d'\t2024-09-02\t0.5\n");
  }

  @Test
  void otherFilesAreNoWorkbooks() throws IOException {
    assertThat(WorkbookFile.isWorkbook(Files.writeString(book(), "A\tB\n"))).isFalse();
    assertThat(WorkbookFile.isWorkbook(folder)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<row><c t='s'><v>2000000000</v></c></row>",
        "<row><c r='ZZZZZZ1'><v>1</v></c></row>",
        "<row r='2000000000'/>",
        "<row><c><v>one</v></c></row>",
        "<row><c>"
      })
  void damageIsRefusedBeforeItCostsMemory(String rows) throws IOException {
    assertRefused(Workbooks.ofXml(book(), rows, "<si><t>A</t></si>"), "damaged");
  }

  @Test
  void anArchiveThatUnpacksToFarMoreThanItsSizeIsRefused() throws IOException {
    assertRefused(Workbooks.ofXml(book(), "<row/>".repeat(4_000_000), ""), "100 times its size");
  }

  @Test
  void theDirectoryOfTheArchiveIsNotTakenOnTrust() throws IOException {
    for (int field : new int[] {SIZE_BEFORE_NAME, CHECKSUM_BEFORE_NAME}) {
      byte[] bytes = Files.readAllBytes(Workbooks.ofXml(book(), "<row/>".repeat(1000), ""));
      int name = new String(bytes, ISO_8859_1).lastIndexOf("xl/sheet.xml");
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(name - field, 100);

      assertRefused(Files.write(book(), bytes), "damaged");
    }
  }

  @Test
  void rowsAndNestingKeepToTheLimits() throws IOException {
    String string = "<si><t>" + "A".repeat(1_500_000) + "</t></si>";
    String cell = "<c t='s'><v>0</v></c>";

    assertRefused(Workbooks.ofXml(book(), "<row>" + cell + cell + "</row>", string), "2,000,000");
    assertRefused(
        Workbooks.ofXml(book(), "<row>" + "<c/>".repeat(600_000) + "</row>", ""), "2,000,000");
    assertRefused(Workbooks.ofXml(book(), "<a>".repeat(200), ""), "nesting");
  }

  private Path book() {
    return folder.resolve("book.xlsx");
  }

  private static void assertRefused(Path path, String cause) {
    assertThatThrownBy(() -> text(path))
        .isInstanceOf(WorkbookException.class)
        .hasMessageContaining(cause);
  }

  private static String text(Path path) throws IOException {
    try (WorkbookFile workbook = WorkbookFile.open(path)) {
      return new String(workbook.text("data").readAllBytes(), UTF_8);
    }
  }
}
