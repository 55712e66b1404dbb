package corestar.figure;

import corestar.graph.InputException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of file that a figure can be. */
public enum FigureFormat {
  PDF,
  SVG,
  PNG,
  TIFF;

  /**
   * Goes by the ending of a file's name.
   *
   * @throws InputException if that is none of these
   */
  public static FigureFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.tif$", ".tiff");
    return Stream.of(values())
        .filter(format -> name.endsWith("." + format.extension()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file + ": a figure's name must end in .pdf, .svg or .png, or in .tiff"));
  }

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }
}
