package corestar.cytoscape.ui.card;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import corestar.complexes.FoundComplex;
import corestar.cytoscape.command.Command;
import corestar.cytoscape.result.Stored;
import corestar.cytoscape.ui.action.Actions;
import corestar.cytoscape.ui.widget.Checklist;
import corestar.cytoscape.ui.widget.HintedText;
import corestar.cytoscape.ui.widget.Menus;
import corestar.cytoscape.ui.widget.Prompt;
import corestar.cytoscape.ui.widget.Widgets;
import corestar.graph.Graph;
import corestar.result.Explanation;
import corestar.result.FindOutcome;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;

/** The corrections that a card offers. Each is one {@code edit} command, and so one undo step. */
record CardMenu(Stored result, Actions actions) {
  private static final int CHECKLIST_ROWS = 12;

  /** For the chosen cards, and the protein on them that was clicked. */
  JPopupMenu of(List<Card> chosen, OptionalInt node, IntConsumer explain) {
    JPopupMenu menu = new JPopupMenu();
    List<Card> whole = chosen.stream().filter(card -> !card.id().isPart()).toList();
    if (result.isPart()) {
      return menu;
    }
    node.ifPresent(v -> menu.add(Menus.item("Explain " + label(v), () -> explain.accept(v))));
    if (chosen.size() == 1 && whole.isEmpty()) {
      menu.add(onMembers("Take as a Complex", () -> edit(chosen, "take", "true")));
    } else if (chosen.size() == 1) {
      addForOne(menu, chosen.get(0), node);
    } else if (whole.size() > 1) {
      menu.add(
          onMembers(
              "Merge These " + whole.size(),
              () -> edit(whole.subList(0, 1), "merge", numbers(whole.subList(1, whole.size())))));
    }
    if (!whole.isEmpty()) {
      menu.add(Menus.item("Hide", () -> edit(whole, "hide", "true")));
    }
    return menu;
  }

  /**
   * An editing model's clusters are its solution, and an earlier release stored too little to rate
   * others.
   */
  boolean changesMembers() {
    return result.result().outcome() instanceof FindOutcome
        && result.result().provenance().fixed().isEmpty()
        && !result.isPart();
  }

  /** Out of each complex that has it, and into each that it is near. */
  JPopupMenu ofProtein(int node, List<Explanation.ComplexFit> fits) {
    Map<String, Runnable> steps = new LinkedHashMap<>();
    for (Explanation.ComplexFit fit : fits) {
      boolean member = fit.tier().isMember();
      steps.put(
          (member ? "Remove from " : "Add to ") + Card.titleOf(fit.complex()),
          () -> editMember(fit.complex().number(), member ? "remove" : "add", node));
    }
    JPopupMenu menu = new JPopupMenu();
    steps.forEach((title, step) -> menu.add(Menus.item(title, step)));
    return menu;
  }

  private void editMember(int cluster, String argument, int node) {
    actions.run(
        "edit",
        result,
        Map.of("cluster", Integer.toString(cluster), argument, names(Stream.of(node))));
  }

  private void addForOne(JPopupMenu menu, Card card, OptionalInt node) {
    int number = card.id().cluster();
    node.stream()
        .filter(v -> Arrays.binarySearch(card.complex().nodes(), v) >= 0)
        .forEach(
            v -> menu.add(onMembers("Remove " + label(v), () -> editMember(number, "remove", v))));
    node.ifPresent(any -> menu.addSeparator());
    menu.add(Menus.item("Rename...", () -> rename(card)));
    menu.add(onMembers("Add or Remove Members...", () -> changeMembers(card)));
    menu.add(onMembers("Merge With...", () -> merge(card)));
  }

  private JMenuItem onMembers(String title, Runnable action) {
    JMenuItem item = Menus.item(title, action);
    if (!changesMembers()) {
      item.setEnabled(false);
      item.setToolTipText("Only after a run of this release's Find Complexes.");
    }
    return item;
  }

  private void rename(Card card) {
    JTextField name = new JTextField(card.complex().name(), 30);
    name.selectAll();
    JComponent content = Widgets.labelled("Name", "For cards, columns, tables and figures.", name);
    if (actions.confirm(new Prompt("Rename Complex " + card.id(), content, "Rename"))
        && !name.getText().strip().equals(card.complex().name())) {
      edit(List.of(card), "name", name.getText().strip());
    }
  }

  private void changeMembers(Card card) {
    List<FoundComplex.Protein> listed =
        Stream.concat(card.members().stream(), card.attached().stream()).toList();
    Checklist<FoundComplex.Protein> members =
        new Checklist<>(
            listed,
            it -> label(it.node()) + "  (" + it.tier().name().toLowerCase(Locale.ROOT) + ")",
            it -> it.tier().isMember());
    JTextField typed = new HintedText("", "gene names, with commas between them");
    JComponent content =
        Widgets.stacked(
            Widgets.dialogText(
                "Untick the proteins to remove. The complex is then marked as corrected, and loses its q-value."),
            members.component(CHECKLIST_ROWS),
            Widgets.labelled("Add", "Proteins of this network, by label or identifier.", typed));
    Set<Integer> wanted = new TreeSet<>();
    Runnable readTyped =
        () -> {
          wanted.clear();
          Stream.of(typed.getText().split(","))
              .map(String::strip)
              .filter(name -> !name.isEmpty())
              .forEach(name -> wanted.add(result.result().network().node(name)));
        };
    if (actions.confirm(
        new Prompt("Members of " + card.title(), content, "Apply").checkedBy(readTyped))) {
      members.ticked().forEach(protein -> wanted.add(protein.node()));
      setMembers(card, wanted);
    }
  }

  private void setMembers(Card card, Set<Integer> wanted) {
    Set<Integer> now = IntStream.of(card.complex().nodes()).boxed().collect(toSet());
    Map<String, String> arguments = new HashMap<>(Map.of("cluster", card.id().toString()));
    arguments.put("add", names(wanted.stream().filter(v -> !now.contains(v))));
    arguments.put("remove", names(now.stream().filter(v -> !wanted.contains(v))));
    arguments.values().removeIf(String::isEmpty);
    if (!wanted.equals(now)) {
      actions.run("edit", result, arguments);
    }
  }

  /** Those that it has the most interactions with come first. */
  private void merge(Card card) {
    Graph graph = result.result().network().graph();
    int[] partners = new int[graph.nodeCount()];
    IntStream.of(card.complex().nodes())
        .flatMap(v -> IntStream.of(graph.neighbours(v)))
        .forEach(v -> partners[v]++);
    List<Card> others =
        Card.allOf(result.result()).stream()
            .filter(other -> !other.id().equals(card.id()))
            .sorted(
                Comparator.comparingInt(
                    other -> -IntStream.of(other.complex().nodes()).map(v -> partners[v]).sum()))
            .toList();
    Checklist<Card> choice = new Checklist<>(others, Card::title, any -> false);
    JComponent content =
        Widgets.stacked(
            Widgets.dialogText(
                "Tick the complexes that are to join it. Those that it has the most interactions with come first."),
            choice.component(CHECKLIST_ROWS));
    if (actions.confirm(new Prompt("Merge With " + card.title(), content, "Merge"))
        && !choice.ticked().isEmpty()) {
      edit(List.of(card), "merge", numbers(choice.ticked()));
    }
  }

  private void edit(List<Card> cards, String argument, String value) {
    actions.run("edit", result, Map.of("cluster", numbers(cards), argument, value));
  }

  private String label(int node) {
    return result.labels().get(node);
  }

  private String names(Stream<Integer> nodes) {
    return Command.list(nodes.map(result.names()::get).toList());
  }

  private static String numbers(List<Card> cards) {
    return cards.stream().map(card -> card.id().toString()).collect(joining(","));
  }
}
