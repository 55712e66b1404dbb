package corestar.cytoscape.ui.panel;

import static corestar.cytoscape.ui.widget.Widgets.GAP;

import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.action.Appearance;
import corestar.cytoscape.ui.action.ColumnNames;
import corestar.cytoscape.ui.widget.Widgets;
import java.awt.GridLayout;
import java.awt.event.ItemEvent;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.event.PopupMenuEvent;
import javax.swing.event.PopupMenuListener;
import org.cytoscape.model.CyNetwork;

/** The choice of labels and of a figure's colours, in view so that exporting needs no dialog. */
final class AppearanceBar extends JPanel {
  AppearanceBar(Stored result, Actions actions, Runnable onLabels) {
    super(new GridLayout(1, 2, GAP, 0));
    CyNetwork network = result.network();
    JComboBox<String> labels =
        chooser(
            column -> column.isEmpty() ? "Automatic" : column,
            () -> Stream.concat(Stream.of(""), ColumnNames.forLabels(network).stream()),
            actions.appearanceOf(network).label(),
            column -> {
              actions.setAppearance(network, actions.appearanceOf(network).withLabel(column));
              onLabels.run();
            });
    String byResult = result.analysis().ranksNodes() ? "by rank" : "by complex";
    Map<String, String> words =
        Map.of(Appearance.BY_STYLE, "my style", Appearance.BY_RESULT, byResult);
    JComboBox<String> colours =
        chooser(
            source ->
                source.isEmpty()
                    ? "Auto: " + words.get(actions.usualColour(network))
                    : words.getOrDefault(source, source),
            () ->
                Stream.concat(
                    Stream.of("", Appearance.BY_STYLE, Appearance.BY_RESULT),
                    ColumnNames.forColours(network).stream()),
            actions.appearanceOf(network).colour(),
            source ->
                actions.setAppearance(network, actions.appearanceOf(network).withColour(source)));
    colours.setEnabled(result.analysis().isDrawn());
    add(
        Widgets.labelled(
            "Labels", "The node column that names proteins here and in figures.", labels));
    add(
        Widgets.labelled(
            "Colours", "Of the nodes in a figure. A numeric column gets a colour bar.", colours));
  }

  /** Its list is made anew each time it opens, since columns are imported at any time. */
  private static JComboBox<String> chooser(
      Function<String, String> words,
      Supplier<Stream<String>> values,
      String initial,
      Consumer<String> onChoice) {
    JComboBox<String> box = Widgets.choices(String.class, words);
    values.get().forEach(box::addItem);
    box.setSelectedItem(initial);
    box.addPopupMenuListener(
        new PopupMenuListener() {
          @Override
          public void popupMenuWillBecomeVisible(PopupMenuEvent event) {
            DefaultComboBoxModel<String> fresh =
                new DefaultComboBoxModel<>(values.get().toArray(String[]::new));
            fresh.setSelectedItem(box.getSelectedItem());
            box.setModel(fresh);
          }

          @Override
          public void popupMenuWillBecomeInvisible(PopupMenuEvent event) {}

          @Override
          public void popupMenuCanceled(PopupMenuEvent event) {}
        });
    box.addItemListener(
        event -> {
          if (event.getStateChange() == ItemEvent.SELECTED) {
            onChoice.accept(event.getItem().toString());
          }
        });
    return box;
  }
}
