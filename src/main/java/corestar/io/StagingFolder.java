package corestar.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A hidden folder in which files wait to be moved into place. Its owner holds a lock in it, by
 * which a later run tells it from one that a killed run has left.
 */
final class StagingFolder implements AutoCloseable {
  private static final String PREFIX = ".corestar-";
  private static final String LOCK = ".lock";

  /** A folder without a lock is from an earlier release, unless it is only just being made. */
  private static final Duration TIME_TO_LOCK = Duration.ofMinutes(1);

  private final Path path;
  private final FileChannel lock;

  /** Also clears away those that killed runs have left in the parent. */
  StagingFolder(Path parent) throws IOException {
    try (Stream<Path> siblings = Files.list(parent)) {
      for (Path other : siblings.filter(StagingFolder::isAbandoned).toList()) {
        delete(other);
      }
    } catch (IOException notOurs) {
      // Another user's leftovers are no reason to lose this result.
    }
    this.path = Files.createTempDirectory(parent, PREFIX);
    this.lock = FileChannel.open(path.resolve(LOCK), CREATE_NEW, WRITE);
    try {
      lock.tryLock();
    } catch (IOException noLocks) {
      // Where nobody can lock, nobody takes the folder for abandoned either.
    }
  }

  Path resolve(String name) {
    return path.resolve(name);
  }

  @Override
  public void close() throws IOException {
    lock.close();
    delete(path);
  }

  private static boolean isAbandoned(Path folder) {
    if (!folder.getFileName().toString().matches(Pattern.quote(PREFIX) + "\\d+")
        || !Files.isDirectory(folder, NOFOLLOW_LINKS)) {
      return false;
    }
    try {
      if (Files.getLastModifiedTime(folder).toInstant().plus(TIME_TO_LOCK).isAfter(Instant.now())
          && !holdsStagedFiles(folder)) {
        return false;
      }
      try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), CREATE, WRITE)) {
        return channel.tryLock() != null;
      }
    } catch (IOException | OverlappingFileLockException inUse) {
      return false;
    }
  }

  /** Files are staged only once the lock is held. */
  private static boolean holdsStagedFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return Files.exists(folder.resolve(LOCK)) && files.count() > 1;
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> left = Files.list(folder)) {
      for (Path file : left.toList()) {
        Files.deleteIfExists(file);
      }
    }
    Files.deleteIfExists(folder);
  }
}
