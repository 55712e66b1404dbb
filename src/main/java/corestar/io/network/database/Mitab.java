package corestar.io.network.database;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;

import corestar.graph.Network;
import corestar.io.network.Omission;
import corestar.io.network.Reading;
import corestar.io.table.Cells;
import corestar.io.table.Ends;
import corestar.io.table.Header;
import corestar.io.table.RowSample;
import corestar.io.text.CellRow;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** PSI-MITAB 2.5 to 2.8. A cell holds entries such as {@code database:value(remark)}, piped. */
public final class Mitab {
  private static final Ends IDENTIFIERS = new Ends(0, 1);
  private static final int FIRST_OTHER_ID = 2;
  private static final int FIRST_ALIAS = 4;
  private static final int TYPE = 11;
  private static final int CONFIDENCE = 14;
  private static final int FIRST_MOLECULE_TYPE = 20;
  private static final int NEGATIVE = 35;
  private static final String UNIPROT = "uniprotkb";
  private static final String GENE_NAME = "(gene name)";
  private static final String INTACT_SCORE = "intact-miscore";
  private static final Pattern GENETIC_WORDS =
      Pattern.compile("(?i)genetic|synthetic|phenotyp|suppress|epista|dosage");
  private static final Pattern NO_PROTEIN_ID =
      Pattern.compile(
          "(?i)(?:^|\\|)(?:(chebi|chembl( compound)?|pubchem[ \\w]*+|drugbank|inchi ?key|hmdb|kegg compound|rnacentral"
              + "|mirbase|complex( portal)?):|intact:\"?CPX-)");

  private final Reading reading;
  private final BitSet labelled = new BitSet();
  private String scoreName;
  private boolean scored;

  private record Entry(String database, String value, String remark) {
    static Entry of(String text) {
      int colon = text.startsWith("\"") ? -1 : text.indexOf(':');
      int closingQuote = text.startsWith("\"", colon + 1) ? text.indexOf('"', colon + 2) : colon;
      int bracket = text.indexOf('(', closingQuote + 1);
      int end = bracket < 0 ? text.length() : Math.max(bracket, colon + 1);
      String value = text.substring(colon + 1, end).replace("\"", "").strip();
      return new Entry(text.substring(0, Math.max(0, colon)), value, text.substring(end));
    }
  }

  private Mitab(Reading reading) {
    this.reading = reading;
    boolean intact = reading.file().head().contains(INTACT_SCORE);
    this.scoreName = reading.options().scoreName().orElse(intact ? INTACT_SCORE : "");
  }

  public static boolean fits(RowSample sample) {
    return sample.usualWidth() > TYPE
        && sample.mostly(0, cell -> cell.contains(":"))
        && (sample.mostly(TYPE, cell -> cell.contains("MI:"))
            || sample.mostly(TYPE - 2, cell -> cell.startsWith("taxid:")));
  }

  public static Network read(Reading reading) {
    return new Mitab(reading).readRows();
  }

  private Network readRows() {
    Header header = takeHeader();
    Ends ends = reading.options().differentEnds(header, IDENTIFIERS);
    KindFilter filter = new KindFilter(reading);
    Omission others = new Omission(reading, "a chemical, a nucleic acid or a complex");
    reading.takeNodesFrom(header.inWords(ends));
    int noPairs = 0;
    for (CellRow row; (row = reading.nextRow()) != null; ) {
      if (row.width() <= TYPE) {
        throw reading.error(
            "the row has " + count(row.width(), "column") + ", too few for PSI-MITAB");
      }
      if (row.cell(NEGATIVE).equalsIgnoreCase("true") || row.cells().subList(0, 2).contains("-")) {
        noPairs++;
        continue;
      }
      boolean genetic = isGenetic(row.cell(TYPE));
      if (filter.keeps(genetic)
          && isProtein(row, 0, genetic, others)
          && isProtein(row, 1, genetic, others)) {
        reading.add(node(row, ends.source(), 0), node(row, ends.target(), 1), score(row));
      }
    }
    filter.report();
    others.report();
    reading.takeScoresFrom(quote(scoreName), scoreName);
    if (noPairs > 0) {
      reading
          .file()
          .warn("Left out " + count(noPairs, "row") + " with a negative result or one interactor.");
    }
    if (!scored && reading.options().scoreName().isPresent()) {
      throw reading
          .file()
          .error(0, "no confidence value is called " + quote(scoreName) + " (--score)");
    }
    return reading.finish();
  }

  /** Words decide only where a file gives no identifier. */
  private static boolean isGenetic(String type) {
    return MiTerms.anyIn(type) ? MiTerms.GENETIC.areIn(type) : GENETIC_WORDS.matcher(type).find();
  }

  /** Counts the row as left out otherwise. A gene in a physical interaction is a piece of DNA. */
  private boolean isProtein(CellRow row, int side, boolean genetic, Omission others) {
    String id = row.cell(side);
    String type = row.cell(FIRST_MOLECULE_TYPE + side);
    boolean other =
        MiTerms.NO_PROTEIN.areIn(type)
            || (!genetic && MiTerms.GENE.areIn(type) && !id.contains(UNIPROT))
            || (!id.contains(UNIPROT)
                && NO_PROTEIN_ID.matcher(id + "|" + row.cell(FIRST_OTHER_ID + side)).find());
    if (other && !reading.options().keepsAll()) {
      others.add(entries(id).get(0).value());
      return false;
    }
    return true;
  }

  /** Every interaction has a colon somewhere, and no header does. */
  private Header takeHeader() {
    List<String> names =
        reading.rows().openingComments().stream()
            .map(CellRow::cells)
            .reduce((above, last) -> last)
            .orElse(List.of());
    for (CellRow row : reading.rows().peek(RowSample.MOST_TITLE_ROWS)) {
      if (row.width() > 1 && row.cells().stream().anyMatch(cell -> cell.contains(":"))) {
        break;
      }
      names = row.cells();
      reading.nextRow();
    }
    return new Header(reading.file(), names, RowSample.of(reading.rows()).usualWidth());
  }

  private int node(CellRow row, int column, int side) {
    List<Entry> entries = entries(row.cell(row.cell(column).equals("-") ? side : column));
    Optional<Entry> preferred =
        entries.stream()
            .filter(
                e ->
                    IDENTIFIERS.include(column)
                        ? e.database().equals(UNIPROT)
                        : e.remark().equals(GENE_NAME))
            .findFirst();
    int node = reading.node(preferred.orElse(entries.get(0)).value());
    if (!labelled.get(node)) {
      labelled.set(node);
      entries(row.cell(FIRST_ALIAS + side) + "|" + row.cell(FIRST_OTHER_ID + side)).stream()
          .filter(entry -> entry.remark().equals(GENE_NAME))
          .findFirst()
          .ifPresent(entry -> reading.label(node, entry.value()));
    }
    return node;
  }

  /** Confidence values of different kinds have different scales, so only one kind is read. */
  private double score(CellRow row) {
    for (Entry entry : entries(row.cell(CONFIDENCE))) {
      if (scoreName.isEmpty() && Cells.isNumeric(entry.value())) {
        scoreName = entry.database();
      }
      if (entry.database().equalsIgnoreCase(scoreName)
          && (!scoreName.isEmpty() || Cells.isNumeric(entry.value()))) {
        scored = true;
        return reading.score(entry.value());
      }
    }
    return Double.NaN;
  }

  private static List<Entry> entries(String cell) {
    return Arrays.stream(cell.split("\\|", -1)).map(Entry::of).toList();
  }
}
