package corestar.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.io.OutputFolder.Content;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void aNewSetRemovesTheLastOneAndNothingElse() throws IOException {
    replace(folder, Map.of("a.tsv", text("1"), "stale.tsv", text("1")));
    Files.writeString(folder.resolve("notes.tsv"), "mine");

    assertThat(replace(folder, Map.of("a.tsv", text("2")))).isEmpty();
    assertThat(folder.toFile().list()).containsOnly(".corestar-files", "a.tsv", "notes.tsv");
    assertThat(folder.resolve("a.tsv")).hasContent("2");
  }

  @Test
  void aFileThatTheUserMadeOrEditedIsKept() throws IOException {
    replace(folder, Map.of("a.tsv", text("1"), "stale.tsv", text("1")));
    for (String name : List.of("a.tsv", "b.tsv", "stale.tsv")) {
      Files.writeString(folder.resolve(name), "mine");
    }

    assertThat(replace(folder, Map.of("a.tsv", text("2"), "b.tsv", text("2")))).hasSize(2);
    for (String name : List.of("kept-1-a.tsv", "kept-1-b.tsv", "stale.tsv")) {
      assertThat(folder.resolve(name)).hasContent("mine");
    }
  }

  @Test
  void aFailureWhileWritingLeavesTheEarlierSetIntact() throws IOException {
    assertFailureChangesNothing(
        out -> {
          throw new IOException("No space left on device");
        });
  }

  @Test
  void aFailureWhileMovingIntoPlaceIsRolledBack() throws IOException {
    assertFailureChangesNothing(
        out -> {
          out.close();
          Path staging = folder.toFile().listFiles(File::isDirectory)[0].toPath();
          Files.delete(staging.resolve("b.tsv"));
        });
  }

  @Test
  void aManifestCannotReachOutsideItsFolder() throws IOException {
    Path outside = Files.writeString(folder.resolve("empty"), "");
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.writeString(inner.resolve(".corestar-files"), "0 ../empty\n");

    replace(inner, Map.of());

    assertThat(outside).exists();
  }

  private void assertFailureChangesNothing(Content failing) throws IOException {
    replace(folder, Map.of("a.tsv", text("1")));
    Map<String, Content> files = new LinkedHashMap<>(Map.of("a.tsv", text("2")));
    files.put("b.tsv", failing);

    assertThatThrownBy(() -> replace(folder, files)).isInstanceOf(IOException.class);
    assertThat(folder.toFile().list()).containsOnly(".corestar-files", "a.tsv");
    assertThat(folder.resolve("a.tsv")).hasContent("1");
  }

  @Test
  void theStagingFolderOfAKilledRunGoesAndThatOfARunningOneStays() throws IOException {
    try (StagingFolder running = new StagingFolder(folder)) {
      Path staged = Files.writeString(running.resolve("a.tsv"), "half");
      Path killed = Files.createDirectory(folder.resolve(".corestar-1"));
      Files.createFile(killed.resolve(".lock"));
      Files.writeString(killed.resolve("a.tsv"), "half");
      Path users = Files.createDirectory(folder.resolve(".corestar-notes"));
      Files.setLastModifiedTime(users, FileTime.fromMillis(0));

      replace(folder, Map.of("a.tsv", text("1")));

      assertThat(killed).doesNotExist();
      assertThat(List.of(staged, users)).allMatch(Files::exists);
    }
  }

  private static List<String> replace(Path folder, Map<String, Content> files) throws IOException {
    return OutputFolder.replace(folder, files, List.of()).warnings();
  }

  private static Content text(String text) {
    return out -> out.write(text.getBytes(UTF_8));
  }
}
