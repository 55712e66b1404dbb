package corestar.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemporaryFolderTest {
  /** As Windows behaves while the library is loaded. */
  private static final Predicate<File> SPARING_LIBRARIES =
      file -> !file.getName().endsWith(".dll") && file.delete();

  @TempDir Path temp;

  @Test
  void aLibraryThatWasStillLoadedIsClearedByALaterRun() throws IOException {
    TemporaryFolder first = withLibrary("corestar-solver-1");
    TemporaryFolder later = withLibrary("corestar-solver-2");

    first.delete(SPARING_LIBRARIES);
    later.clearAbandonedSiblings(SPARING_LIBRARIES);
    assertThat(first.path()).exists();

    later.clearAbandonedSiblings(File::delete);
    assertThat(first.path()).doesNotExist();
  }

  @Test
  void onlyItsOwnStaleFoldersAreClearedWithoutAMark() throws IOException {
    TemporaryFolder inUse = withLibrary("corestar-solver-1");
    TemporaryFolder stale = withLibrary("corestar-solver-2");
    TemporaryFolder foreign = withLibrary("other");
    assertThat(stale.path().toFile().setLastModified(1000)).isTrue();
    assertThat(foreign.path().toFile().setLastModified(1000)).isTrue();

    withLibrary("corestar-solver-3").clearAbandonedSiblings(File::delete);

    assertThat(stale.path()).doesNotExist();
    assertThat(inUse.path().resolve("libscip.dll")).exists();
    assertThat(foreign.path().resolve("libscip.dll")).exists();
  }

  private TemporaryFolder withLibrary(String name) throws IOException {
    Path folder = Files.createDirectory(temp.resolve(name));
    Files.createFile(folder.resolve("libscip.dll"));
    return new TemporaryFolder(folder);
  }
}
