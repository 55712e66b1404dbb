package corestar.io.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a workbook in constant memory before the library does. The library verifies no
 * checksum, and allocates as much as any text, cell address or string index tells it to.
 */
final class WorkbookLimits {
  private static final long MOST_UNPACKED = 4_000_000_000L;

  /** Sheets of real data unpack to 5 to 20 times their size. */
  private static final int MOST_GROWTH = 100;

  private static final int ANY_GROWTH_UP_TO = 20_000_000;
  private static final int LONGEST_ITEM = 2_000_000;
  private static final int DEEPEST_NESTING = 100;
  private static final int MOST_HELD = 100_000_000;
  private static final int HELD_FOR_AN_ITEM = 50;
  private static final Pattern ADDRESS = Pattern.compile("[A-Za-z]{0,3}\\d{1,7}");

  private final XMLInputFactory xml = new InputFactoryImpl();
  private long held;
  private long sharedStrings;
  private long sharedStringsNeeded;
  private boolean hasStyles;
  private boolean strict;

  private WorkbookLimits() {
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
  }

  static WorkbookLimits check(Path path) throws IOException {
    WorkbookLimits limits = new WorkbookLimits();
    try (ZipFile zip = new ZipFile(path.toFile(), ISO_8859_1)) {
      List<? extends ZipEntry> entries = zip.stream().toList();
      checkGrowth(entries.stream().mapToDouble(ZipEntry::getSize).sum(), Files.size(path));
      for (ZipEntry entry : entries) {
        try (Part part = new Part(zip.getInputStream(entry), entry)) {
          limits.check(part);
        }
      }
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw refusalWithin(e);
    }
    if (limits.sharedStringsNeeded > limits.sharedStrings) {
      throw WorkbookException.damaged();
    }
    return limits;
  }

  /** Without styles, no cell is a date. */
  boolean hasStyles() {
    return hasStyles;
  }

  boolean isStrict() {
    return strict;
  }

  static boolean isXml(ZipEntry entry) {
    return entry.getSize() > 0 && entry.getName().matches("(?is).*\\.(xml|rels)");
  }

  private static void checkGrowth(double unpacked, long packed) throws WorkbookException {
    if (unpacked > MOST_UNPACKED) {
      throw new WorkbookException("the workbook is past the limit of 4 GB, unpacked");
    }
    if (unpacked > ANY_GROWTH_UP_TO && unpacked > (double) MOST_GROWTH * packed) {
      throw new WorkbookException(
          "the workbook unpacks to more than %s times its size; if it is sound, save it as CSV"
              .formatted(MOST_GROWTH));
    }
  }

  private void check(Part part) throws IOException, XMLStreamException {
    if (isXml(part.entry)) {
      walk(xml.createXMLStreamReader(part), part);
    }
    part.verifyRest();
  }

  /** An item is a whole row or shared string, or any other element by itself. */
  private void walk(XMLStreamReader reader, Part part) throws IOException, XMLStreamException {
    int depth = 0;
    int itemDepth = 0;
    boolean sharedCell = false;
    while (reader.hasNext()) {
      reader.next();
      if (reader.isEndElement()) {
        itemDepth = depth-- == itemDepth ? 0 : itemDepth;
      } else if (reader.isStartElement()) {
        String name = reader.getLocalName();
        if (itemDepth == 0) {
          part.startItem();
          itemDepth = name.equals("row") || name.equals("si") ? depth + 1 : 0;
        }
        if (++depth > DEEPEST_NESTING) {
          throw new WorkbookException("the workbook is past the limit of 100 levels of nesting");
        }
        if (name.equals("v") && sharedCell) {
          needSharedString(reader.getElementText().strip());
          depth--;
        } else {
          sharedCell = name.equals("c") ? "s".equals(attribute(reader, "t")) : sharedCell;
          note(name, reader, part);
        }
      }
    }
  }

  private void note(String element, XMLStreamReader reader, Part part) throws WorkbookException {
    switch (element) {
      case "styleSheet" -> hasStyles = true;
      case "row", "c" -> checkAddress(attribute(reader, "r"));
      case "sst", "Relationships", "workbook" -> {
        strict |= StrictWorkbook.NAMESPACE.equals(reader.getNamespaceURI());
        hold(part.entry.getSize());
      }
      case "xf", "numFmt" -> hold(HELD_FOR_AN_ITEM);
      case "si" -> {
        sharedStrings++;
        hold(HELD_FOR_AN_ITEM);
      }
      default -> {
        // The library streams past the rest.
      }
    }
  }

  private void hold(long bytes) throws WorkbookException {
    held += bytes;
    if (held > MOST_HELD) {
      throw new WorkbookException(
          "the workbook is past the limit of 100 MB of distinct text; save the sheet as CSV");
    }
  }

  private void needSharedString(String index) {
    if (!index.isEmpty()) {
      sharedStringsNeeded = Math.max(sharedStringsNeeded, Integer.parseInt(index) + 1L);
    }
  }

  private static void checkAddress(@Nullable String address) throws WorkbookException {
    if (address != null && !ADDRESS.matcher(address).matches()) {
      throw WorkbookException.damaged();
    }
  }

  private static @Nullable String attribute(XMLStreamReader reader, String name) {
    return reader.getAttributeValue(null, name);
  }

  /** The XML parser wraps what its stream throws. */
  private static WorkbookException refusalWithin(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof WorkbookException refusal) {
        return refusal;
      }
    }
    return WorkbookException.damaged(failure);
  }

  /** A file of the archive, held to the size and checksum that the directory states. */
  private static final class Part extends CheckedInputStream {
    private final ZipEntry entry;
    private long position;
    private long itemEnd = LONGEST_ITEM;

    Part(InputStream in, ZipEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
    }

    void startItem() {
      itemEnd = position + LONGEST_ITEM;
    }

    void verifyRest() throws IOException {
      itemEnd = Long.MAX_VALUE;
      transferTo(OutputStream.nullOutputStream());
      if (getChecksum().getValue() != entry.getCrc()) {
        throw WorkbookException.damaged();
      }
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      position += Math.max(0, count);
      if (position > entry.getSize()) {
        throw WorkbookException.damaged();
      }
      if (position > itemEnd) {
        throw new WorkbookException("a row is past the limit of 2,000,000 characters");
      }
      return count;
    }
  }
}
