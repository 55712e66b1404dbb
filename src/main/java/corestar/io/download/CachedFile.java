package corestar.io.download;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;

/**
 * A file of the cache. It is written aside and moved into place, so that neither a failure nor
 * another process that uses the cache ever sees half of it.
 */
record CachedFile(Path path) {
  private static final String UNFINISHED = ".part";

  /** An unfinished file of this age was left by a process that was killed. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  /** Writes the content to the path that it is given. */
  @FunctionalInterface
  interface Writer<T> {
    T writeTo(Path aside) throws IOException;
  }

  boolean exists() {
    return Files.isRegularFile(path);
  }

  <T> T replace(Writer<T> writer) throws IOException {
    Files.createDirectories(path.resolveSibling(""));
    removeAbandoned();
    Path aside = path.resolveSibling(UUID.randomUUID() + UNFINISHED);
    // Ctrl-C ends the program without running the finally block.
    aside.toFile().deleteOnExit();
    try {
      T result = writer.writeTo(aside);
      Files.move(aside, path, ATOMIC_MOVE);
      return result;
    } finally {
      Files.deleteIfExists(aside);
    }
  }

  /** Changes when the file is replaced, also by hand. */
  String stamp() {
    return path.toFile().length() + "@" + path.toFile().lastModified();
  }

  /** The day on which it was saved. */
  String saved() {
    return day(Instant.ofEpochMilli(path.toFile().lastModified()));
  }

  /** Keeps the server's date of the present file beside it. */
  void notePublished(Instant time) throws IOException {
    dateNote().replace(aside -> Files.writeString(aside, stamp() + " " + day(time)));
  }

  /** Empty if the server gave no date, or the file has since been replaced. */
  Optional<String> published() {
    try {
      String prefix = stamp() + " ";
      return Optional.of(Files.readString(dateNote().path()))
          .filter(note -> note.startsWith(prefix))
          .map(note -> note.substring(prefix.length()));
    } catch (IOException noNote) {
      return Optional.empty();
    }
  }

  private CachedFile dateNote() {
    return new CachedFile(path.resolveSibling(path.getFileName() + ".date"));
  }

  private void removeAbandoned() throws IOException {
    long oldest = Instant.now().minus(ABANDONED).toEpochMilli();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(path.resolveSibling(""), "*" + UNFINISHED)) {
      for (Path file : files) {
        if (file.toFile().lastModified() < oldest) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  private static String day(Instant time) {
    return LocalDate.ofInstant(time, ZoneOffset.UTC).toString();
  }
}
