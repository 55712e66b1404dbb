package corestar.cytoscape.command;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.cytoscape.FakeNetwork;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorrectingTest extends CommandTest {
  @TempDir private Path folder;
  private final FakeNetwork yeast =
      threeComplexes("yeast")
          .withNodeColumn("display name", String.class, Map.of("a2", "CDC28", "b3", "odd, name"));

  @BeforeEach
  void find() throws Exception {
    run("find", "");
  }

  @Test
  void aChangeOfMembersReachesColumnsTablesFiguresAndMethodsAndCostsTheQValue() throws Exception {
    assertThat(texts(run("edit", "cluster=1 name=Kinase remove=cdc28 add=x"), "corrections"))
        .containsExactly("complex 1 gained x and lost CDC28", "complex 1 was named \"Kinase\"");

    assertThat(yeast.nodeValues("CoreStar::tier"))
        .containsEntry("a2", "none")
        .containsEntry("a1", "core");
    assertThat(yeast.nodeValues("CoreStar::complex")).containsEntry("x", 1).doesNotContainKey("a2");
    assertThat(yeast.nodeValues("CoreStar::cluster name")).containsEntry("x", "Kinase").hasSize(7);
    assertThat(yeast.nodeValues("CoreStar::q value")).doesNotContainKey("a1").containsKey("b1");
    assertThat(texts(run("select", "cluster=1"), "nodes")).contains("x").doesNotContain("a2");
    assertThat(export(folder, "cluster=1"))
        .contains("Kinase", "edited", ">x<")
        .doesNotContain(">CDC28<");
    assertThat(run("methods", "").get("methods").getAsString()).contains("gained x and lost CDC28");
  }

  @Test
  void eachCommandIsOneStepThatIsUndoneRedoneSavedAndReset() throws Exception {
    List<Object> found = yeast.contents();
    run("edit", "cluster=1 merge=2,3 name=All");
    List<Object> merged = yeast.contents();
    assertThat(column("table=clusters", "size")).containsExactly("18");

    cytoscape.edits().get(1).undo();
    assertThat(yeast.contents()).isEqualTo(found);
    cytoscape.edits().get(1).redo();
    assertThat(yeast.contents()).isEqualTo(merged);

    cytoscape.reopen(yeast);
    commands = startApp();
    assertThat(column("table=clusters", "name")).containsExactly("All");
    assertThat(texts(run("edit", "reset=true"), "corrections")).isEmpty();
    assertThat(column("table=clusters", "size")).containsExactly("7", "6", "5");
    assertThat(column("table=clusters", "q_value")).doesNotContain("");
  }

  @Test
  void hiddenComplexesKeepTheirNumbersAndComeBack() throws Exception {
    run("edit", "cluster=1,2 hide=true");
    assertThat(column("table=clusters", "cluster")).containsExactly("3");
    assertThat(texts(run("select", "top=1"), "nodes")).contains("c1");
    assertRefused("select", "cluster=2", "Cluster 2 is hidden");

    run("edit", "cluster=2 hide=false");
    assertThat(column("table=clusters", "cluster")).containsExactly("2", "3");
    run("edit", "hide=false");
    assertThat(yeast.nodeValues("CoreStar::complex")).hasSize(18);
  }

  @Test
  void aPartIsChosenWhereverAClusterIsAndCanBecomeAComplex() throws Exception {
    divideFirstComplex(yeast);

    assertThat(texts(run("select", "cluster=1.2"), "nodes")).containsExactly("a5", "a6", "a7");
    assertThat(column("table=members cluster=1.2", "node")).containsExactly("a5", "a6", "a7");
    assertThat(export(folder, "cluster=1.2")).contains(">a5<").doesNotContain(">a1<");
    assertThat(number(run("extract", "cluster=1.1 as=subnetwork"), "nodes")).isEqualTo(4);
    assertRefused("select", "network=yeast cluster=1.3", "no part 1.3", "2 parts");
    assertRefused("edit", "network=yeast cluster=1.2 name=x", "take=true");

    assertThat(number(run("edit", "network=yeast cluster=1.2 take=true name=Lid"), "cluster"))
        .isEqualTo(4);
    assertThat(yeast.nodeValues("CoreStar::cluster name")).containsOnlyKeys("a5", "a6", "a7");
  }

  @Test
  void aRefusedCorrectionChangesNothingEvenIfPartOfItWasSound() {
    List<Object> before = yeast.contents();

    assertRefused("edit", "cluster=2 merge=3 remove=CDC28", "CDC28 is no member of complex 2");
    assertRefused("edit", "cluster=1 add=nobody", "no node \"nobody\"");
    assertRefused("edit", "cluster=1", "Give name, add");
    assertRefused("edit", "name=x", "Give cluster");
    assertRefused("edit", "cluster=1,2 name=x", "Give one cluster");
    assertRefused("edit", "cluster=1 reset=true", "without cluster");
    assertRefused("edit", "cluster=1 hide=true name=x", "without name");
    assertRefused("edit", "cluster=1 take=true", "needs a part");

    assertThat(yeast.contents()).isEqualTo(before);
    assertThat(cytoscape.edits()).hasSize(1);
  }

  @Test
  void aNameWithACommaIsOneProteinAndEmptyTextRemovesANameOnlyWhenGivenAlone() throws Exception {
    run("edit", "cluster=2 name=Named");
    run(
        "edit",
        Map.of(
            "cluster",
            "2",
            "remove",
            Command.list(List.of("odd, name", "b4")),
            "name",
            "",
            "hide",
            "false"));
    assertThat(yeast.nodeValues("CoreStar::cluster name")).containsOnlyKeys("b1", "b2", "b5", "b6");

    run("edit", Map.of("cluster", "2", "name", ""));
    assertThat(yeast.nodeValues("CoreStar::cluster name")).isEmpty();
  }

  @Test
  void aNameTypedIntoOneCellRenamesItsComplexAndUndoBringsBackTheOldOne() throws Exception {
    run("edit", "cluster=1 name=Old");
    List<Object> before = yeast.contents();

    setCell(yeast, "a3", "CoreStar::cluster name", "New");
    assertThat(column("table=clusters", "name")).containsExactly("New", "", "");
    assertThat(yeast.nodeValues("CoreStar::cluster name").values()).containsOnly("New").hasSize(7);

    undo();
    setCell(yeast, "a3", "CoreStar::cluster name", "Old");
    assertThat(column("table=clusters", "name")).containsExactly("Old", "", "");
    assertThat(yeast.contents()).isEqualTo(before);
  }

  @Test
  void aNewRunAsksAUserAndWarnsAScriptBeforeItDiscardsCorrections() throws Exception {
    run("edit", "cluster=1 name=Mine remove=a3");
    List<Integer> asked = new ArrayList<>();
    Caller careful =
        new Caller() {
          @Override
          public boolean discardsCorrections(int count) {
            return !asked.add(count);
          }
        };

    commands.named("rerun").task(Map.of(), careful).run(cytoscape.monitor());
    assertThat(asked).containsExactly(2);
    assertThat(column("table=clusters", "name")).contains("Mine");

    assertThat(texts(run("rerun", ""), "warnings"))
        .anyMatch(text -> text.contains("2 corrections"));
    undo();
    assertThat(column("table=clusters", "name")).contains("Mine");
  }

  @Test
  void aDeletedMemberIsNoLongerDrawn() throws Exception {
    yeast.delete("a3");

    assertThat(export(folder, "cluster=1")).contains(">a4<", "has changed").doesNotContain(">a3<");
    assertThat(export(folder, "")).contains(">a4<").doesNotContain(">a3<");
  }

  @Test
  void aResultNetworkKeepsItsInsertedEdgesWhenCorrectedAndAPartCannotBeCorrected()
      throws Exception {
    cytoscape.load("gap").with(TWO_COMPLEXES);
    run("cluster", "network=gap");
    run("extract", "network=gap");
    run("edit", "cluster=1 name=First");
    assertThat(cytoscape.current().edgeValues("CoreStar::edit")).endsWith("insert");
    assertRefused("edit", "cluster=1 remove=a1", "can only be renamed or hidden");

    run("extract", "cluster=1");
    assertThat(column("table=clusters", "name")).containsExactly("First");
    assertRefused("edit", "cluster=1 name=x", "only a part");
  }
}
