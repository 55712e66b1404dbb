package corestar.io.download;

import corestar.graph.InputException;
import corestar.io.annotation.GafFile;
import corestar.io.annotation.GeneOntology;
import corestar.io.annotation.OboFile;
import corestar.io.text.TextFile;
import corestar.run.Monitor;
import corestar.run.Progress;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Reads an organism's files from the cache, and first downloads those that it lacks. A download is
 * kept only once it has been read without error.
 */
final class Fetcher {
  private final OrganismFiles files;
  private final Transfer.Limits limits;
  private final Monitor monitor;
  private final Consumer<String> warn;

  private record Fetched<T>(T content, Optional<Instant> published) {}

  Fetcher(OrganismFiles files, Transfer.Limits limits, Monitor monitor, Consumer<String> warn) {
    this.files = files;
    this.limits = limits;
    this.monitor = monitor;
    this.warn = warn;
  }

  GeneOntology geneOntology() {
    return Optional.of(files.compact())
        .filter(compact -> !files.refresh())
        .flatMap(compact -> CompactOntology.read(files.goStamp(), compact.path()))
        .orElseGet(this::fromPublishedFiles);
  }

  ComplexTab complexPortal() {
    return obtain(PublishedFile.COMPLEXES, ComplexTab::read);
  }

  private GeneOntology fromPublishedFiles() {
    OboFile obo = obtain(PublishedFile.ONTOLOGY, text -> new OboFile(text, this::checkpoint));
    GeneOntology go =
        obtain(PublishedFile.ANNOTATIONS, text -> GafFile.read(text, obo, this::checkpoint));
    try {
      files
          .compact()
          .replace(aside -> Files.write(aside, CompactOntology.pack(go, files.goStamp())));
    } catch (IOException e) {
      warn.accept("Later runs stay slow, since " + files.compact().path() + " cannot be written.");
    }
    return go;
  }

  private <T> T obtain(PublishedFile file, Function<TextFile, T> reader) {
    CachedFile cached = files.cached(file);
    if (files.needsDownload(file)) {
      try {
        return fetch(file, reader);
      } catch (IOException e) {
        if (!cached.exists()) {
          throw new InputException(failure(file, e), e);
        }
        warn.accept(failure(file, e) + " The copy of " + cached.saved() + " was used.");
      }
    }
    try {
      return parse(cached.path(), file, reader);
    } catch (InputException e) {
      String remedy = "%s. Delete this file to have it downloaded again from %s.";
      throw new InputException(remedy.formatted(e.getMessage(), files.download(file).address()), e);
    }
  }

  private <T> T fetch(PublishedFile file, Function<TextFile, T> reader) throws IOException {
    checkpoint();
    Fetched<T> fetched = files.cached(file).replace(aside -> download(aside, file, reader));
    if (fetched.published().isPresent()) {
      files.cached(file).notePublished(fetched.published().get());
    }
    return fetched.content();
  }

  private <T> Fetched<T> download(Path aside, PublishedFile file, Function<TextFile, T> reader)
      throws IOException {
    Optional<Instant> published;
    try (OutputStream out = Files.newOutputStream(aside)) {
      published = new Transfer(files.download(file), files.settings(), limits).copyTo(out, monitor);
    }
    try {
      return new Fetched<>(parse(aside, file, reader), published);
    } catch (InputException e) {
      // The name of the temporary file would mean nothing to the user.
      String place = "^" + Pattern.quote(aside.toString()) + "[,:] ";
      throw new IOException(String.valueOf(e.getMessage()).replaceFirst(place, ""), e);
    }
  }

  private <T> T parse(Path path, PublishedFile file, Function<TextFile, T> reader) {
    monitor.show(Progress.of("Reading " + files.download(file).title(), Double.NaN));
    try (TextFile text = TextFile.open(path)) {
      if (text.head().stripLeading().startsWith("<")) {
        throw text.error(0, "it is a web page and not the data");
      }
      T content = reader.apply(text);
      for (String warning : text.warnings()) {
        warn.accept(warning.replace(path.toFile().getName(), file.fileName(files.organism())));
      }
      return content;
    }
  }

  private String failure(PublishedFile file, IOException problem) {
    Download download = files.download(file);
    String cause =
        problem instanceof FileSystemException
            ? "the cache cannot be written; choose another folder with CORESTAR_CACHE"
            : problem.getMessage();
    return "Could not download %s from %s: %s. To supply the file by hand, save it as %s."
        .formatted(download.title(), download.address(), cause, files.cached(file).path());
  }

  private void checkpoint() {
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
  }
}
