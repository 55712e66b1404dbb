package corestar.cytoscape.ui.dialog;

import static java.util.stream.Collectors.toMap;

import corestar.analysis.Analysis;
import corestar.analysis.Method;
import corestar.analysis.Option;
import corestar.analysis.Option.Section;
import corestar.analysis.Request;
import corestar.cytoscape.command.ArgumentHelp;
import corestar.cytoscape.command.Command;
import corestar.cytoscape.input.InputReader;
import corestar.cytoscape.input.Scope;
import corestar.cytoscape.input.Scores;
import corestar.cytoscape.table.ResultColumn;
import corestar.cytoscape.table.UserColumn;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.action.ColumnNames;
import corestar.cytoscape.ui.action.DesktopCaller;
import corestar.graph.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyTable;

/** The fields of an analysis's dialog, which follow from its options. */
final class Form {
  private static final String NO_SCORES = "none";

  private final Analysis analysis;
  private final CyNetwork network;
  private final Map<String, String> initial;
  private final Actions actions;
  private final Map<Section, List<Field>> sections = new EnumMap<>(Section.class);
  private boolean scoresUsed;

  Form(Analysis analysis, CyNetwork network, Map<String, String> initial, Actions actions) {
    this.analysis = analysis;
    this.network = network;
    this.initial = initial;
    this.actions = actions;
    add(
        Section.BASIC,
        spec("scope", "Analyse", "Hidden nodes and edges are those that a filter hides, too.")
            .choice(
                Stream.of(Scope.values()).map(Scope::key).toList(),
                Stream.of(Scope.values()).collect(toMap(Scope::key, Scope::label))));
    if (analysis == Analysis.FIND) {
      addOtherNetworks();
    }
    analysis.options().forEach(option -> add(option.section(), field(option)));
    if (analysis.isDrawn()) {
      add(Section.BASIC, lookToggle("style", "Style the view"));
      add(Section.BASIC, lookToggle("layout", "Lay out the view"));
      add(
          Section.ADVANCED,
          spec("namespace", "Column namespace", ArgumentHelp.of("namespace"))
              .text(ResultColumn.DEFAULT_NAMESPACE));
    }
    fields().forEach(field -> field.onEdit(this::noteScoreUse));
    noteScoreUse();
  }

  Map<Section, List<Field>> sections() {
    return sections;
  }

  /** Of every field, with empty text for a default. */
  Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    fields().forEach(field -> values.put(field.key(), field.value().get()));
    return values;
  }

  /**
   * Checks the fields as the command will.
   *
   * @throws corestar.graph.InputException with what is wrong
   */
  Request request() {
    Map<String, String> values = values();
    Map<Option, String> options = new EnumMap<>(Option.class);
    analysis.options().forEach(option -> options.put(option, values.get(option.key())));
    options.values().removeIf(String::isEmpty);
    return new Request(analysis, options, DesktopCaller::labelOf);
  }

  private Stream<Field> fields() {
    return sections.values().stream().flatMap(List::stream);
  }

  /** While the options make no sense, the choice stays open, since it may be what is missing. */
  private void noteScoreUse() {
    try {
      scoresUsed = analysis.likesScores() || request().usesScores();
    } catch (InputException e) {
      scoresUsed = true;
    }
    fields()
        .filter(field -> field.key().equals(Option.SCORE.key()))
        .forEach(field -> field.editor().setEnabled(scoresUsed));
  }

  private void addOtherNetworks() {
    Map<String, String> others = new LinkedHashMap<>();
    actions.openNetworks().stream()
        .filter(other -> !other.equals(network))
        .sorted(Comparator.comparing(CyNetwork::getSUID))
        .forEach(
            other ->
                others.put(
                    Command.list(List.of(actions.commands().referenceTo(other))),
                    UserColumn.nameOf(other, other)));
    if (!others.isEmpty()) {
      Field.Spec spec = spec("networks", "Together with", ArgumentHelp.of("networks"));
      add(Section.BASIC, spec.several(List.copyOf(others.keySet()), others::get));
    }
  }

  private Field lookToggle(String key, String label) {
    boolean byDefault = analysis != Analysis.FIND && analysis != Analysis.HUBS;
    return spec(key, label, ArgumentHelp.of(key)).toggle(byDefault, Boolean.toString(!byDefault));
  }

  private Field field(Option option) {
    Field.Spec spec = spec(option.key(), option.label(), option.help());
    CyTable edges = network.getDefaultEdgeTable();
    return switch (option) {
      case METHOD -> methods(spec);
      case SCORE -> scores(spec);
      case LABEL -> spec.suggestion(withEmpty(ColumnNames.forLabels(network)));
      case PAIRS ->
          spec(option.key(), option.label(), ArgumentHelp.of("pairs"))
              .choice(columns(edges, column -> !column.isNumeric()), Map.of("", "None"));
      case NODES ->
          spec(option.key(), "Rank only the selected nodes", "Their stars still reach all nodes.")
              .toggle(false, InputReader.SELECTED_NODES);
      case VARY_SCALE -> spec.toggle(true, "false");
      case VALUE_COLUMNS ->
          spec.suggestion(columns(network.getDefaultNodeTable(), UserColumn::isNumeric));
      case ORGANISM -> spec.choice(withEmpty(option.choices()), Map.of("", "None"));
      case ID_COLUMN, ESSENTIAL_COLUMN, TERM_COLUMN ->
          spec.suggestion(columns(network.getDefaultNodeTable(), column -> true));
      default ->
          switch (option.kind()) {
            case FLAG -> spec.toggle(false, "true");
            case FILE -> spec.file(actions);
            case CHOICE -> word(spec, option);
            default -> spec.text(hint(option));
          };
    };
  }

  /** It names a column only while the other options make the run read one. */
  private Field scores(Field.Spec spec) {
    List<String> values =
        new ArrayList<>(
            columns(
                network.getDefaultEdgeTable(),
                column -> !column.isList() && column.column().getType() != Boolean.class));
    values.add(NO_SCORES);
    Request defaults = new Request(analysis, Map.of(), Option::key);
    Optional<String> automatic =
        analysis.likesScores() ? Scores.columnFor(defaults, network) : Scores.usualColumn(network);
    Map<String, String> words =
        Map.of("", "Automatic: " + automatic.orElse("none found"), NO_SCORES, "Ignore all scores");
    Field choice =
        spec.choice(
            values,
            value -> scoresUsed ? words.getOrDefault(value, value) : "Not used by these options");
    return new Field(
        choice.key(),
        choice.label(),
        choice.editor(),
        () -> scoresUsed ? choice.value().get() : "");
  }

  private Field methods(Field.Spec spec) {
    List<Method> methods = analysis.methods();
    return spec.choice(
        methods.stream().map(Method::key).toList(),
        methods.stream().collect(toMap(Method::key, m -> m.key() + ": " + m.description())));
  }

  /** The first word is the default, but for two options whose default follows from the data. */
  private static Field word(Field.Spec spec, Option option) {
    if (option != Option.BETTER && option != Option.BACKGROUND) {
      return spec.choice(option.choices(), Map.of());
    }
    return spec.choice(withEmpty(option.choices()), Map.of("", "Automatic"));
  }

  /** What leaving the field empty means. */
  private String hint(Option option) {
    Request defaults = new Request(analysis, Map.of(), Option::key);
    return switch (option) {
      case TIME_LIMIT ->
          defaults
              .number(option)
              .map(s -> s.intValue() + " for the method auto, else none")
              .orElse("none");
      case THRESHOLD -> "keep all";
      case MIN_ATTACHMENT -> "0";
      case TOP -> defaults.count(option).map(String::valueOf).orElse("all");
      case GRANULARITY -> "automatic; higher is finer";
      case INSERT_COST -> "automatic";
      default -> defaults.parameters().getOrDefault(option.key(), "none").toString();
    };
  }

  /** The user's own, after the empty choice. */
  private static List<String> columns(CyTable table, Predicate<UserColumn> fits) {
    List<String> given = List.of("name", "shared name", "interaction", "shared interaction");
    return withEmpty(
        ColumnNames.in(table, fits).stream().filter(name -> !given.contains(name)).toList());
  }

  static List<String> withEmpty(List<String> values) {
    return Stream.concat(Stream.of(""), values.stream()).toList();
  }

  private Field.Spec spec(String key, String label, String help) {
    return new Field.Spec(key, label, help, initial.getOrDefault(key, ""));
  }

  private void add(Section section, Field field) {
    sections.computeIfAbsent(section, any -> new ArrayList<>()).add(field);
  }
}
