package corestar.io.annotation.list;

import corestar.io.table.Cells;
import corestar.io.table.RowSample;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the identifiers in a cell, which may hold one, a list in any notation, or a phrase. */
public final class MemberCell {
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\\h,;|]+");

  /** The brackets and quotes of Python's and R's lists, a database's prefix, a stoichiometry. */
  private static final Pattern WRAPPING =
      Pattern.compile(
          "^(c\\()?[\\[{(]?[\"']|^[\\[{]|(?i:uniprot(kb)?:)|]?\\(\\d++\\)$|[\"'][]})]?$|[]}]$");

  /** An isoform or a chain of a UniProt entry. */
  private static final Pattern VARIANT =
      Pattern.compile("([A-Z]\\d[A-Z\\d]{3}\\d(?:[A-Z\\d]{3}\\d)?)-(?:\\d++|PRO_\\d++)");

  /** Small molecules, RNAs and nested complexes as Complex Portal lists them, and scores. */
  private static final Pattern NO_PROTEIN =
      Pattern.compile(
          "CHEBI:\\d++|URS\\p{XDigit}{10}(_\\d++)?|CPX-\\d++|-{0,3}|-?\\d++(\\.\\d++|(\\.\\d++)?[eE]-\\d++)");

  /** Genes with slashes between them, as clusterProfiler lists them, but not Arp2/3 or 6/16. */
  private static final Pattern SLASHED =
      Pattern.compile(
          "(\\p{L}[\\w.-]++|\\d{3,}+[\\w.-]*+)(/(\\p{L}[\\w.-]++|\\d{3,}+[\\w.-]*+))++");

  private final NodeIndex index;
  private final boolean listsWithSlashes;

  public MemberCell(NodeIndex index) {
    this(index, /* listsWithSlashes= */ false);
  }

  private MemberCell(NodeIndex index, boolean listsWithSlashes) {
    this.index = index;
    this.listsWithSlashes = listsWithSlashes;
  }

  /** A slash may be part of a name, as in BCR/ABL, but not if a column is full of them. */
  static MemberCell in(RowSample table, IntStream columns, NodeIndex index) {
    return new MemberCell(
        index,
        columns.anyMatch(
            c ->
                5 * table.column(c).stream().filter(MemberCell::isSlashed).count()
                    > table.rows().size()));
  }

  private static boolean isSlashed(String cell) {
    return cell.contains("/") && SLASHED.matcher(cell).matches();
  }

  /** A phrase counts as one identifier. Whatever is a node's name stays as it is. */
  public List<String> identifiers(String cell) {
    if (index.has(cell)) {
      return List.of(cell);
    }
    List<String> parts = SEPARATORS.splitAsStream(cell).flatMap(this::proteins).toList();
    // Gene symbols can look like words, so a cell that names two nodes is a list in any case.
    return Cells.isPhrase(cell) && !namesTwoNodes(parts) ? List.of(cell) : parts;
  }

  private Stream<String> proteins(String part) {
    if (index.has(part) || part.chars().allMatch(Character::isLetterOrDigit)) {
      return Stream.of(part).filter(id -> !id.isEmpty());
    }
    String bare = WRAPPING.matcher(part).replaceAll("");
    if (index.has(bare)) {
      return Stream.of(bare);
    }
    Matcher variant = VARIANT.matcher(bare);
    if (variant.matches()) {
      return Stream.of(index.has(variant.group(1)) ? variant.group(1) : bare);
    }
    List<String> slashed = bare.contains("/") ? List.of(bare.split("/++", -1)) : List.of();
    if (bare.contains("///") || namesTwoNodes(slashed) || (listsWithSlashes && isSlashed(bare))) {
      return slashed.stream().filter(id -> !id.isEmpty());
    }
    return NO_PROTEIN.matcher(bare).matches() ? Stream.empty() : Stream.of(bare);
  }

  private boolean namesTwoNodes(List<String> parts) {
    return parts.stream().filter(index::has).limit(2).count() == 2;
  }
}
