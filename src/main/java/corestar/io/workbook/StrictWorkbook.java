package corestar.io.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Rewrites a Strict Open XML workbook as an ordinary one, which is all that the library reads. The
 * two differ in their namespaces, and in that Strict has a type of cell for dates.
 */
final class StrictWorkbook {
  static final String NAMESPACE = "http://purl.oclc.org/ooxml/spreadsheetml/main";

  private static final String RELATIONSHIPS =
      "http://purl.oclc.org/ooxml/officeDocument/relationships";
  private static final String ORDINARY_RELATIONSHIPS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final Pattern DATE_CELL =
      Pattern.compile("(<(?:\\w++:)?c\\s[^>]*\\bt=)([\"'])d\\2");
  private static final Pattern BEFORE_TAG = Pattern.compile("(?=<)");

  /** The copy is kept in memory. */
  private static final long LARGEST = 100_000_000;

  private StrictWorkbook() {}

  static InputStream asOrdinary(Path path) throws IOException {
    if (Files.size(path) > LARGEST) {
      throw new WorkbookException(
          "a Strict Open XML workbook may have at most 100 MB; save it as an Excel Workbook or as CSV");
    }
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipFile zip = new ZipFile(path.toFile(), ISO_8859_1);
        ZipOutputStream out = new ZipOutputStream(copy, ISO_8859_1)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry : zip.stream().filter(WorkbookLimits::isXml).toList()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        rewrite(zip.getInputStream(entry), out);
      }
    }
    return new ByteArrayInputStream(copy.toByteArray());
  }

  /** Tag by tag, with one character for each byte, so that the text stays as it is encoded. */
  private static void rewrite(InputStream part, OutputStream out) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out);
    try (Scanner tags = new Scanner(part, ISO_8859_1)) {
      tags.useDelimiter(BEFORE_TAG);
      while (tags.hasNext()) {
        String tag = tags.next().replace(RELATIONSHIPS, ORDINARY_RELATIONSHIPS);
        buffered.write(DATE_CELL.matcher(tag).replaceFirst("$1$2str$2").getBytes(ISO_8859_1));
      }
    }
    buffered.flush();
  }
}
