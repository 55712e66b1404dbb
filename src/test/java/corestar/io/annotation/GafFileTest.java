package corestar.io.annotation;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.evaluation.References.Term;
import corestar.io.annotation.GeneOntology.Gene;
import corestar.io.annotation.list.NodeIndex;
import corestar.io.text.TextFile;
import corestar.naming.Vocabulary.GeneSets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GafFileTest {
  private static final String OBO =
      """
      data-version: releases/2026-01-23
      [Term]
      id: GO:0032991
      name: protein-containing complex
      [Term]
      id: GO:1
      name: exocyst
      is_a: GO:0032991
      [Term]
      id: GO:2
      name: exocyst surface
      relationship: part_of GO:1
      """;

  @TempDir Path folder;

  @Test
  void rnasAndComplexesAreNoProteinsOfTheBackground() {
    GeneOntology go =
        read(
            row("P1", "A", "part_of", "protein"),
            row("M1", "B", "part_of", "protein_coding_gene"),
            row("URS1", "MIR21", "part_of", "miRNA"),
            row("M2", "Xist", "part_of", "lncRNA_gene"),
            row("CPX-1", "exocyst_human", "part_of", "protein_complex"));

    assertThat(go.genes()).extracting(Gene::symbol).containsExactly("A", "B");
  }

  @Test
  void actingUpstreamOrColocalizingMakesNoMember() {
    GeneOntology go =
        read(
            row("P1", "A", "contributes_to", "protein"),
            row("P2", "B", "colocalizes_with", "protein"),
            row("P3", "C", "acts_upstream_of_or_within", "protein"),
            row("P4", "D", "acts_upstream_of_positive_effect", "protein"));

    assertThat(go.genes()).extracting(gene -> gene.terms().length).containsExactly(1, 0, 0, 0);
  }

  @Test
  void aGeneWithSeveralEntriesCountsOnce() {
    GeneOntology go =
        read(
            row("P1", "A", "", "protein"),
            row("P2", "B", "", "protein"),
            row("P3", "B", "", "protein"));

    assertThat(geneSets(go, "A").terms().all()).extracting(Term::size).containsOnly(2);
    assertThat(geneSets(go, "P3").terms().match().matchedNodes()).isEqualTo(1);
  }

  @Test
  void letterCaseDecidesBetweenTwoGenesThatDifferInNothingElse() {
    GeneOntology go = read(row("P1", "Dl", "", "protein"), row("P2", "dl", "NOT", "protein"));

    assertThat(geneSets(go, "dl", "Dl").terms().all().get(0).nodes()).containsExactly(1);
  }

  @Test
  void theSourceHasItsReleaseItsComplexesAndTheNodesThatItLacks() {
    GeneOntology go =
        read(
            "!date-generated: 2026-02-01T10:00\n!date-generated: 2025-12-24\n",
            row("P1", "A", "", "protein"));

    GeneSets sets = geneSets(go, "A", "Z");

    assertThat(sets.citation().release()).isEqualTo("2026-01-23, annotations of 2026-02-01");
    assertThat(sets.complexIds()).containsExactly("GO:1");
    assertThat(sets.unidentified()).containsExactly(1);
  }

  private static GeneSets geneSets(GeneOntology go, String... nodes) {
    NodeIndex index = NodeIndex.of(List.of(nodes), List.of(nodes));
    return new GoTerms(go, new GeneMatch(go.genes(), index)).geneSets("");
  }

  private GeneOntology read(String... rows) {
    ReferenceFixture files = new ReferenceFixture(folder);
    try (TextFile obo = TextFile.open(Path.of(files.file("go.obo", OBO)));
        TextFile gaf = TextFile.open(Path.of(files.file("go.gaf", String.join("", rows))))) {
      return GafFile.read(gaf, new OboFile(obo, () -> {}), () -> {});
    }
  }

  private static String row(String id, String symbol, String qualifier, String type) {
    return "DB\t%s\t%s\t%s\tGO:2\tPMID:1\tIDA\t\tC\t\t\t%s\ttaxon:9606\n"
        .formatted(id, symbol, qualifier, type);
  }
}
