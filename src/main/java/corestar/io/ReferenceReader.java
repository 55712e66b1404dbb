package corestar.io;

import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.evaluation.References;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.io.annotation.AliasFile;
import corestar.io.annotation.ComplexFile;
import corestar.io.annotation.Essentiality;
import corestar.io.annotation.GafFile;
import corestar.io.annotation.ListSource;
import corestar.io.annotation.NodeColumns;
import corestar.io.annotation.OboFile;
import corestar.io.annotation.TermFile;
import corestar.io.annotation.list.NodeIndex;
import corestar.io.text.TextFile;
import corestar.naming.Vocabulary.GeneSets;
import corestar.run.Monitor;
import corestar.run.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the references that a request names and matches their identifiers to nodes. */
public final class ReferenceReader {
  /** Where stringApp keeps the UniProt accessions. */
  private static final String CANONICAL_NAME = "stringdb::canonical name";

  private final Request request;
  private final List<String> names;
  private final List<String> givenLabels;
  private final Graph interactions;
  private final NodeColumns columns;
  private final Monitor monitor;
  private final List<String> warnings = new ArrayList<>();

  private ReferenceReader(Request request, Input input, NodeColumns columns, Monitor monitor) {
    this.request = request;
    this.names = input.network().names();
    this.givenLabels = input.labels();
    this.interactions = input.network().pairs();
    this.columns = columns;
    this.monitor = monitor;
  }

  /**
   * The input with its references, or after a cancel without them.
   *
   * @throws InputException if a file cannot be read, or next to none of its identifiers are nodes
   */
  public static Input read(Request request, Input input, NodeColumns columns, Monitor monitor) {
    return read(request, input, columns, monitor, go -> {});
  }

  /** Also hands over the user's GO as a source of names, which knows more than references hold. */
  static Input read(
      Request request,
      Input input,
      NodeColumns columns,
      Monitor monitor,
      Consumer<GeneSets> forNames) {
    ReferenceReader reader = new ReferenceReader(request, input, columns, monitor);
    try {
      Optional<AliasFile.Aliases> aliases = reader.aliases();
      List<String> labels = reader.labels(aliases);
      return input.with(reader.references(aliases, forNames), reader.warnings).withLabels(labels);
    } catch (CancellationException e) {
      return input;
    }
  }

  /** The nodes by every identifier that a reference file may have for them. */
  public static NodeIndex index(Request request, Input input, NodeColumns columns) {
    ReferenceReader reader = new ReferenceReader(request, input, columns, Monitor.NONE);
    return reader.index(reader.aliases());
  }

  private Optional<AliasFile.Aliases> aliases() {
    AliasFile.WantedColumns wanted =
        new AliasFile.WantedColumns(
            request.text(Option.ID_COLUMN), request.text(Option.LABEL), !matchesIdentifiers());
    return read(Option.ALIASES, file -> AliasFile.read(file, names, wanted, this::checkpoint));
  }

  /** Empty if there are none. */
  private List<String> labels(Optional<AliasFile.Aliases> aliases) {
    return aliases
        .map(AliasFile.Aliases::labels)
        .or(() -> request.text(Option.LABEL).map(columns::values).map(ReferenceReader::firsts))
        .orElse(List.of());
  }

  private static List<String> firsts(List<List<String>> cells) {
    return cells.stream().map(cell -> cell.isEmpty() ? "" : cell.get(0)).toList();
  }

  private References references(Optional<AliasFile.Aliases> aliases, Consumer<GeneSets> forNames) {
    Optional<String> column = request.text(Option.ESSENTIAL_COLUMN);
    Optional<References.Essentials> fromColumn =
        column
            .filter(name -> !request.isSet(Option.ESSENTIAL))
            .map(name -> Essentiality.fromColumn(name, columns.values(name)));
    List<References.Terms> terms = new ArrayList<>();
    request
        .text(Option.TERM_COLUMN)
        .ifPresent(name -> terms.add(TermFile.fromColumn(name, columns.values(name))));
    warnIfIdle(
        Option.BACKGROUND,
        Stream.of(Option.TERMS, Option.ONTOLOGY, Option.ORGANISM).anyMatch(request::isSet),
        "GO or a file of gene sets");
    warnIfIdle(Option.ID_COLUMN, matchesIdentifiers() || aliases.isPresent(), "a reference file");
    if (!hasReferenceFile()) {
      return new References(Optional.empty(), Optional.empty(), fromColumn, List.copyOf(terms));
    }
    monitor.show(Progress.of("Reading references", Double.NaN));
    NodeIndex index = index(aliases);
    Optional<References.Complexes> complexes =
        read(Option.COMPLEXES, file -> ComplexFile.read(file, index, interactions));
    read(Option.TERMS, file -> TermFile.read(file, index, interactions, this::checkpoint))
        .ifPresent(terms::add);
    Optional<GafFile.GoAnnotations> go = geneOntology(index);
    go.map(GafFile.GoAnnotations::terms).ifPresent(terms::add);
    go.map(GafFile.GoAnnotations::geneSets).ifPresent(forNames);
    String option = request.nameOf(Option.ESSENTIAL_COLUMN);
    return new References(
        complexes,
        go.map(GafFile.GoAnnotations::processes),
        read(Option.ESSENTIAL, file -> Essentiality.read(file, index, column, option))
            .or(() -> fromColumn),
        List.copyOf(terms));
  }

  private Optional<GafFile.GoAnnotations> geneOntology(NodeIndex index) {
    return read(Option.ONTOLOGY, file -> new OboFile(file, this::checkpoint))
        .flatMap(
            obo ->
                read(Option.ANNOTATIONS, file -> GafFile.read(file, obo, index, this::checkpoint)));
  }

  private boolean hasReferenceFile() {
    return Stream.of(Option.COMPLEXES, Option.ONTOLOGY, Option.TERMS, Option.ESSENTIAL)
        .anyMatch(request::isSet);
  }

  private boolean matchesIdentifiers() {
    return hasReferenceFile() || request.isSet(Option.ORGANISM) || request.isSet(Option.VALUES);
  }

  private void warnIfIdle(Option option, boolean isUsed, String needed) {
    if (request.isSet(option) && !isUsed) {
      warnings.add(request.nameOf(option) + " has no use without " + needed + ".");
    }
  }

  /** A column that the user names replaces all else. Otherwise a name goes before a label. */
  private NodeIndex index(Optional<AliasFile.Aliases> aliases) {
    Optional<String> column = request.text(Option.ID_COLUMN);
    if (column.isPresent() && aliases.isEmpty()) {
      return new NodeIndex(columns.values(column.get()), remedy());
    }
    List<List<String>> own =
        aliases.map(AliasFile.Aliases::identifiers).orElseGet(() -> singly(names));
    return new NodeIndex(own, remedy())
        .or(singly(labels(aliases)))
        .or(singly(givenLabels))
        .or(columns.valuesIfAny(CANONICAL_NAME));
  }

  private static List<List<String>> singly(List<String> identifiers) {
    return identifiers.stream().map(List::of).toList();
  }

  private String remedy() {
    return "Match on other identifiers with %s or %s."
        .formatted(request.nameOf(Option.ALIASES), request.nameOf(Option.ID_COLUMN));
  }

  private <T> Optional<T> read(Option option, Function<TextFile, T> reader) {
    return request
        .text(option)
        .map(name -> new ListSource<>(reader, warnings::add).read(name, topicOf(option)));
  }

  /** What the name of the right sheet may have in it. */
  private static Pattern topicOf(Option option) {
    return Pattern.compile(
        switch (option) {
          case COMPLEXES -> "(?i)complex|cluster|module";
          case ESSENTIAL -> "(?i)(?<!non[-_ ]?)essential";
          default -> "(?i)alias|term|set";
        });
  }

  private void checkpoint() {
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
  }
}
