package corestar.figure.map;

import corestar.evaluation.change.Changes;
import corestar.evaluation.change.ComplexChange;
import corestar.figure.canvas.Canvas.Pen;
import corestar.figure.canvas.Palette;
import corestar.figure.scene.LegendKey;
import corestar.figure.scene.NodeMark;
import corestar.figure.scene.NumberScale;
import corestar.graph.InputException;
import corestar.naming.ComplexName;
import corestar.naming.Names;
import corestar.naming.Novelty;
import corestar.result.Interpretation;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the colour of a bubble says: its change in one column, or whether it is known. */
sealed interface MapColours {
  Pen CHANGED = new Pen(Palette.TEXT, 1.3, 0);

  Color of(int cluster);

  /** For the bubbles that are shown. */
  List<LegendKey> keys(List<Integer> clusters);

  /** Whether its change is significant. */
  default boolean standsOut(int cluster) {
    return false;
  }

  /** Throws an InputException for a column that the result lacks. */
  static MapColours chosen(String choice, Interpretation known) {
    List<Changes.Measured> columns = known.changes().columns();
    if (choice.equals("none")
        || choice.equals("known")
        || (choice.equals("auto") && columns.isEmpty())) {
      return new ByNovelty(choice.equals("none") ? Names.NONE : known.names());
    }
    Changes.Measured column =
        columns.stream()
            .filter(it -> choice.equals("auto") || it.column().equalsIgnoreCase(choice))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "The map cannot be coloured by \""
                            + choice
                            + "\", since the result has no such column of values"));
    Map<Integer, ComplexChange> rows =
        known.changes().rows().stream()
            .filter(row -> row.column().equals(column.column()))
            .collect(
                Collectors.toMap(ComplexChange::cluster, row -> row, (first, second) -> first));
    return new ByChange(
        column.column(), rows, ChangeHeatMap.scaleOf(rows.values(), List.of(column)));
  }

  record ByChange(String column, Map<Integer, ComplexChange> rows, NumberScale scale)
      implements MapColours {
    @Override
    public Color of(int cluster) {
      return scale.colourOf(meanOf(cluster));
    }

    @Override
    public boolean standsOut(int cluster) {
      return rows.containsKey(cluster) && rows.get(cluster).isSignificant();
    }

    @Override
    public List<LegendKey> keys(List<Integer> clusters) {
      List<LegendKey> keys = new ArrayList<>(List.of(scale.key("Mean " + column)));
      if (clusters.stream().anyMatch(cluster -> Double.isNaN(meanOf(cluster)))) {
        keys.add(MapScene.key(Palette.NO_VALUE, NodeMark.THIN, "No value"));
      }
      if (clusters.stream().anyMatch(this::standsOut)) {
        keys.add(MapScene.key(Color.WHITE, CHANGED, ChangeHeatMap.SIGNIFICANT));
      }
      return keys;
    }

    private double meanOf(int cluster) {
      return rows.containsKey(cluster) ? ChangeHeatMap.meanOf(rows.get(cluster)) : Double.NaN;
    }
  }

  record ByNovelty(Names names) implements MapColours {
    private static final Color PLAIN = new Color(0xa9cfe8);

    @Override
    public Color of(int cluster) {
      return tellsAny() ? colourOf(noveltyOf(cluster)) : PLAIN;
    }

    @Override
    public List<LegendKey> keys(List<Integer> clusters) {
      return clusters.stream()
          .filter(any -> tellsAny())
          .map(this::noveltyOf)
          .distinct()
          .sorted()
          .map(it -> MapScene.key(colourOf(it), NodeMark.THIN, wordsFor(it)))
          .toList();
    }

    private boolean tellsAny() {
      return names.complexes().stream().anyMatch(it -> it.novelty() != Novelty.UNDECIDED);
    }

    private Novelty noveltyOf(int cluster) {
      return names.of(cluster).map(ComplexName::novelty).orElse(Novelty.UNDECIDED);
    }

    /** Cool for what is known, and warm for what a laboratory would follow up. */
    private static Color colourOf(Novelty novelty) {
      return switch (novelty) {
        case KNOWN -> new Color(0x77aadd);
        case EXTENDED -> new Color(0xeedd88);
        case KNOWN_FUNCTION -> new Color(0xb9e2d6);
        case NEW -> new Color(0xee8866);
        case UNDECIDED -> Palette.NEUTRAL;
      };
    }

    private static String wordsFor(Novelty novelty) {
      String words = novelty == Novelty.UNDECIDED ? "too little is known to tell" : novelty.words();
      return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
  }
}
