package corestar.cytoscape.ui.dialog;

import static java.util.stream.Collectors.joining;

import corestar.analysis.Option;
import corestar.cytoscape.command.Commands;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.widget.ModalDialog;
import corestar.cytoscape.ui.widget.Prompt;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.graph.InputException;
import corestar.io.download.Download;
import corestar.naming.Organism;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** Asks what Name Complexes needs to know, and says what it would download before it does. */
public final class NamingDialog {
  private static final String STRING_APP = "stringapp";

  private final Stored result;
  private final Actions actions;
  private final Field source;
  private final Field refresh =
      new Field.Spec(
              Option.REFRESH_ANNOTATIONS.key(),
              "Download the latest releases",
              "Replaces the files that were downloaded before.",
              "")
          .toggle(false, "true");
  private final JTextArea plan = Widgets.dialogText("");

  private NamingDialog(Stored result, Actions actions, List<String> sources, String proposed) {
    this.result = result;
    this.actions = actions;
    this.source =
        new Field.Spec("source", "Names for", "The organism of the network's proteins.", proposed)
            .choice(sources, NamingDialog::inWords);
  }

  /** It asks nothing if the organism is clear, its files are at hand and there are no names yet. */
  public static void open(Stored result, Actions actions) {
    actions.inTurn(
        () -> {
          Commands commands = actions.commands();
          Optional<Organism> organism = commands.proposedOrganism(result);
          boolean enriched = commands.hasStringEnrichment(result);
          boolean atHand =
              organism.filter(it -> commands.missingAnnotations(it, false).isEmpty()).isPresent();
          List<String> sources = new ArrayList<>(enriched ? List.of("", STRING_APP) : List.of(""));
          sources.addAll(Organism.words());
          String proposed = enriched ? STRING_APP : organism.map(Organism::word).orElse("");
          boolean clear = atHand && !enriched && result.result().interpretation().names().isEmpty();
          SwingUtilities.invokeLater(
              () -> new NamingDialog(result, actions, sources, proposed).run(!clear));
        });
  }

  /** For another dialog's check. Throws a {@link CancellationException} if the user declines. */
  static void askToDownload(Organism organism, boolean anew, Actions actions) {
    List<Download> downloads = actions.commands().missingAnnotations(organism, anew);
    if (!downloads.isEmpty()
        && !actions.confirm(
            new Prompt(
                "Download Annotations?",
                Widgets.dialogText(downloadsInWords(downloads)),
                "Download"))) {
      throw new CancellationException();
    }
  }

  private void run(boolean ask) {
    if (ask && !actions.confirm(prompt())) {
      return;
    }
    actions.run(
        "name",
        result,
        organism()
            .map(
                it ->
                    Map.of(
                        Option.ORGANISM.key(),
                        it.word(),
                        refresh.key(),
                        Boolean.toString(refreshes())))
            .orElse(Map.of(source.key(), STRING_APP)));
  }

  private Prompt prompt() {
    FieldGrid grid = new FieldGrid(0);
    for (Field field : List.of(source, refresh)) {
      grid.addField(field);
      field.onEdit(this::showPlan);
    }
    showPlan();
    return new Prompt("Name Complexes", Widgets.stacked(grid, plan), "Name Complexes")
        .checkedBy(
            () -> {
              if (source.value().get().isEmpty()) {
                throw new InputException("Choose an organism first");
              }
            });
  }

  private void showPlan() {
    refresh.editor().setEnabled(organism().isPresent());
    plan.setText(
        organism()
            .map(it -> downloadsInWords(actions.commands().missingAnnotations(it, refreshes())))
            .orElse(
                source.value().get().isEmpty()
                    ? "CoreStar cannot tell the organism from this network. For one that is not listed, give your own terms in Find Complexes with Options."
                    : "Takes the names from the tables of stringApp's group-wise enrichment. Nothing is downloaded."));
    ModalDialog.fitAround(plan);
  }

  private Optional<Organism> organism() {
    return Organism.find(source.value().get());
  }

  private boolean refreshes() {
    return !refresh.value().get().isEmpty();
  }

  private static String downloadsInWords(List<Download> downloads) {
    if (downloads.isEmpty()) {
      return "The annotations are on this computer already. Nothing is downloaded.";
    }
    return downloads.stream()
        .map(file -> "• " + file.title() + " (" + file.licence() + ")\n   " + file.address())
        .collect(
            joining(
                "\n",
                "CoreStar will download these files, and keep them for later runs. Nothing of yours is sent.\n\n",
                ""));
  }

  private static String inWords(String source) {
    return Organism.find(source)
        .map(organism -> organism.species() + " (" + organism.word() + ")")
        .orElse(source.isEmpty() ? "Choose an organism" : "stringApp's enrichment");
  }
}
