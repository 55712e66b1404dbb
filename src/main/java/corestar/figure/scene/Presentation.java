package corestar.figure.scene;

import corestar.figure.canvas.Place;
import corestar.figure.canvas.Text;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.FigureSettings;
import corestar.figure.settings.ModuleId;
import corestar.figure.subject.NodeValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How a figure is to look: the settings, and what a front end read from the user's files or views.
 * Nodes are numbered as in the result.
 *
 * @param footer names the analysis
 * @param notes what a reader must be warned of, which no setting turns off
 * @param colouring from the nodes that are shown to their colours, in place of the result's own
 * @param arrangements where the user put the nodes of some modules, in any unit
 */
public record Presentation(
    FigureSettings settings,
    String footer,
    List<String> notes,
    Optional<Function<int[], NodeFills>> colouring,
    Map<ModuleId, Map<Integer, Place>> arrangements) {
  private static final double SMALLEST_PRINT = 5; // In points. Journals take no less.

  private static final double MILLIMETRES_PER_FONT_POINT = 6.5;

  public static Presentation of(FigureSettings settings) {
    return new Presentation(settings, "", List.of(), Optional.empty(), Map.of());
  }

  /** For programs that were written against release 1.1.0. */
  public static Presentation of(Styling styling) {
    String width = styling.width().isPresent() ? "" + styling.width().getAsDouble() : "auto";
    FigureSettings settings =
        FigureSettings.USUAL
            .with(FigureSetting.MISSING_PAIRS, Boolean.toString(styling.missingEdges()))
            .with(FigureSetting.WIDTH, width);
    Presentation plain =
        new Presentation(settings, styling.title(), styling.notes(), Optional.empty(), Map.of());
    return styling.colouring().map(plain::withColouring).orElse(plain);
  }

  public Presentation with(FigureSetting setting, String text) {
    return with(settings.with(setting, text));
  }

  public Presentation with(FigureSettings others) {
    return new Presentation(others, footer, notes, colouring, arrangements);
  }

  public Presentation withFooter(String words) {
    return new Presentation(settings, words, notes, colouring, arrangements);
  }

  public Presentation withNote(String note) {
    List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Presentation(settings, footer, all, colouring, arrangements);
  }

  public Presentation withColouring(Colouring chosen) {
    return coloured(shown -> NodeFills.of(chosen.fillsOf(shown)));
  }

  /** Colours by one or more columns of numbers, on one scale. Several split each node. */
  public Presentation withValues(List<NodeValues> columns) {
    return columns.isEmpty() ? this : coloured(shown -> NodeFills.of(columns, shown));
  }

  /** A module keeps these places if all its members have one. */
  public Presentation withArrangement(ModuleId module, Map<Integer, Place> places) {
    Map<ModuleId, Map<Integer, Place>> all = new HashMap<>(arrangements);
    all.put(module, Map.copyOf(places));
    return new Presentation(settings, footer, notes, colouring, Map.copyOf(all));
  }

  /** Empty if the user did not arrange it. */
  public Map<Integer, Place> arrangementOf(ModuleId module) {
    return arrangements.getOrDefault(module, Map.of());
  }

  public boolean isOn(FigureSetting setting) {
    return settings.isOn(setting);
  }

  /** The user's colours for the nodes that a figure shows, if they chose any. */
  public Optional<NodeFills> fillsOf(int[] shown) {
    return colouring.map(chosen -> chosen.apply(shown));
  }

  /** As chosen, or else the largest that leaves the page room for a few words to a line. */
  public double fontSize() {
    return Math.min(settings.fontSize(), largestFont(fullWidth()));
  }

  /** Whether a figure may choose one column for itself. */
  public boolean mayTakeOneColumn() {
    return settings.width().isEmpty()
        && settings.fontSize() <= largestFont(FigureSettings.ONE_COLUMN);
  }

  /** In millimetres: as chosen, or else two columns. */
  public double fullWidth() {
    return settings.width().orElse(FigureSettings.TWO_COLUMNS);
  }

  /** Scenes are laid out for the usual font size, and printed larger by this factor. */
  public double magnification() {
    return fontSize() / Text.BODY_SIZE;
  }

  /** How far body text may shrink and still be printed. */
  public double smallestScale() {
    return SMALLEST_PRINT / fontSize();
  }

  private static double largestFont(double millimetres) {
    return Math.floor(millimetres / MILLIMETRES_PER_FONT_POINT);
  }

  private Presentation coloured(Function<int[], NodeFills> chosen) {
    return new Presentation(settings, footer, notes, Optional.of(chosen), arrangements);
  }
}
