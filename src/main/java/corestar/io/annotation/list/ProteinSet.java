package corestar.io.annotation.list;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A complex or a gene set as a file lists it.
 *
 * @param id its accession, or else its name
 */
public record ProteinSet(String id, String name, List<String> members) {
  private static final int MEMBERS_IN_A_NAME = 3;

  /** Such as 17, GO:0006412, R-HSA-72766, hsa03010 or a web address. */
  private static final Pattern ACCESSION = Pattern.compile("[A-Za-z:-]*+_?\\d++|\\w++://\\S++");

  private static final Pattern NO_DESCRIPTION = Pattern.compile("(?is)|n/?a|none|-|\\w++://.*");

  /** WikiPathways has name%release%id%organism, and EnrichmentMap NAME%SOURCE%ID. */
  private static final Pattern FIELDS = Pattern.compile("([^%]++)%[^%]++%([^%]++)(%.*)?");

  /** Pathway Commons describes a set as "name: Glycolysis; datasource: reactome". */
  private static final Pattern NAME_FIELD =
      Pattern.compile("name: (.+?)(; (datasource|organism|idtype): .*)?");

  /** As in DAVID's GO:0045202~synapse. */
  private static final Pattern ACCESSION_AND_NAME = Pattern.compile("([A-Z][A-Z:-]++\\d++)~(.+)");

  ProteinSet(String name, List<String> members) {
    this(name, name, members);
  }

  /** Called by its label, or by its description if the label would tell a reader nothing. */
  public static ProteinSet described(String label, String description, List<String> members) {
    Matcher both = ACCESSION_AND_NAME.matcher(label);
    if (both.matches()) {
      return new ProteinSet(both.group(1), both.group(2), members);
    }
    Matcher field = NAME_FIELD.matcher(description);
    String name = field.matches() ? field.group(1) : description;
    boolean isDescribed = !NO_DESCRIPTION.matcher(name).matches();
    Matcher fields = FIELDS.matcher(label);
    if (fields.matches()) {
      return new ProteinSet(fields.group(2), isDescribed ? name : fields.group(1), members);
    }
    return new ProteinSet(label, isDescribed && isAccession(label) ? name : label, members);
  }

  /** The id may be the name again, and then both may be packed into it. */
  static ProteinSet named(String id, String name, List<String> members) {
    return id.equals(name) ? described(name, "", members) : new ProteinSet(id, name, members);
  }

  static boolean isAccession(String label) {
    return ACCESSION.matcher(label).matches();
  }

  /** Called after its first members. */
  static ProteinSet unnamed(List<String> members) {
    int more = members.size() - MEMBERS_IN_A_NAME;
    String first = String.join(", ", members.stream().limit(MEMBERS_IN_A_NAME).toList());
    return new ProteinSet(more > 0 ? first + " and " + more + " more" : first, members);
  }

  /** Its members that are in the network, ascending. */
  public int[] nodes(NodeIndex index) {
    return members.stream()
        .flatMap(member -> index.nodes(member).stream())
        .mapToInt(Integer::intValue)
        .sorted()
        .distinct()
        .toArray();
  }

  /** How many different members are not in the network. */
  public int absent(NodeIndex index) {
    return (int)
        members.stream().filter(id -> !index.has(id)).map(NodeIndex::key).distinct().count();
  }
}
