package corestar.io.text;

import static corestar.numbers.Numbers.inWords;

import corestar.graph.InputException;
import corestar.io.text.Archives.Unreadable;
import corestar.io.workbook.WorkbookException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A text file however it was saved: packed or not, in any common encoding and with any line ending.
 * It is read once, so it can be a pipe. Every failure is an {@link InputException} that names it.
 */
public final class TextFile implements AutoCloseable {
  /** In characters, for a line, or for one item of a format that has no lines. */
  public static final int LONGEST_LINE = 2_000_000;

  private static final long LARGEST_FILE = 4_000_000_000L;
  private static final int BUFFER = 1 << 17;
  private static final int LONGEST_QUOTATION = 60;
  private static final char BYTE_ORDER_MARK = '\ufeff';
  private static final char FIRST_COMBINING_MARK = '\u0300';
  private static final char DOS_END_OF_FILE = '\032';

  private final Path path;
  private final Optional<String> sheet;
  private final Decoder decoder;
  private final List<String> warnings = new ArrayList<>();
  private final char[] buffer = new char[BUFFER];
  private final String head;
  private Closeable source;
  private String text = "";
  private int position;
  private int limit;
  private long size;
  private long linesDecoded;
  private long lineNumber;
  private int itemLength;
  private boolean afterReturn;
  private boolean beyondLatin;
  private boolean warnedOfEncoding;

  private TextFile(Path path, Optional<String> sheet, InputStream in, @Nullable Charset encoding)
      throws IOException {
    this.path = path;
    this.sheet = sheet;
    this.source = in;
    this.decoder = new Decoder(in, encoding);
    fill();
    this.head = text;
  }

  public static TextFile open(Path path) {
    return open(path, null);
  }

  /**
   * Opens a file in the given encoding, or with null in the one that it appears to have. Of a
   * workbook it opens the first sheet that is not empty; see {@link Sheets} for the others.
   */
  public static TextFile open(Path path, @Nullable Charset encoding) {
    if (!Files.exists(path) || Files.isDirectory(path)) {
      String cause = Files.exists(path) ? "this is a folder, not a file" : "there is no such file";
      throw new InputException(path + ": " + cause);
    }
    if (Sheets.isWorkbook(path)) {
      return Sheets.firstOf(path);
    }
    try {
      InputStream raw = new FileInputStream(path.toFile());
      try {
        return new TextFile(path, Optional.empty(), Archives.unpack(path, raw), encoding);
      } catch (IOException | InputException e) {
        raw.close();
        throw e;
      }
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  static TextFile ofSheet(Path path, String name, InputStream text) throws IOException {
    return new TextFile(
        path, Optional.of(name), new BufferedInputStream(text), StandardCharsets.UTF_8);
  }

  static InputException failure(Path path, IOException problem) {
    return new InputException(path + ": " + inUsersWords(problem), problem);
  }

  /** Hands over what the text comes from, to be closed with it. */
  TextFile closing(Closeable owner) {
    source = owner;
    return this;
  }

  /** Its name, if this is a sheet of a workbook. */
  public Optional<String> sheet() {
    return sheet;
  }

  /** In lower case, without the dot and without that of an archive. */
  public String extension() {
    String name = path.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|zip)$", "");
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** The first hundred thousand characters or so, to tell the format by. Lines end in \n. */
  public String head() {
    return head;
  }

  /** The next line without its ending, or null after the last. */
  public @Nullable String nextLine() {
    if (position == limit && !fill()) {
      return null;
    }
    lineNumber++;
    String line = restOfLineInBuffer();
    while (position == limit && fill()) {
      line += restOfLineInBuffer();
      if (line.length() > LONGEST_LINE) {
        throw error("the line is past the limit of " + inWords(LONGEST_LINE) + " characters");
      }
    }
    position = Math.min(limit, position + 1);
    // An accent can be saved as a character of its own, and the name is still the same.
    return beyondLatin ? Normalizer.normalize(line, Normalizer.Form.NFC) : line;
  }

  /**
   * The next line that is neither empty nor starts with a comment mark, trimmed; empty at the end.
   */
  public String nextContent(String commentMarks) {
    for (String line; (line = nextLine()) != null; ) {
      if (isContent(RowReader.trim(line), commentMarks)) {
        return RowReader.trim(line);
      }
    }
    return "";
  }

  /** Such lines of the {@link #head()}. */
  public Stream<String> firstContent(String commentMarks) {
    return head.lines().map(RowReader::trim).filter(line -> isContent(line, commentMarks));
  }

  private static boolean isContent(String line, String commentMarks) {
    return !line.isEmpty() && commentMarks.indexOf(line.charAt(0)) < 0;
  }

  /** Of the line that {@link #nextLine()} gave last, from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  /**
   * The text from its first visible character on, for a parser, which calls {@link #startItem()}
   * before each of its tokens.
   */
  public Reader reader() {
    while (position < limit && Character.isWhitespace(buffer[position])) {
      lineNumber += buffer[position++] == '\n' ? 1 : 0;
    }
    return new Reader() {
      @Override
      public int read(char[] into, int offset, int length) {
        if (position == limit && !fill()) {
          return -1;
        }
        int count = Math.min(length, limit - position);
        text.getChars(position, position + count, into, offset);
        position += count;
        itemLength += count;
        if (itemLength > LONGEST_LINE) {
          String cause = "an item is past the limit of " + inWords(LONGEST_LINE) + " characters";
          throw error(linesDecoded + 1, cause);
        }
        return count;
      }

      @Override
      public void close() {
        // The file belongs to whoever opened it.
      }
    };
  }

  /** Keeps a parser from gathering an endless token in memory. */
  public void startItem() {
    itemLength = 0;
  }

  /** A refusal of the line last read. */
  public InputException error(String cause) {
    return error(lineNumber, cause);
  }

  /** A refusal of a line, or with line 0 of the whole file. */
  public InputException error(long line, String cause) {
    String place = sheet.map(name -> ", sheet " + quote(name)).orElse("");
    String unit = sheet.isPresent() ? ", row " : ", line ";
    return new InputException(path + place + (line > 0 ? unit + line : "") + ": " + cause);
  }

  public void warn(String sentence) {
    warnings.add(path.getFileName() + ": " + sentence);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A user's text for a message: in quotes, short, and on one line. */
  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTATION;
    String shown = cut ? text.substring(0, LONGEST_QUOTATION) + "..." : text;
    return '"' + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + '"';
  }

  @Override
  public void close() {
    try {
      source.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String restOfLineInBuffer() {
    int start = position;
    int end = text.indexOf('\n', start);
    position = end < 0 ? limit : end;
    return text.substring(start, position);
  }

  private boolean fill() {
    position = 0;
    limit = 0;
    try {
      for (boolean more = true; more && BUFFER - limit >= 2; ) {
        CharBuffer room = CharBuffer.wrap(buffer, limit, BUFFER - limit);
        more = decoder.decodeInto(room);
        warnOfGuess();
        normalise(room.position());
      }
    } catch (IOException e) {
      throw error(linesDecoded + 1, inUsersWords(e));
    }
    text = new String(buffer, 0, limit);
    return limit > 0;
  }

  private void normalise(int end) {
    size += end - limit;
    if (size > LARGEST_FILE) {
      throw error(0, "the file is past the limit of 4 GB, unpacked");
    }
    int kept = limit;
    for (int i = limit; i < end; i++) {
      char c = buffer[i];
      if (c >= ' ' && c < FIRST_COMBINING_MARK) {
        buffer[kept++] = c;
      } else if (c == 0) {
        throw error(linesDecoded + 1, "this is not text; export the data as CSV or plain text");
      } else if (c == '\r' || (c == '\n' && !afterReturn)) {
        buffer[kept++] = '\n';
        linesDecoded++;
      } else if (c != '\n' && c != BYTE_ORDER_MARK && c != DOS_END_OF_FILE) {
        buffer[kept++] = c;
        beyondLatin |= c >= FIRST_COMBINING_MARK;
      }
      afterReturn = c == '\r';
    }
    limit = kept;
  }

  private void warnOfGuess() {
    if (decoder.hasGuessed() && !warnedOfEncoding) {
      warnedOfEncoding = true;
      warn(
          "Line %s is not UTF-8, so Windows-1252 was assumed. If names look wrong, save as UTF-8."
              .formatted(linesDecoded + 1));
    }
  }

  private static String inUsersWords(IOException problem) {
    if (problem instanceof Unreadable || problem instanceof WorkbookException) {
      return String.valueOf(problem.getMessage());
    }
    if (problem instanceof EOFException || problem instanceof ZipException) {
      return "the archive is truncated or damaged; download it again";
    }
    return "the file cannot be read: " + problem.getMessage();
  }
}
