package corestar.result.methods;

/** The works that a methods paragraph can cite. */
enum Source {
  CLUSTER_EDITING(
      "Böcker S, Briesemeister S, Klau GW",
      "Exact algorithms for cluster editing: evaluation and experiments",
      "Algorithmica. 2011;60(2):316–334"),
  CORE_PERIPHERY(
      "Bruckner S, Hüffner F, Komusiewicz C",
      "A graph modification approach for finding core–periphery structures in protein interaction"
          + " networks",
      "Algorithms for Molecular Biology. 2015;10:16"),
  PROPER_INTERVAL(
      "Lin MC, Soulignac FJ, Szwarcfiter JL",
      "A faster algorithm for the cluster editing problem on proper interval graphs",
      "Information Processing Letters. 2015"),
  STAR_CENTRALITY(
      "Vogiatzis C, Camur MC",
      "Identification of essential proteins using induced stars in protein–protein interaction"
          + " networks",
      "INFORMS Journal on Computing. 2019;31(4):703–718"),
  SCAN(
      "Xu X, Yuruk N, Feng Z, Schweiger TAJ",
      "SCAN: a structural clustering algorithm for networks",
      "Proceedings of KDD. 2007:824–833"),
  PLEX_CORES(
      "Luo F, Li B, Wan X-F, Scheuermann R",
      "Core and periphery structures in protein interaction networks",
      "BMC Bioinformatics. 2009;10(Suppl 4):S8"),
  G_SESAME(
      "Du Z, Li L, Chen C-F, Yu PS, Wang JZ",
      "G-SESAME: web tools for GO-term-based gene similarity analysis and knowledge discovery",
      "Nucleic Acids Research. 2009;37(Suppl 2):W345–W349"),
  MCC(
      "Chin C-H, Chen S-H, Wu H-H, Ho C-W, Ko M-T, Lin C-Y",
      "cytoHubba: identifying hub objects and sub-networks from complex interactome",
      "BMC Systems Biology. 2014;8(Suppl 4):S11"),
  BETWEENNESS(
      "Brandes U",
      "A faster algorithm for betweenness centrality",
      "Journal of Mathematical Sociology. 2001;25(2):163–177"),
  REWIRING(
      "Maslov S, Sneppen K",
      "Specificity and stability in topology of protein networks",
      "Science. 2002;296(5569):910–913"),
  FALSE_DISCOVERY(
      "Benjamini Y, Hochberg Y",
      "Controlling the false discovery rate: a practical and powerful approach to multiple testing",
      "Journal of the Royal Statistical Society B. 1995;57(1):289–300"),
  GENE_ONTOLOGY(
      "Ashburner M, et al",
      "Gene Ontology: tool for the unification of biology",
      "Nature Genetics. 2000;25(1):25–29"),
  COMPLEX_PORTAL(
      "Meldal BHM, et al",
      "Complex Portal 2022: new curation frontiers",
      "Nucleic Acids Research. 2022;50(D1):D578–D586"),
  SCIP("Hojny C, et al", "The SCIP Optimization Suite 10.0", "arXiv:2511.18580. 2025");

  private final String reference;

  Source(String authors, String title, String publication) {
    this.reference = authors + ". " + title + ". " + publication + ".";
  }

  String reference() {
    return reference;
  }
}
