package corestar.figure.settings;

import corestar.graph.InputException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** A checked value for every {@link FigureSetting}. Immutable. */
public final class FigureSettings {
  public static final FigureSettings USUAL = new FigureSettings(new EnumMap<>(FigureSetting.class));

  /** In millimetres, as most journals set them. */
  public static final double ONE_COLUMN = 85;

  public static final double TWO_COLUMNS = 174;
  public static final int WIDEST = 1000;
  public static final int MOST_PANELS = 26; // From A to Z.

  /** Only those that differ from the default. */
  private final Map<FigureSetting, String> chosen;

  private FigureSettings(Map<FigureSetting, String> chosen) {
    this.chosen = chosen;
  }

  /**
   * With the values of those keys that name a setting, be they stored or a command's arguments.
   *
   * @throws InputException if a value is not valid
   */
  public FigureSettings with(Map<String, String> byKey) {
    FigureSettings settings = this;
    for (FigureSetting setting : FigureSetting.values()) {
      String text = byKey.get(setting.key());
      settings = text == null ? settings : settings.with(setting, text);
    }
    return settings;
  }

  /** Throws an InputException, which names the setting by its key, if the value is not valid. */
  public FigureSettings with(FigureSetting setting, String text) {
    return with(setting, text, FigureSetting::key);
  }

  /** Throws an InputException, which names the setting as the user did, if it is not valid. */
  public FigureSettings with(
      FigureSetting setting, String text, Function<FigureSetting, String> naming) {
    SettingValues accepted = setting.accepted();
    String value =
        text.equals(setting.usual())
            ? text
            : accepted
                .normalised(text.strip())
                .orElseThrow(
                    () ->
                        new InputException(
                            "%s takes %s, not \"%s\""
                                .formatted(naming.apply(setting), accepted.inWords(), text)));
    Map<FigureSetting, String> changed = new EnumMap<>(chosen);
    changed.put(setting, value);
    changed.remove(setting, setting.usual());
    return new FigureSettings(changed);
  }

  /** Unchecked, since release 1.1.0 let a program ask for no format, and for any numbers. */
  public FigureSettings withFiles(List<String> extensions, List<Integer> clusters) {
    Map<FigureSetting, String> changed = new EnumMap<>(chosen);
    changed.put(FigureSetting.FORMAT, String.join(",", extensions));
    changed.put(
        FigureSetting.CLUSTERS, String.join(",", clusters.stream().map(String::valueOf).toList()));
    return new FigureSettings(changed);
  }

  /** What differs from the defaults: all that need be stored, or copied as a command. */
  public Map<String, String> byKey() {
    Map<String, String> byKey = new LinkedHashMap<>();
    chosen.forEach((setting, value) -> byKey.put(setting.key(), value));
    return Collections.unmodifiableMap(byKey);
  }

  public String text(FigureSetting setting) {
    return chosen.getOrDefault(setting, setting.usual());
  }

  public boolean isOn(FigureSetting setting) {
    return Boolean.parseBoolean(text(setting));
  }

  /** The endings of the files to write. */
  public List<String> extensions() {
    return Stream.of(text(FigureSetting.FORMAT).split(",")).filter(it -> !it.isEmpty()).toList();
  }

  /** Empty if none were chosen. */
  public List<ModuleId> modules() {
    return Stream.of(text(FigureSetting.CLUSTERS).split(","))
        .flatMap(item -> ModuleId.parse(item).stream())
        .toList();
  }

  /** In millimetres; empty if the figure is to choose between one column and two. */
  public OptionalDouble width() {
    String width = text(FigureSetting.WIDTH);
    return switch (width) {
      case "auto" -> OptionalDouble.empty();
      case "one" -> OptionalDouble.of(ONE_COLUMN);
      case "two" -> OptionalDouble.of(TWO_COLUMNS);
      default -> OptionalDouble.of(Double.parseDouble(width));
    };
  }

  /** In points. */
  public double fontSize() {
    return Double.parseDouble(text(FigureSetting.FONT_SIZE));
  }

  public double dotsPerInch() {
    return Double.parseDouble(text(FigureSetting.RESOLUTION));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FigureSettings settings && chosen.equals(settings.chosen);
  }

  @Override
  public int hashCode() {
    return chosen.hashCode();
  }

  @Override
  public String toString() {
    return byKey().toString();
  }
}
