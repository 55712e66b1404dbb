package corestar.io.download;

import corestar.naming.Organism;
import java.net.URI;
import java.util.Optional;

/** The table of addresses. CoreStar asks for nothing else on the internet. */
enum PublishedFile {
  ONTOLOGY("the Gene Ontology", "https://purl.obolibrary.org/obo/go/", "CC BY 4.0"),
  /** By UniProt accession for every organism, because that is how Complex Portal lists members. */
  ANNOTATIONS(
      "the GO annotations", "https://current.geneontology.org/annotations/gaf/", "CC BY 4.0"),
  COMPLEXES(
      "Complex Portal",
      "https://ftp.ebi.ac.uk/pub/databases/intact/complex/current/complextab/",
      "CC0");

  private final String title;
  private final String folder;
  private final String licence;

  PublishedFile(String title, String folder, String licence) {
    this.title = title;
    this.folder = folder;
    this.licence = licence;
  }

  /** The same at the publisher's, on a mirror and in the cache. */
  String fileName(Organism organism) {
    return switch (this) {
      case ONTOLOGY -> "go-basic.obo";
      case ANNOTATIONS -> uniProtCode(organism) + "-uniprot.gaf.gz";
      case COMPLEXES -> organism.taxon() + ".tsv";
    };
  }

  Download download(Organism organism, Optional<URI> mirror) {
    URI address = mirror.orElse(URI.create(folder)).resolve(fileName(organism));
    return new Download(title, address, licence);
  }

  private static String uniProtCode(Organism organism) {
    return switch (organism) {
      case HUMAN -> "HUMAN";
      case MOUSE -> "MOUSE";
      case RAT -> "RAT";
      case YEAST -> "YEAST";
      case FLY -> "DROME";
      case WORM -> "CAEEL";
      case ZEBRAFISH -> "DANRE";
      case ARABIDOPSIS -> "ARATH";
      case ECOLI -> "ECOLI";
    };
  }
}
