package corestar.result;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** A change that a user makes to a complex. */
public sealed interface Correction {
  /** The number of the complex. */
  int cluster();

  default boolean changesMembers() {
    return !(this instanceof Rename || this instanceof Hide);
  }

  /** What was done, as a clause such as "complex 3 was hidden". */
  String inWords(List<String> labels);

  /** An empty name leaves the complex without one. */
  record Rename(int cluster, String name) implements Correction {
    @Override
    public String inWords(List<String> labels) {
      return name.isEmpty()
          ? "the name of complex %s was removed".formatted(cluster)
          : "complex %s was named \"%s\"".formatted(cluster, name);
    }
  }

  /** Adds some nodes as members and removes others. */
  record ChangeMembers(int cluster, List<Integer> added, List<Integer> removed)
      implements Correction {
    @Override
    public String inWords(List<String> labels) {
      List<String> parts = new ArrayList<>();
      if (!added.isEmpty()) {
        parts.add("gained " + added.stream().map(labels::get).collect(joining(", ")));
      }
      if (!removed.isEmpty()) {
        parts.add("lost " + removed.stream().map(labels::get).collect(joining(", ")));
      }
      return "complex " + cluster + " " + String.join(" and ", parts);
    }
  }

  /** The complex takes in the members of the other, which ceases to be. */
  record Merge(int cluster, int other) implements Correction {
    @Override
    public String inWords(List<String> labels) {
      return "complex %s was merged into complex %s".formatted(other, cluster);
    }
  }

  /** A part, counted from 1, leaves its complex and becomes one with the next free number. */
  record TakePart(int cluster, int part) implements Correction {
    @Override
    public String inWords(List<String> labels) {
      return "part %s.%s was made a complex of its own".formatted(cluster, part);
    }
  }

  /** Takes a complex out of the result. */
  record Hide(int cluster) implements Correction {
    @Override
    public String inWords(List<String> labels) {
      return "complex %s was hidden".formatted(cluster);
    }
  }
}
