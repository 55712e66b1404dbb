package corestar.io.download;

import corestar.naming.Organism;

/**
 * One organism's folder of the cache. Each has its own copy of the ontology, so that it is of the
 * same release as the annotations.
 *
 * @param refresh whether files that are there are to be downloaded again
 */
record OrganismFiles(Organism organism, boolean refresh, DownloadSettings settings) {
  CachedFile cached(PublishedFile file) {
    return inFolder(file.fileName(organism));
  }

  /** Where the {@link CompactOntology} is kept. */
  CachedFile compact() {
    return inFolder("go.compact");
  }

  /** Changes when the ontology or the annotations are replaced. */
  String goStamp() {
    return cached(PublishedFile.ONTOLOGY).stamp() + " " + cached(PublishedFile.ANNOTATIONS).stamp();
  }

  Download download(PublishedFile file) {
    return file.download(organism, settings.mirror());
  }

  boolean needsDownload(PublishedFile file) {
    return refresh || !cached(file).exists();
  }

  private CachedFile inFolder(String name) {
    return new CachedFile(settings.cache().resolve(organism.word()).resolve(name));
  }
}
