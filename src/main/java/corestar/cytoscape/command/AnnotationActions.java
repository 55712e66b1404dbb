package corestar.cytoscape.command;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.cytoscape.input.StringApp;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.table.ResultColumn;
import corestar.evaluation.change.Contrast;
import corestar.evaluation.enrichment.Enrichment;
import corestar.graph.InputException;
import corestar.io.ReferenceReader;
import corestar.io.Studies;
import corestar.io.annotation.list.NodeIndex;
import corestar.io.download.AnnotationCache;
import corestar.naming.Citation;
import corestar.naming.GroupTerm;
import corestar.naming.Organism;
import corestar.naming.OrganismGuess;
import corestar.naming.Vocabulary;
import corestar.result.AnalysisResult;
import corestar.result.Complexes;
import corestar.result.ProteinComplex;
import corestar.result.revise.Annotating;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyTableManager;

/** The commands that name the complexes of a finished result and compare their members' values. */
record AnnotationActions(Session session, Revisions revisions, Runs runs) {
  /** Where names come from. */
  private enum NameSource {
    ORGANISM,
    STRINGAPP
  }

  Reply name(Stored result, Call call) {
    Revisions.requireWholeComplexes(result);
    Request request =
        request(
            result,
            call,
            Option.ORGANISM,
            Option.REFRESH_ANNOTATIONS,
            Option.BACKGROUND,
            Option.ID_COLUMN);
    Optional<Organism> organism = call.text(Option.ORGANISM.key()).map(Organism::of);
    NameSource source =
        call.choice("source", NameSource.class)
            .orElseGet(
                () ->
                    organism.isEmpty() && !stringTerms(result).isEmpty()
                        ? NameSource.STRINGAPP
                        : NameSource.ORGANISM);
    Vocabulary vocabulary =
        source == NameSource.STRINGAPP
            ? fromStringApp(result)
            : downloaded(organism.orElseThrow(() -> noOrganism(result)), request, result, call);
    Optional<Enrichment.Background> background =
        request.text(Option.BACKGROUND).map(Enrichment.Background::of);
    Map<String, String> arguments =
        source == NameSource.STRINGAPP
            ? Map.of()
            : given(call, Option.ORGANISM, Option.BACKGROUND, Option.ID_COLUMN);
    Stored named =
        revisions.revise(
            "Name complexes",
            result,
            now -> Stored.withArguments(Annotating.named(now, vocabulary, background), arguments));
    return summary(named, call);
  }

  Reply changes(Stored result, Call call) {
    Revisions.requireWholeComplexes(result);
    Map<String, String> given = given(call, Option.VALUES, Option.VALUE_COLUMNS);
    if (given.isEmpty()) {
      throw new InputException(
          "Give valueColumns, or values for a file; valueColumns=none removes the changes");
    }
    String columns = given.getOrDefault(Option.VALUE_COLUMNS.key(), "");
    boolean none = columns.equalsIgnoreCase("none");
    Request request = request(result, call, Option.VALUES, Option.VALUE_COLUMNS, Option.ID_COLUMN);
    List<Contrast> contrasts =
        none
            ? List.of()
            : request.isSet(Option.VALUES)
                ? Studies.contrasts(request, index(request, result), result.cells(), call::warn)
                : result.cells().numbers(columns);
    // Empty text keeps a new run from taking the values of an earlier one.
    Map<String, String> arguments = new LinkedHashMap<>(none ? Map.of() : given);
    Stream.of(Option.VALUES, Option.VALUE_COLUMNS)
        .map(Option::key)
        .filter(result.arguments()::containsKey)
        .forEach(key -> arguments.putIfAbsent(key, ""));
    return summary(
        revisions.revise(
            "Compare values",
            result,
            now -> Stored.withArguments(Annotating.withValues(now, contrasts), arguments)),
        call);
  }

  /** From stringApp's attributes, or else from the nodes' identifiers. */
  Optional<Organism> proposedOrganism(Stored result) {
    NodeIndex index = index(new Request(Analysis.FIND, Map.of(), Option::key), result);
    return OrganismGuess.of(new StringApp(result.network()).species(), index.identifiers());
  }

  /** What stringApp's group-wise enrichment has found for one of the result's columns. */
  List<GroupTerm> stringTerms(Stored result) {
    Map<Integer, CyNode> nodes = result.nodes();
    Map<Integer, Map<Long, Integer>> members = new HashMap<>();
    for (ProteinComplex complex :
        result.result().complexes().map(Complexes::list).orElse(List.of())) {
      members.put(
          complex.number(),
          IntStream.of(complex.nodes())
              .boxed()
              .filter(nodes::containsKey)
              .collect(toMap(id -> requireNonNull(nodes.get(id)).getSUID(), id -> id)));
    }
    StringApp stringApp = new StringApp(result.network());
    return Stream.of(ResultColumn.COMPLEX, ResultColumn.CLUSTER)
        .map(
            column ->
                stringApp.enrichment(
                    session.get(CyTableManager.class), column.in(result.namespace()), members))
        .filter(terms -> !terms.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private Vocabulary fromStringApp(Stored result) {
    List<GroupTerm> terms = stringTerms(result);
    if (terms.isEmpty()) {
      throw new InputException(
          "stringApp has no enrichment for these complexes; retrieve its group-wise enrichment for the column "
              + ResultColumn.COMPLEX.in(result.namespace()));
    }
    return Vocabulary.of(Citation.of("STRING enrichment"), terms);
  }

  private Vocabulary downloaded(Organism organism, Request request, Stored result, Call call) {
    try (Runs.Running run = runs.start(call, result.network())) {
      return AnnotationCache.of(session.preferences())
          .load(
              organism,
              request.isSet(Option.REFRESH_ANNOTATIONS),
              index(request, result).identifiers(),
              run,
              call::warn);
    } catch (CancellationException stopped) {
      throw new InputException("The download was stopped, and the result is as it was", stopped);
    }
  }

  private InputException noOrganism(Stored result) {
    return new InputException(
        proposedOrganism(result)
                .map(it -> "Give the organism, which seems to be organism=" + it.word())
                .orElse("Give the organism, one of " + String.join(", ", Organism.words()))
            + ". Its annotations are then downloaded, unless they are in the cache");
  }

  private NodeIndex index(Request request, Stored result) {
    Stored labelled = session.labelled(result, Optional.empty());
    return ReferenceReader.index(
        request,
        Input.of(result.result().network().scored()).withLabels(labelled.labels()),
        result.cells());
  }

  /** With these options from the call, and the identifiers that the run itself matched files on. */
  private static Request request(Stored result, Call call, Option... wanted) {
    Map<Option, String> options = new EnumMap<>(Option.class);
    Stream.of(Option.ALIASES, Option.ID_COLUMN)
        .forEach(
            option ->
                Optional.ofNullable(result.arguments().get(option.key()))
                    .ifPresent(text -> options.put(option, text)));
    Stream.of(wanted)
        .forEach(option -> call.text(option.key()).ifPresent(text -> options.put(option, text)));
    return new Request(result.analysis(), options, call.caller()::nameOf);
  }

  private static Map<String, String> given(Call call, Option... options) {
    Map<String, String> given = new LinkedHashMap<>();
    Stream.of(options)
        .forEach(
            option -> call.text(option.key()).ifPresent(text -> given.put(option.key(), text)));
    return given;
  }

  /** The call's warnings are in the reply, and not stored with the result. */
  private static Reply summary(Stored revised, Call call) {
    AnalysisResult warned = revised.result();
    for (String warning : call.warnings()) {
      warned = warned.withWarning(warning);
    }
    return Analyst.summary(revised.with(warned));
  }
}
