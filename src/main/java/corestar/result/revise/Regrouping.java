package corestar.result.revise;

import corestar.complexes.ComplexInspector;
import corestar.complexes.FoundComplex;
import corestar.complexes.Tier;
import corestar.editing.Edit;
import corestar.editing.OverlapEdits;
import corestar.graph.InputException;
import corestar.result.Correction;
import corestar.result.FindOutcome;
import corestar.result.Memberships;
import corestar.result.ProteinComplex;
import corestar.run.Monitor;
import corestar.run.Run;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Changes who is in which complex of Find Complexes, and keeps tiers, ranks and edits true. */
final class Regrouping {
  private static final int LEAST_SIZE = 2;

  private final FindOutcome found;
  private final List<String> labels;

  /** In the order of their ranks. */
  private final List<ProteinComplex> complexes;

  Regrouping(FindOutcome found, List<String> labels) {
    this.found = found;
    this.labels = labels;
    this.complexes = new ArrayList<>(found.ranked());
  }

  FindOutcome apply(Correction correction, int nextNumber) {
    ProteinComplex target = found.get(correction.cluster());
    if (correction instanceof Correction.ChangeMembers change) {
      setMembers(target, changed(target, change));
    } else if (correction instanceof Correction.Merge merge) {
      merge(target, found.get(merge.other()));
    } else if (correction instanceof Correction.TakePart take) {
      takePart(target, take.part(), nextNumber);
    } else {
      complexes.remove(target);
    }
    List<ProteinComplex> settled = settled();
    return found.with(settled, FindOutcome.editsOf(settled, found.evidence(), knownWeights()));
  }

  private Set<Integer> changed(ProteinComplex complex, Correction.ChangeMembers change) {
    Set<Integer> members = membersOf(complex);
    if (change.added().isEmpty() && change.removed().isEmpty()) {
      throw new InputException("Name a protein to add or to remove");
    }
    for (int v : change.removed()) {
      if (!members.remove(v)) {
        throw new InputException(
            "%s is no member of complex %s".formatted(labels.get(v), complex.number()));
      }
    }
    for (int v : change.added()) {
      if (!members.add(v)) {
        throw new InputException(
            "%s is in complex %s already".formatted(labels.get(v), complex.number()));
      }
    }
    if (members.size() < LEAST_SIZE) {
      throw new InputException(
          "A complex needs two members; hide complex %s instead".formatted(complex.number()));
    }
    return members;
  }

  private void merge(ProteinComplex complex, ProteinComplex other) {
    if (complex.number() == other.number()) {
      throw new InputException("A complex cannot be merged with itself");
    }
    Set<Integer> members = membersOf(complex);
    members.addAll(membersOf(other));
    complexes.remove(other);
    setMembers(complex, members);
  }

  private void takePart(ProteinComplex complex, int part, int number) {
    List<List<Integer>> parts = complex.found().parts();
    if (part < 1 || part > parts.size()) {
      throw new InputException("There is no part %s.%s".formatted(complex.number(), part));
    }
    Set<Integer> rest = membersOf(complex);
    parts.get(part - 1).forEach(rest::remove);
    int place = complexes.indexOf(complex);
    setMembers(complex, rest);
    complexes.add(place + 1, new ProteinComplex(number, 0, "", rated(parts.get(part - 1))));
  }

  /** Its attached partners stay, and so do its parts as far as they still are parts. */
  private void setMembers(ProteinComplex complex, Set<Integer> members) {
    int place = complexes.indexOf(complex);
    complexes.remove(place);
    FoundComplex rated = rated(members);
    List<List<Integer>> parts =
        complex.found().parts().stream()
            .map(part -> part.stream().filter(members::contains).toList())
            .filter(part -> part.size() >= LEAST_SIZE)
            .toList();
    complexes.add(
        place,
        complex.with(
            new FoundComplex(
                rated.members(),
                complex.found().attached(),
                parts.size() > 1 ? parts : List.of(),
                rated.strength(),
                rated.qValue(),
                rated.support())));
  }

  private FoundComplex rated(Collection<Integer> members) {
    return new ComplexInspector(found.evidence(), Run.of(0, 1, Monitor.NONE))
        .rate(
            members.stream().mapToInt(Integer::intValue).toArray(),
            complexes.stream().map(ProteinComplex::found).toList());
  }

  /**
   * Ranked from 1 again, by number, and with tiers that fit the other complexes as they are now.
   */
  private List<ProteinComplex> settled() {
    Memberships memberships = new Memberships(complexes);
    List<ProteinComplex> settled = new ArrayList<>();
    for (ProteinComplex complex : complexes) {
      FoundComplex was = complex.found();
      FoundComplex now =
          new FoundComplex(
              was.members().stream()
                  .map(member -> rehomed(member, complex, memberships))
                  .sorted(Comparator.comparing(FoundComplex.Protein::tier))
                  .toList(),
              was.attached().stream()
                  .filter(it -> !memberships.tier(it.node()).isMember())
                  .toList(),
              was.parts(),
              was.strength(),
              was.qValue(),
              was.support());
      settled.add(new ProteinComplex(complex.number(), settled.size() + 1, complex.name(), now));
    }
    return settled.stream().sorted(Comparator.comparingInt(ProteinComplex::number)).toList();
  }

  /** A shared member that has lost its home becomes a loose one where it is bound most firmly. */
  private static FoundComplex.Protein rehomed(
      FoundComplex.Protein member, ProteinComplex complex, Memberships memberships) {
    Memberships.Standing firmest = memberships.of(member.node()).get(0);
    return firmest.tier() == Tier.SHARED && firmest.complex().number() == complex.number()
        ? new FoundComplex.Protein(member.node(), Tier.LOOSE, member.membership())
        : member;
  }

  /** An edit that the search did not make has no cost. */
  private OverlapEdits.PairWeight knownWeights() {
    Map<List<Integer>, Double> weights = new HashMap<>();
    for (Edit edit : found.edits().all()) {
      weights.put(
          List.of(edit.source(), edit.target()), edit.insertion() ? -edit.cost() : edit.cost());
    }
    return (u, v) -> weights.getOrDefault(List.of(u, v), Double.NaN);
  }

  private static Set<Integer> membersOf(ProteinComplex complex) {
    return new TreeSet<>(IntStream.of(complex.nodes()).boxed().toList());
  }
}
