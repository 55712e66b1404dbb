package corestar.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import corestar.graph.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * Replaces one set of files in a folder by another, all or none.
 *
 * <p>A hidden manifest lists the files of the last set with their checksums. A file that is not in
 * it, or has changed since, is the user's and is never removed or overwritten. A file that the run
 * has read even keeps its name.
 */
final class OutputFolder {
  private static final String MANIFEST = ".corestar-files";
  private static final String MANIFEST_FORMAT = "CoreStar files, format 1";

  private final Path folder;
  private final StagingFolder staging;
  private final List<Path> inputs;
  private final Deque<Move> moves = new ArrayDeque<>();
  private final List<String> notes = new ArrayList<>();

  /** What goes into a file. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private record Move(Path from, Path to) {}

  private OutputFolder(Path folder, StagingFolder staging, List<Path> inputs) {
    this.folder = folder;
    this.staging = staging;
    this.inputs = inputs;
  }

  static void requireWritable(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      String cause = Files.isDirectory(existing) ? " is read-only" : " is a file, not a folder";
      throw new InputException("Results cannot be written to " + folder + ": " + existing + cause);
    }
  }

  /**
   * Files arrive in the map's order.
   *
   * @param inputs the files that the run has read
   * @return the names that they got, and a sentence for each file that had to make way
   */
  static ResultFolder.Written replace(Path folder, Map<String, Content> files, List<Path> inputs)
      throws IOException {
    requireWritable(folder);
    try (StagingFolder staging =
        new StagingFolder(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))) {
      OutputFolder output = new OutputFolder(folder, staging, inputs);
      Map<String, Content> named = new LinkedHashMap<>();
      for (Map.Entry<String, Content> file : files.entrySet()) {
        named.put(output.besideInputs(file.getKey()), file.getValue());
      }
      try {
        output.stage(named);
        output.commit(List.copyOf(named.keySet()));
      } finally {
        output.undoMoves();
      }
      return new ResultFolder.Written(List.copyOf(named.keySet()), output.notes);
    }
  }

  private String besideInputs(String name) throws IOException {
    String free = name;
    while (isInput(free)) {
      free = "new-" + free;
    }
    if (!free.equals(name)) {
      notes.add("This run read %s, so that stays, and the new one is %s.".formatted(name, free));
    }
    return free;
  }

  private boolean isInput(String name) throws IOException {
    Path file = folder.resolve(name);
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        return true;
      }
    }
    return false;
  }

  private void stage(Map<String, Content> files) throws IOException {
    List<String> manifest = new ArrayList<>(List.of(MANIFEST_FORMAT));
    for (Map.Entry<String, Content> file : files.entrySet()) {
      Path staged = staging.resolve(file.getKey());
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(staged))) {
        file.getValue().writeTo(out);
      }
      manifest.add(checksum(staged) + " " + file.getKey());
    }
    Files.write(staging.resolve(MANIFEST), manifest);
  }

  private void commit(List<String> names) throws IOException {
    for (String name : earlierFiles()) {
      move(folder.resolve(name), staging.resolve(name + ".earlier"));
    }
    for (String name : Stream.concat(Stream.of(MANIFEST), names.stream()).toList()) {
      if (Files.exists(folder.resolve(name), NOFOLLOW_LINKS)) {
        setAside(name);
      }
      move(staging.resolve(name), folder.resolve(name));
    }
    moves.clear();
  }

  /** Last first, so that the file that arrives last is also the first to go. */
  private Deque<String> earlierFiles() throws IOException {
    Deque<String> names = new ArrayDeque<>();
    Path manifest = folder.resolve(MANIFEST);
    if (Files.isRegularFile(manifest)) {
      names.push(MANIFEST);
      for (String line : Files.readAllLines(manifest, StandardCharsets.ISO_8859_1)) {
        String name = line.substring(line.indexOf(' ') + 1);
        if (name.matches("\\w[\\w.-]*")
            && Files.isRegularFile(folder.resolve(name), NOFOLLOW_LINKS)
            && !isInput(name)
            && line.equals(checksum(folder.resolve(name)) + " " + name)) {
          names.push(name);
        }
      }
    }
    return names;
  }

  private void setAside(String name) throws IOException {
    for (int number = 1; ; number++) {
      String other = "kept-" + number + "-" + name;
      if (!Files.exists(folder.resolve(other), NOFOLLOW_LINKS)) {
        move(folder.resolve(name), folder.resolve(other));
        notes.add("Your own or edited " + name + " was in the way, and is now " + other + ".");
        return;
      }
    }
  }

  private void move(Path from, Path to) throws IOException {
    try {
      Files.move(from, to);
    } catch (FileSystemException e) {
      if (!folder.resolve(from.getFileName()).equals(from)) {
        throw e;
      }
      // Windows does not move a file that a viewer or a spreadsheet has open.
      throw new IOException(
          from.getFileName()
              + " cannot be replaced. If it is open in another program, close the file and try again",
          e);
    }
    moves.push(new Move(from, to));
  }

  private void undoMoves() throws IOException {
    for (Move move : moves) {
      Files.move(move.to(), move.from());
    }
  }

  private static long checksum(Path file) throws IOException {
    CRC32 checksum = new CRC32();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return checksum.getValue();
  }
}
