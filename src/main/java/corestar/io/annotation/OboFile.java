package corestar.io.annotation;

import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.evaluation.Ontology;
import corestar.io.annotation.GeneOntology.GoTerm;
import corestar.io.text.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An ontology read from an OBO file, with the identifiers of its terms. */
public final class OboFile {
  private static final String PROCESS = "biological_process";
  private static final int MOST_ENTRIES = 2_000_000;
  private static final int LONGEST_NAME = 300;

  private final List<Stanza> terms = new ArrayList<>();
  private final Map<String, Stanza> termById = new HashMap<>();
  private String defaultNamespace = "";
  private String release = "";

  private static final class Stanza {
    private final int number;
    private final List<String> isA = new ArrayList<>(2);
    private final List<String> partOf = new ArrayList<>(0);
    private final List<String> replacedBy = new ArrayList<>(0);
    private String id = "";
    private String name = "";
    private String namespace;
    private boolean obsolete;

    Stanza(int number, String namespace) {
      this.number = number;
      this.namespace = namespace;
    }
  }

  /** The checkpoint is passed often, and may end the reading by an exception. */
  public OboFile(TextFile file, Runnable checkpoint) {
    Stanza term = null;
    int entries = 0;
    for (String line; (line = file.nextLine()) != null; ) {
      checkpoint.run();
      if (line.stripLeading().startsWith("[")) {
        term = line.strip().equalsIgnoreCase("[Term]") ? newTerm() : null;
        entries++;
      } else if (line.contains(":") && take(line, term)) {
        entries++;
      }
      if (entries > MOST_ENTRIES) {
        throw file.error("the ontology is past the limit of " + inWords(MOST_ENTRIES) + " entries");
      }
    }
    if (termById.isEmpty()) {
      throw file.error(0, "there is no [Term] with an id; the ontology must be in OBO format");
    }
    long missing =
        terms.stream().flatMap(each -> each.isA.stream()).filter(id -> !has(id)).distinct().count();
    if (missing > 0) {
      file.warn(
          "It refers to " + count(missing, "parent term") + " that it lacks. Is it complete?");
    }
  }

  /** Without relations from one branch to another, which G-SESAME does not follow. */
  Ontology ontology() {
    return new Ontology(parents(term -> term.isA), parents(term -> term.partOf));
  }

  /** Whether this is the identifier of a term, or an alternative one. */
  boolean has(String id) {
    return termById.containsKey(id);
  }

  /** The term of this identifier, or if it is obsolete, those that replace it. */
  List<Integer> current(String id) {
    Stanza term = termById.get(id);
    if (term == null) {
      return List.of();
    }
    List<Stanza> meant = term.obsolete ? known(term.replacedBy) : List.of(term);
    return meant.stream().filter(each -> !each.obsolete).map(each -> each.number).toList();
  }

  /** A term without a name goes by its identifier. */
  List<GoTerm> terms() {
    return terms.stream()
        .map(t -> new GoTerm(t.id, t.name.isEmpty() ? t.id : t.name, t.namespace.equals(PROCESS)))
        .toList();
  }

  /** Empty if the file does not say. */
  String release() {
    return release;
  }

  private Stanza newTerm() {
    terms.add(new Stanza(terms.size(), defaultNamespace));
    return terms.get(terms.size() - 1);
  }

  /** Whether the line has a tag that matters here. */
  private boolean take(String line, @Nullable Stanza term) {
    String tag = line.substring(0, line.indexOf(':')).strip();
    if (term == null) {
      defaultNamespace = tag.equals("default-namespace") ? word(line, 0) : defaultNamespace;
      release = tag.equals("data-version") ? word(line, 0).replace("releases/", "") : release;
      return false;
    }
    switch (tag) {
      case "id" -> {
        term.id = word(line, 0);
        termById.put(term.id, term);
      }
      case "name" -> term.name = nameIn(line);
      case "alt_id" -> termById.putIfAbsent(word(line, 0), term);
      case "namespace" -> term.namespace = word(line, 0);
      case "is_a" -> term.isA.add(word(line, 0));
      case "is_obsolete" -> term.obsolete = word(line, 0).equals("true");
      case "replaced_by" -> term.replacedBy.add(word(line, 0));
      case "relationship" -> {
        return word(line, 0).equals("part_of") && term.partOf.add(word(line, 1));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static String nameIn(String line) {
    String name = line.substring(line.indexOf(':') + 1).split(" ! ", 2)[0].strip();
    return name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("\\\\(.)", "$1");
  }

  /** A word of the value, which a comment or modifiers may follow. */
  private static String word(String line, int index) {
    String[] words = line.substring(line.indexOf(':') + 1).strip().split(" +", index + 2);
    return index < words.length ? words[index] : "";
  }

  private int[][] parents(Function<Stanza, List<String>> relation) {
    return terms.stream()
        .map(
            term ->
                known(relation.apply(term)).stream()
                    .filter(parent -> !parent.obsolete && parent.namespace.equals(term.namespace))
                    .mapToInt(parent -> parent.number)
                    .toArray())
        .toArray(int[][]::new);
  }

  private List<Stanza> known(List<String> ids) {
    return ids.stream().filter(this::has).map(termById::get).toList();
  }
}
