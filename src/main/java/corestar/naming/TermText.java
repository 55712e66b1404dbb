package corestar.naming;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a label of a term's name as collections of gene sets write it. */
final class TermText {
  /** As Enrichr appends them. */
  private static final Pattern TRAILING_ACCESSION =
      Pattern.compile("\\s(\\(GO:\\d+\\)|(Homo sapiens )?R-[A-Z]{3}-\\d+|WP\\d+)$");

  /** MSigDB's names, such as GOBP_DNA_REPAIR. */
  private static final Pattern MSIGDB =
      Pattern.compile("(?:GO(?:BP|CC|MF)?|HALLMARK|KEGG|REACTOME|WP|BIOCARTA|PID)_([A-Z\\d_]+)");

  /** As in Complex Portal's "SAGA complex, KAT2B variant" and "COP9 signalosome variant 1". */
  private static final Pattern VARIANT = Pattern.compile(",[^,]+ variant$|,? variant [^,]+$");

  private TermText() {}

  static String of(String name) {
    String text = TRAILING_ACCESSION.matcher(name.strip()).replaceFirst("").strip();
    Matcher collected = MSIGDB.matcher(text);
    // Letter case is lost in those names, so acronyms cannot be told from words.
    return collected.matches() ? collected.group(1).replace('_', ' ') : text;
  }

  static String withoutVariant(String name) {
    return VARIANT.matcher(name).replaceFirst("");
  }

  /** What two labels that read alike have in common. */
  static String key(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
