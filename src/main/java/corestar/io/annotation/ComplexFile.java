package corestar.io.annotation;

import static corestar.io.text.TextFile.quote;
import static corestar.numbers.Numbers.count;
import static corestar.numbers.Numbers.inWords;

import corestar.evaluation.KnownComplex;
import corestar.evaluation.Match;
import corestar.evaluation.References;
import corestar.graph.Graph;
import corestar.io.annotation.list.NodeIndex;
import corestar.io.annotation.list.ProteinSet;
import corestar.io.annotation.list.SetFile;
import corestar.io.text.TextFile;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Reads a catalogue of complexes, and refuses one from which no complex would count. */
public final class ComplexFile {
  private ComplexFile() {}

  public static References.Complexes read(TextFile file, NodeIndex index, Graph interactions) {
    List<ProteinSet> sets = SetFile.read(file, index, interactions);
    Match match = index.match(sets.stream().flatMap(set -> set.members().stream()).toList(), file);
    List<KnownComplex> complexes = sets.stream().map(set -> inNetwork(set, index)).toList();
    if (complexes.stream().noneMatch(KnownComplex::isEligible)) {
      throw file.error(0, whyNoneCounts(complexes));
    }
    return new References.Complexes(complexes, match);
  }

  private static KnownComplex inNetwork(ProteinSet set, NodeIndex index) {
    int[] nodes = set.nodes(index);
    return new KnownComplex(set.name(), nodes.length + set.absent(index), nodes);
  }

  private static String whyNoneCounts(List<KnownComplex> complexes) {
    if (complexes.stream().allMatch(complex -> complex.size() < KnownComplex.FEWEST_NODES)) {
      return ("no complex counts, because none of the %s read has three proteins; give one complex"
              + " a line, or a table with the columns Complex and Members")
          .formatted(inWords(complexes.size()));
    }
    KnownComplex closest =
        Collections.max(complexes, Comparator.comparingInt(complex -> complex.nodes().length));
    return ("no complex counts, because none has three of its proteins, and half of them, in the"
            + " network; of the %s read, %s has most, with %s of %s")
        .formatted(
            inWords(complexes.size()),
            quote(closest.name()),
            inWords(closest.nodes().length),
            count(closest.size(), "protein"));
  }
}
