package corestar.io.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** A workbook whose sheets are read as text, so that whatever reads a table also reads a sheet. */
public final class WorkbookFile implements Closeable {
  private final ReadableWorkbook workbook;

  private WorkbookFile(ReadableWorkbook workbook) {
    this.workbook = workbook;
  }

  /** By its content. A pipe is no workbook, and is not touched. */
  public static boolean isWorkbook(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (ZipFile zip = new ZipFile(path.toFile(), ISO_8859_1)) {
      return zip.getEntry("xl/workbook.xml") != null;
    } catch (IOException noArchive) {
      return false;
    }
  }

  /**
   * Opens a workbook after checking all of it.
   *
   * @throws WorkbookException if it is damaged or past a limit
   */
  public static WorkbookFile open(Path path) throws IOException {
    WorkbookLimits checked = WorkbookLimits.check(path);
    ReadingOptions options = new ReadingOptions(checked.hasStyles(), false);
    try {
      return new WorkbookFile(
          checked.isStrict()
              ? new ReadableWorkbook(StrictWorkbook.asOrdinary(path), options)
              : new ReadableWorkbook(path.toFile(), options));
    } catch (WorkbookException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw WorkbookException.damaged(e);
    }
  }

  /** In the order of their tabs, with hidden sheets last. */
  public List<String> sheetNames() {
    return workbook
        .getSheets()
        .filter(sheet -> sheet.getName() != null)
        .sorted(Comparator.comparing(sheet -> sheet.getVisibility() != SheetVisibility.VISIBLE))
        .map(Sheet::getName)
        .toList();
  }

  /**
   * One of the {@link #sheetNames()} as tab-delimited UTF-8, in which line n is row n. It can be
   * read until the workbook is closed.
   */
  public InputStream text(String sheetName) throws IOException {
    Sheet sheet = workbook.findSheet(sheetName).orElseThrow();
    try {
      return new SheetText(sheet.openStream().iterator());
    } catch (IOException | RuntimeException e) {
      throw WorkbookException.damaged(e);
    }
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
