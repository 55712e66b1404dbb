package corestar.mip;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A private folder for what the solver must have on disk. Windows cannot delete a library while it
 * is loaded, so such a folder is marked as abandoned, and the next run clears it away.
 */
public record TemporaryFolder(Path path) {
  private static final String PREFIX = "corestar-solver-";
  private static final String ABANDONED = "abandoned";

  /** A process that was killed, or an earlier release, left its folder without the mark. */
  private static final long STALE_MILLIS = 24 * 60 * 60 * 1000L;

  public static TemporaryFolder create() throws IOException {
    TemporaryFolder folder = new TemporaryFolder(Files.createTempDirectory(PREFIX));
    if (File.separatorChar == '\\') {
      folder.clearAbandonedSiblings(File::delete);
    }
    return folder;
  }

  /** Deletes as much as the system allows, and leaves the rest to a later run. */
  public void delete() {
    delete(File::delete);
  }

  void delete(Predicate<File> remove) {
    if (!deleteAll(path.toFile(), remove)) {
      try {
        Files.createFile(path.resolve(ABANDONED));
      } catch (IOException e) {
        // It is gone or marked already, or else it will be cleared once it is stale.
      }
    }
  }

  void clearAbandonedSiblings(Predicate<File> remove) {
    for (File other : children(path.resolveSibling(".").toFile())) {
      if (other.getName().startsWith(PREFIX)
          && (new File(other, ABANDONED).exists()
              || other.lastModified() < System.currentTimeMillis() - STALE_MILLIS)) {
        new TemporaryFolder(other.toPath()).delete(remove);
      }
    }
  }

  private static boolean deleteAll(File file, Predicate<File> remove) {
    if (!Files.isSymbolicLink(file.toPath())) {
      Stream.of(children(file)).forEach(child -> deleteAll(child, remove));
    }
    return remove.test(file);
  }

  private static File[] children(File folder) {
    File[] children = folder.listFiles();
    return children == null ? new File[0] : children;
  }
}
