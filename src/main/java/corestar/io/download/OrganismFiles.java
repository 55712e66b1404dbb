package corestar.io.download;

import corestar.graph.InputException;
import corestar.io.annotation.GafFile;
import corestar.io.annotation.GeneOntology;
import corestar.io.annotation.OboFile;
import corestar.io.text.TextFile;
import corestar.naming.Organism;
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
 * One organism's folder of the cache. Each has its own copy of the ontology, which so is of the
 * same release as its annotations. A download is kept only once it has been read without error.
 */
record OrganismFiles(
    Organism organism, boolean refresh, DownloadSettings settings, Transfer.Limits limits) {

  private record Fetched<T>(T content, Optional<Instant> published) {}

  CachedFile cached(PublishedFile file) {
    return inFolder(file.fileName(organism));
  }

  Download download(PublishedFile file) {
    return file.download(organism, settings.mirror());
  }

  boolean needsDownload(PublishedFile file) {
    return refresh || !cached(file).exists();
  }

  GeneOntology geneOntology(Monitor monitor, Consumer<String> warn) {
    CachedFile compact = inFolder("go.compact");
    Optional<GeneOntology> ready =
        refresh ? Optional.empty() : CompactOntology.read(goStamp(), compact.path());
    if (ready.isPresent()) {
      return ready.get();
    }
    Runnable checkpoint = () -> stopIfCancelled(monitor);
    OboFile obo = obtain(PublishedFile.ONTOLOGY, f -> new OboFile(f, checkpoint), monitor, warn);
    GeneOntology go =
        obtain(PublishedFile.ANNOTATIONS, f -> GafFile.read(f, obo, checkpoint), monitor, warn);
    try {
      compact.replace(
          aside -> {
            CompactOntology.write(go, goStamp(), aside);
            return aside;
          });
    } catch (IOException e) {
      warn.accept("Later runs will be slower, because " + compact.path() + " cannot be written.");
    }
    return go;
  }

  ComplexTab complexPortal(Monitor monitor, Consumer<String> warn) {
    return obtain(PublishedFile.COMPLEXES, ComplexTab::read, monitor, warn);
  }

  private <T> T obtain(
      PublishedFile file, Function<TextFile, T> reader, Monitor monitor, Consumer<String> warn) {
    CachedFile cached = cached(file);
    if (needsDownload(file)) {
      try {
        return fetch(file, reader, monitor);
      } catch (IOException e) {
        if (!cached.exists()) {
          throw new InputException(failure(file, e), e);
        }
        warn.accept(failure(file, e) + " The copy of " + cached.saved() + " was used.");
      }
    }
    try {
      return parse(cached.path(), file, reader, monitor);
    } catch (InputException e) {
      String remedy = "%s. Delete this file to have it downloaded again from %s.";
      throw new InputException(remedy.formatted(e.getMessage(), download(file).address()), e);
    }
  }

  private <T> T fetch(PublishedFile file, Function<TextFile, T> reader, Monitor monitor)
      throws IOException {
    stopIfCancelled(monitor);
    Transfer transfer = new Transfer(download(file), settings, limits);
    Fetched<T> fetched =
        cached(file)
            .replace(
                aside -> {
                  Optional<Instant> published;
                  try (OutputStream out = Files.newOutputStream(aside)) {
                    published = transfer.copyTo(out, monitor);
                  }
                  return new Fetched<>(parseDownload(aside, file, reader, monitor), published);
                });
    if (fetched.published().isPresent()) {
      cached(file).notePublished(fetched.published().get());
    }
    return fetched.content();
  }

  private <T> T parseDownload(
      Path aside, PublishedFile file, Function<TextFile, T> reader, Monitor monitor)
      throws IOException {
    try {
      return parse(aside, file, reader, monitor);
    } catch (InputException e) {
      // The name of the temporary file would mean nothing to the user.
      String place = "^" + Pattern.quote(aside.toString()) + "[,:] ";
      throw new IOException(String.valueOf(e.getMessage()).replaceFirst(place, ""), e);
    }
  }

  private <T> T parse(
      Path path, PublishedFile file, Function<TextFile, T> reader, Monitor monitor) {
    monitor.show(Progress.of("Reading " + download(file).title(), Double.NaN));
    try (TextFile text = TextFile.open(path)) {
      if (text.head().stripLeading().startsWith("<")) {
        throw text.error(0, "it is a web page and not the data");
      }
      return reader.apply(text);
    }
  }

  private String failure(PublishedFile file, IOException problem) {
    Download download = download(file);
    String cause =
        problem instanceof FileSystemException
            ? "the cache cannot be written; choose another folder with CORESTAR_CACHE"
            : problem.getMessage();
    return "Could not download %s from %s: %s. To supply the file by hand, save it as %s."
        .formatted(download.title(), download.address(), cause, cached(file).path());
  }

  private String goStamp() {
    return cached(PublishedFile.ONTOLOGY).stamp() + " " + cached(PublishedFile.ANNOTATIONS).stamp();
  }

  private CachedFile inFolder(String name) {
    return new CachedFile(settings.cache().resolve(organism.word()).resolve(name));
  }

  private static void stopIfCancelled(Monitor monitor) {
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
  }
}
