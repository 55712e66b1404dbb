package corestar.naming;

import java.util.List;

/**
 * A term that another program, such as stringApp, has found enriched in a complex.
 *
 * @param category such as "GO Biological Process"
 * @param size how many proteins of the background have it; 0 if that is not known
 * @param nodes the members that have it
 */
public record GroupTerm(
    int cluster,
    String id,
    String name,
    String category,
    double qValue,
    int size,
    List<Integer> nodes) {
  public GroupTerm {
    nodes = List.copyOf(nodes);
  }
}
