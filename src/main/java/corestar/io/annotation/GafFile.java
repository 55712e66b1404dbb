package corestar.io.annotation;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;
import static java.util.stream.Collectors.joining;

import corestar.evaluation.Match;
import corestar.evaluation.References;
import corestar.io.annotation.GeneOntology.Gene;
import corestar.io.annotation.list.NodeIndex;
import corestar.io.text.RowReader;
import corestar.io.text.TextFile;
import corestar.naming.Vocabulary;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the terms of each gene from a GO annotation file, GAF 1.0 to 2.2. */
public final class GafFile {
  private static final int ID = 1;
  private static final int SYMBOL = 2;
  private static final int QUALIFIER = 3;
  private static final int TERM = 4;
  private static final int SYNONYMS = 10;
  private static final int TYPE = 11;
  private static final int MOST_GENES = 1_000_000;

  /** Qualifiers that do not say that the protein is a part of the thing. */
  private static final Pattern NOT_A_PART =
      Pattern.compile("(?i)\\bNOT\\b|acts_upstream_of|colocalizes_with");

  private static final Pattern NO_PROTEIN =
      Pattern.compile("(?i)(?<!\\bm)RNA|ribozyme|transcript|complex|pseudogene");
  private static final Pattern DATE =
      Pattern.compile("(?i)!\\s*(?:date[- ]generated|generated|date):\\s*([\\d/-]{10})");

  private final OboFile obo;
  private final Map<String, Rows> genes = new LinkedHashMap<>();
  private final Set<String> missingTerms = new HashSet<>();
  private String date = "";

  /** The biological processes for coherence, and the terms of all branches for names. */
  public record GoAnnotations(References.Annotations processes, Vocabulary.GeneSets geneSets) {
    public References.Terms terms() {
      return geneSets.terms();
    }
  }

  /** What the rows of one gene have said so far. */
  private static final class Rows {
    private final Set<String> accessions = new LinkedHashSet<>();
    private final Set<String> synonymCells = new LinkedHashSet<>();
    private final Set<Integer> terms = new TreeSet<>();

    Gene toGene(String symbol) {
      return new Gene(
          symbol,
          List.copyOf(accessions),
          synonymCells.stream().flatMap(c -> Stream.of(c.split("\\|", -1))).distinct().toList(),
          terms.stream().mapToInt(Integer::intValue).toArray());
    }
  }

  private GafFile(OboFile obo) {
    this.obo = obo;
  }

  /** The checkpoint is passed often, and may end the reading by an exception. */
  public static GeneOntology read(TextFile file, OboFile obo, Runnable checkpoint) {
    GafFile gaf = new GafFile(obo);
    for (String line; (line = file.nextLine()) != null; ) {
      checkpoint.run();
      if (line.stripLeading().startsWith("!")) {
        gaf.noteDate(line);
      } else if (!line.isBlank()) {
        gaf.add(fields(line, file));
      }
      if (gaf.genes.size() > MOST_GENES) {
        throw file.error("the file is past the limit of " + inWords(MOST_GENES) + " genes");
      }
    }
    return gaf.content(file);
  }

  /** Reads the file and matches its genes to nodes. */
  public static GoAnnotations read(
      TextFile file, OboFile obo, NodeIndex index, Runnable checkpoint) {
    GeneOntology go = read(file, obo, checkpoint);
    GeneMatch genes = new GeneMatch(go.genes(), index);
    Match match =
        index.checked(
            go.genes().size(),
            genes.counts().matchedIdentifiers(),
            genes.nodes(),
            genes.stranger(),
            file);
    GoTerms terms = new GoTerms(go, genes);
    int[][] processes = terms.processes();
    if (processes.length > 0 && Stream.of(processes).allMatch(own -> own.length == 0)) {
      throw file.error(0, "no node is annotated with a biological process that the ontology has");
    }
    return new GoAnnotations(
        new References.Annotations(go.relations(), processes, match), terms.geneSets(""));
  }

  private static String[] fields(String line, TextFile file) {
    String[] fields = line.split("\t", TYPE + 2);
    Arrays.setAll(fields, i -> RowReader.trim(fields[i]));
    if (fields.length <= TERM || !fields[TERM].contains(":")) {
      throw file.error(
          "this is not GAF, which has tabs between columns and a GO term in the fifth");
    }
    return fields;
  }

  /** The header goes on to quote those of the files that this one was made from. */
  private void noteDate(String comment) {
    Matcher stated = DATE.matcher(comment);
    if (date.isEmpty() && stated.find()) {
      date = stated.group(1);
    }
  }

  private void add(String[] fields) {
    if (fields.length > TYPE && NO_PROTEIN.matcher(fields[TYPE]).find()) {
      return;
    }
    // A gene can have several entries in UniProt, and is still one protein of the background.
    String symbol = fields[SYMBOL].isEmpty() ? fields[ID] : fields[SYMBOL];
    Rows gene = genes.computeIfAbsent(symbol, unseen -> new Rows());
    gene.accessions.add(fields[ID]);
    if (fields.length > SYNONYMS && !fields[SYNONYMS].isEmpty()) {
      gene.synonymCells.add(fields[SYNONYMS]);
    }
    String term = fields[TERM];
    if (!NOT_A_PART.matcher(fields[QUALIFIER]).find() && !GoTerms.ROOTS.contains(term)) {
      gene.terms.addAll(obo.current(term));
      if (!obo.has(term)) {
        missingTerms.add(term);
      }
    }
  }

  private GeneOntology content(TextFile file) {
    if (genes.isEmpty()) {
      throw file.error(0, "the file lists no proteins");
    }
    if (!missingTerms.isEmpty()) {
      file.warn(
          "Left out the annotations to %s that the ontology lacks. Are both files of one release?"
              .formatted(count(missingTerms.size(), "term")));
    }
    String release =
        Stream.of(obo.release(), date.isEmpty() ? "" : "annotations of " + date)
            .filter(part -> !part.isEmpty())
            .collect(joining(", "));
    return new GeneOntology(
        release,
        obo.terms(),
        obo.ontology(),
        genes.entrySet().stream().map(gene -> gene.getValue().toGene(gene.getKey())).toList());
  }
}
