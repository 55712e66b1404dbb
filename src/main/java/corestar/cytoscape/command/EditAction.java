package corestar.cytoscape.command;

import corestar.cytoscape.result.Stored;
import corestar.figure.settings.ModuleId;
import corestar.graph.InputException;
import corestar.result.AnalysisResult;
import corestar.result.Correction;
import corestar.result.ProteinComplex;
import corestar.result.revise.Corrections;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The command edit: it turns arguments into corrections, and makes them all or none. */
record EditAction(Session session, Revisions revisions) {
  static final List<String> ARGUMENTS =
      List.of("cluster", "name", "add", "remove", "merge", "take", "hide", "reset");

  Reply edit(Stored stored, Call call) {
    Revisions.requireWholeComplexes(stored);
    Stored result = session.labelled(stored, Optional.empty());
    Stored revised;
    if (call.flag("reset", false)) {
      requireAlone(call, "reset=true takes back all corrections", "reset");
      revised = revisions.revise("Reset corrections", stored, Corrections::reset);
    } else if (!call.flag("hide", true)
        && Stream.of("name", "add", "remove", "merge").allMatch(key -> call.text(key).isEmpty())
        && !call.flag("take", false)) {

      revised = revisions.revise("Show complex", stored, now -> shownAgain(now, call));
    } else {
      List<Correction> corrections = corrections(result, call);
      revised =
          revisions.revise(
              "Correct complex", stored, now -> corrected(now, corrections, result.labels()));
    }
    List<String> made =
        revised.result().interpretation().corrections().stream()
            .map(it -> it.inWords(result.labels()))
            .toList();
    Map<String, Object> data = new LinkedHashMap<>();
    if (call.flag("take", false)) {
      data.put("cluster", newest(revised.result()));
    }
    data.put("corrections", made);
    return new Reply(
        data,
        made.isEmpty()
            ? "The result is as it was found."
            : "So far " + String.join("; ", made) + ".");
  }

  private static AnalysisResult shownAgain(AnalysisResult result, Call call) {
    List<Integer> hidden = Corrections.hidden(result);
    AnalysisResult shown = result;
    for (int cluster :
        call.text("cluster").isPresent() ? call.numbers("cluster", Integer.MAX_VALUE) : hidden) {
      shown = Corrections.showAgain(shown, cluster);
    }
    return shown;
  }

  /** Messages call the nodes by the labels that the user sees, but the result keeps its own. */
  private static AnalysisResult corrected(
      AnalysisResult result, List<Correction> corrections, List<String> labels) {
    AnalysisResult corrected = result.withLabels(labels);
    boolean taken = false;
    for (Correction correction : corrections) {
      corrected =
          Corrections.apply(
              corrected,
              taken && correction instanceof Correction.Rename rename
                  ? new Correction.Rename(newest(corrected), rename.name())
                  : correction);
      taken = correction instanceof Correction.TakePart;
    }
    return corrected.withLabels(result.network().labels());
  }

  private static List<Correction> corrections(Stored result, Call call) {
    if (call.text("cluster").isEmpty()) {
      throw new InputException("Give cluster, or reset=true");
    }
    List<ModuleId> modules = Choice.modules(result, call, "cluster");
    List<Correction> corrections = new ArrayList<>();
    if (call.flag("hide", false)) {
      requireAlone(call, "hide=true takes clusters out", "hide", "cluster");
      modules.forEach(module -> corrections.add(new Correction.Hide(whole(module))));
      return corrections;
    }
    if (modules.size() > 1) {
      throw new InputException("Give one cluster; only hide takes several");
    }
    ModuleId module = modules.get(0);
    if (call.flag("take", false)) {
      requireAlone(call, "take=true makes a complex of a part", "take", "cluster", "name");
      if (!module.isPart()) {
        throw new InputException("take needs a part, such as cluster=%s.1".formatted(module));
      }
      corrections.add(new Correction.TakePart(module.cluster(), module.part()));
    } else {
      corrections.addAll(changesOfMembers(whole(module), result, call));
    }
    // Some clients send empty text for every argument that is left out.
    if (call.text("name").isPresent()
        || (corrections.isEmpty() && call.given().containsKey("name"))) {
      corrections.add(new Correction.Rename(module.cluster(), call.text("name").orElse("")));
    }
    if (corrections.isEmpty()) {
      throw new InputException("Give name, add, remove, merge, take or hide");
    }
    if (result.result().provenance().fixed().isPresent()
        && corrections.stream().anyMatch(Correction::changesMembers)) {
      throw new InputException(
          "CoreStar %s saved this result without its scores, so a changed complex cannot be rated; run it again first"
              .formatted(result.result().provenance().version()));
    }
    return corrections;
  }

  private static List<Correction> changesOfMembers(int cluster, Stored result, Call call) {
    List<Correction> corrections = new ArrayList<>();
    Choice.modules(result, call, "merge")
        .forEach(other -> corrections.add(new Correction.Merge(cluster, whole(other))));
    List<Integer> added = Choice.nodes(result, call, "add");
    List<Integer> removed = Choice.nodes(result, call, "remove");
    if (!added.isEmpty() || !removed.isEmpty()) {
      corrections.add(new Correction.ChangeMembers(cluster, added, removed));
    }
    return corrections;
  }

  private static int whole(ModuleId module) {
    if (module.isPart()) {
      throw new InputException(
          "%s is a part; make it a complex first, with take=true".formatted(module));
    }
    return module.cluster();
  }

  /** The number of the complex that was made last. */
  private static int newest(AnalysisResult result) {
    List<ProteinComplex> all = result.complexes().orElseThrow().list();
    return all.get(all.size() - 1).number();
  }

  private static void requireAlone(Call call, String what, String... allowed) {
    for (String key : ARGUMENTS) {
      boolean given =
          List.of("take", "hide", "reset").contains(key)
              ? call.flag(key, false)
              : call.text(key).isPresent();
      if (given && !List.of(allowed).contains(key)) {
        throw new InputException("%s; give it without %s".formatted(what, key));
      }
    }
  }
}
