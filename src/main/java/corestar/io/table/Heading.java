package corestar.io.table;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What people, tools and databases call their columns. Each form is matched against a heading in
 * lower case, without spaces and punctuation. To teach the readers a new name, add it here.
 */
public enum Heading {
  /** A word that is part of many headings, and of few names. */
  USUAL_WORD(
      Words.NODE + "s?|source|target|bait|prey|from|to|start|end|edge|interaction|relation|type",
      "network|label|score|weight|tf|regulator|kinase|substrate|ligand|receptor|mirna|lncrna",
      "drug|compound|mol|herb|disease|pathway|subject|object|host|virus|pathogen|parent|child"),
  /** Such as "column 1", which tells a header from an interaction but says nothing more. */
  MERE_NUMBER("(column|col|var)[1a]"),
  /** Numbers under it name something, and so measure nothing. */
  IDENTIFIER(
      "(edge|interaction|row)?(id|index|no|number)|suid|year|unnamed0",
      ".*(pubmed|pmid|taxon|taxid|organism).*",
      "(source|target|bait|prey)?" + Words.NODE + "++[12ab]?" + Words.NODE + "*+"),
  SYMBOL(".*(symbol|genename|preferredname).*"),
  PREY_GENE("prey(gene)?(name|symbol)?"),
  LABEL("(preferred|gene|display|standard)name|(gene)?symbol|label"),

  /** STRING's score, beside those of its channels. */
  COMBINED_SCORE("combinedscore"),
  SCORE("(stringdb|combined|confidence|edge|saint)?(score|weight)|confidence|pint(eraction)?"),
  /** The final score of a tool that writes several measures. */
  TOOL_SCORE(
      "n?wd(score)?", // CompPASS
      "mist(score)?",
      "pfc", // FunCoup
      "iptmptm|rankingconfidence", // AlphaPulldown
      "(intact)?miscore"),
  /** Could well be a score, though it does not say so as plainly. */
  MEASURE(
      ".*(score|weight|confidence|correlation|similarity|likelihood|strength|importance).*",
      ".*prob(ability)?|(abs)?(r|rho|corr?|pcc|pearsonr?|spearmanr?)|avgp|maxp|pe|lls|llr",
      "iptm|m?pdockq.*|jaccard.*|conf"),
  /** Numbers that say where or when, and cannot rank interactions. */
  POSITION(
      ".*pos(ition)?(protein)?[12ab]?|.*residue(number|index)?[12ab]?|.*(link|seq)(site)?[12ab]",
      "(from|to|source|target)?(site|res|start|end|chr(om)?(osome)?)[12ab]?",
      "model|replicate|run|scan(number|nr)?|charge|date|direction|(is)?directed"),
  /** How much there is of a protein, or how large it is, says little about an interaction. */
  AMOUNT(".*(abundance|intensity|length|psms?|ibaq|lfq|nsaf|molecularweight|molweight).*|mw|mass"),
  /** Says whether a pair interacts, among examples and counterexamples. */
  CLASS("(class)?labels?|class|y|(is)?interact(s|ion|ing)|binds|positive|result|outcome|call"),
  /** What Cytoscape's analyser and layouts add, whose values may well lie between 0 and 1. */
  TOPOLOGY(".*(between|central|length|distance).*"),
  /** What counts the partners or paths of a node. */
  NODE_COUNT(".*(degree|stress|eccentricity|numberof.*|edges|count|size)|mcc|mnc|rank"),
  FOLD_CHANGE(
      ".*(foldchange|log2?fc|lfc).*(?<!se)", "(avg|mean)?fc|.*(log2?ratio|ttestdifference).*"),
  LOG_FOLD_CHANGE(".*(log2?(foldchange|fc|ratio)|lfc).*(?<!se)"),
  ESSENTIALITY("(is|gene)?essential(ity)?(status|consensus)?"),
  ORGANISM("organism|species|taxon(omy)?(id|identifier)?"),

  /** Heads a list of proteins or complexes, and is no protein's name. */
  LIST(
      "(string|essential|systematic|standard|preferred|uniprot|entrez|ensembl){0,2}"
          + "(gene|protein|orf|locus|node|complex|complexe|member|subunit|essentiality)?s?"
          + "(id|identifier|name|symbol|tag|accession|entry)?s?"),
  /** Heads such a list too, but a protein may be called SET or Size. */
  LIST_OR_PROTEIN(
      Words.SET + "(id|name|number|no|ac|accession)?|terms|pathways|subunits.+|recommendedname",
      "uniprotaccs?|core|periphery|attachments?",
      "size|score|density|confidence|organism|description|pvalue"),
  MEMBERS(Words.MEMBERS),
  /** Complex Portal's members, with nested complexes replaced by their proteins. */
  EXPANDED_MEMBERS("expanded.*"),
  SOME_MEMBERS(
      "(core|periphery|attachment|bait|prey|seed)s?(members|proteins|genes|nodes|labels)?"),
  SET(Words.SET),
  SETS("complexes|clusters|modules|(go)?terms|pathways|sets|gos|goids|geneontology.*"),
  SET_NAME(Words.SET + "(name|description|title)|recommendedname"),
  COMPLEX("(complex|cluster|module|community)(name)?"),
  COMPLEX_ID("complex" + Words.ID),
  TERM_ID("((go)?term|go|pathway)" + Words.ID),
  ANY_SET(".*" + Words.SET + Words.ID + "?"),
  NAME("name|description"),
  ANY_NAME(".*name"),
  ID("id"),
  ANY_ID("(?!" + Words.MEMBERS + ").*id");

  /** Longer text is a sentence. */
  static final int LONGEST = 100;

  /** FunCoup numbers its headings, as in "2:Gene1". */
  private static final Pattern NO_PART_OF_A_NAME = Pattern.compile("^\\d++:|[^\\p{L}\\p{N}]");

  private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}++|(?<=\\p{Ll})(?=\\p{Lu})");

  private final Pattern form;

  /** Parts of several forms. */
  static final class Words {
    static final String NODE =
        "(?:node|protein|prot|gene|interactor|interactant|int(?=a$)|partner|participant|orf|locus"
            + "|vertex|item|entity|molecule|identifier|id|name|symbol|accession|official|systematic"
            + "|preferred|string|uniprotkb|uniprot|acc|entrez|ensembl|hgnc|refseq|column|col|var)";
    static final String MEMBERS =
        ".*(member|subunit|participant|molecule|component|gene|protein|orf|node|uniprot|symbol).*";
    static final String SET = "(complex|cluster|module|community|(go)?term|pathway|(gene)?set|gs)";
    static final String ID = "(id|identifier|ac|accession|number|no)";

    private Words() {}
  }

  Heading(String... forms) {
    this.form = Pattern.compile(String.join("|", forms));
  }

  public boolean matches(String heading) {
    return heading.length() <= LONGEST && form.matcher(plain(heading)).matches();
  }

  /** The words of a text that match, such as "node" in start_node. */
  Stream<String> wordsIn(String text) {
    return WORD_BREAK.splitAsStream(text).filter(this::matches);
  }

  /** Without case, spaces and punctuation. */
  public static String plain(String heading) {
    return NO_PART_OF_A_NAME.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
