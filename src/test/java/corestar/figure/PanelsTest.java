package corestar.figure;

import static corestar.figure.Subjects.PLAIN;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.figure.Printout.Words;
import corestar.figure.canvas.Box;
import corestar.figure.canvas.Palette;
import corestar.figure.scene.Colouring;
import corestar.figure.scene.Presentation;
import corestar.figure.scene.Styling;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.ModuleId;
import corestar.figure.subject.ComplexSubject;
import corestar.figure.subject.HubSubject;
import corestar.figure.subject.NodeValues;
import corestar.graph.Graph;
import corestar.graph.InputException;
import corestar.graph.Network;
import corestar.result.ProteinComplex;
import corestar.testing.Samples;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PanelsTest {

  private static final Network BOW =
      Samples.network("a b", "b c", "c s", "s d", "d e", "a e", "e z");
  private static final ComplexSubject TWO =
      Subjects.unedited(
          BOW.pairs(),
          BOW.names(),
          List.of(
              Subjects.complex(1, new int[] {0, 1, 2}, new int[] {3}, "Exosome", 0.0004),
              Subjects.complex(2, new int[] {4, 5}, new int[] {3}, "", 0.0501)));

  @Test
  void nothingCoversALabelAndAllTextIsLegibleAndOnThePage() {
    Samples.forSeeds(
        40,
        random -> {
          int nodes = random.nextInt(2, 70);
          Graph graph = Samples.graph(random, nodes, random.nextDouble());
          List<String> labels =
              IntStream.range(0, nodes)
                  .mapToObj(v -> "WG".repeat(random.nextInt(3)) + "N" + v)
                  .toList();
          List<ProteinComplex> clusters = new ArrayList<>();
          for (int number = random.nextInt(1, 6); number > 0; number--) {
            int[] members = random.ints(random.nextInt(1, nodes), 0, nodes).distinct().toArray();
            int core = random.nextInt(members.length + 1);
            int[] periphery = Arrays.copyOfRange(members, core, members.length);
            clusters.add(
                Subjects.complex(
                    number,
                    Arrays.copyOf(members, core),
                    periphery,
                    "a name ".repeat(random.nextInt(9)),
                    0.5));
          }
          var values = new NodeValues("log2 fold change", random.doubles(nodes, -3, 5).toArray());
          Presentation presentation =
              PLAIN
                  .withColouring(Colouring.ofNumbers(values))
                  .with(FigureSetting.WIDTH, random.nextBoolean() ? "one" : "two");
          var subject = Subjects.unedited(graph, labels, clusters);
          assertClean(
              new Printout(
                  Figure.ofClusters(
                      subject,
                      clusters.stream().map(it -> ModuleId.whole(it.number())).toList(),
                      presentation)));
          var hubs =
              new HubSubject(graph, labels, Subjects.degrees(graph).ranking(), List.of(values));
          assertClean(
              new Printout(Figure.ofHubs(hubs, hubs.top(random.nextInt(1, 30)), presentation)));
        });
  }

  @Test
  void panelsComeInTheOrderAskedWithNameSizeAndSignificance() {
    Printout page = new Printout(Figure.ofClusters(TWO, Subjects.whole(2, 1), PLAIN));
    assertThat(page.text("panel-A"))
        .isEqualTo("A Complex 2 3 proteins, 2 interactions, q = 0.051 (not significant) s d e");
    assertThat(page.text("panel-B"))
        .isEqualTo("B Complex 1: Exosome 4 proteins, 3 interactions, q < 0.001 a b c s");
    assertThat(page.lines("panel-B", 0)).isEqualTo(3);
    assertThat(page.lines("panel-B", 1)).isEqualTo(1);
    assertThat(page.texts("legend"))
        .containsExactly(
            "Core",
            "Loose member",
            "In several panels",
            "Interaction",
            "Missing within a core",
            "Title");
  }

  @Test
  void theLegendLeavesOutWhatNoPanelShows() {
    Printout page =
        new Printout(
            Figure.ofClusters(
                TWO, Subjects.whole(1), PLAIN.with(FigureSetting.MISSING_PAIRS, "false")));
    assertThat(page.lines("panel-A", 1)).isZero();
    assertThat(page.texts("legend"))
        .containsExactly("Core", "Loose member", "Interaction", "Title");
  }

  @Test
  void signedNumbersAreColouredAroundZeroEvenIfAllShownArePositive() {
    var change =
        new NodeValues("log2FC", new double[] {0, 2.6, Double.POSITIVE_INFINITY, NaN, 0, 0, -9});
    Printout page = first(Colouring.ofNumbers(change));
    assertThat(page.texts("legend")).startsWith("−3", "0", "3", "log2FC", "No value");
    assertThat(page.fillUnder("a")).isEqualTo(Palette.DIVERGING.get(3));
    assertThat(page.fillUnder("b").getRed()).isGreaterThan(2 * page.fillUnder("b").getBlue());
    assertThat(page.fillUnder("c")).isEqualTo(Palette.DIVERGING.get(6));
    assertThat(page.shapes("legend")).extracting(Printout.Node::fill).contains(page.fillUnder("s"));
  }

  @Test
  void numbersOfOneSignRunFromPaleToDark() {
    Printout page =
        first(
            Colouring.ofNumbers(
                new NodeValues("p", new double[] {2e-5, 7e-5, 3e-5, 3e-5, 1, 1, 1})));
    assertThat(page.texts("legend")).startsWith("2e−5", "7e−5", "p");
    assertThat(List.of(page.fillUnder("a"), page.fillUnder("b")))
        .containsExactly(Palette.shade(0), Palette.shade(1));
  }

  @Test
  void aStylesColoursAreKeptAndItsKeyListsOnlyThoseShown() {
    Color[] fills = {
      Color.RED, Color.RED, Color.BLUE, Color.BLUE, Color.GREEN, Color.GREEN, Color.GREEN
    };
    Printout page =
        first(
            Colouring.ofCategories(
                fills, "kind", Map.of("up", Color.RED, "down", Color.BLUE, "flat", Color.GREEN)));
    assertThat(page.fillUnder("c")).isEqualTo(Color.BLUE);
    assertThat(page.texts("legend")).startsWith("kind:", "down", "up", "Core");
    List<Color> ends = List.of(Color.BLUE, Color.RED);
    assertThat(
            first(
                    Colouring.ofRamp(
                        v -> Optional.of(fills[v]), "gal1", new double[] {-2.426, 2.058}, ends))
                .texts("legend"))
        .startsWith("−2.43", "0", "2.06", "gal1");
  }

  @Test
  void aClusterTooLargeToLabelSaysSo() {
    var all = Subjects.complex(1, IntStream.range(0, 900).toArray(), new int[0], "", NaN);
    var subject =
        Subjects.unedited(Graph.of(900), Collections.nCopies(900, "RPL23A"), List.of(all));
    Printout page = new Printout(Figure.ofClusters(subject, Subjects.whole(1), PLAIN));
    assertThat(page.shapes("panel-A")).hasSize(900);
    assertThat(page.text("panel-A"))
        .contains("a sample of the edges", "too many to label")
        .doesNotContain("RPL23A");
  }

  @Test
  void hubsAreShownAloneWithTheirValuesByOtherMeasuresAndAnyTieThatWasCut() {
    var degree = new NodeValues("Degree", new double[] {2, 2, 2, 2, 2, 3, 1});
    var other = new NodeValues("MCC", new double[] {1, 2, 3, 4, 5, 6, NaN});
    var subject = new HubSubject(BOW.pairs(), BOW.names(), degree, List.of(other));
    Printout page = new Printout(Figure.ofHubs(subject, subject.top(2), PLAIN));
    assertThat(page.text("panel-A")).isEqualTo("A Top 2 hubs 1 interaction among them a e");
    assertThat(page.text("panel-B")).endsWith("1 e 3 2 a 2 MCC 6 1");
    assertThat(page.text("legend")).contains("4 more proteins with the same value");
    assertThat(new Printout(Figure.ofHubs(subject, new int[] {0, 6}, PLAIN)).text("panel-A"))
        .contains("2 chosen proteins");
  }

  @Test
  void whatCannotBeDrawnIsRefusedWithItsCause() {
    assertThatThrownBy(() -> Figure.ofClusters(TWO, Subjects.whole(3), PLAIN))
        .hasMessage("There is no cluster 3");
    assertThatThrownBy(() -> Figure.ofClusters(TWO, Subjects.whole(), PLAIN))
        .hasMessageContaining("1 to 26");
    assertThatThrownBy(() -> Figure.ofHubs(Subjects.degrees(BOW.pairs()), new int[0], PLAIN))
        .hasMessageContaining("1 to 100");
    assertThatThrownBy(() -> Styling.titled("").withWidth(NaN)).isInstanceOf(InputException.class);
  }

  @Test
  void aThumbnailShowsItsClusterInItsColourOnNothing() {
    BufferedImage image = Thumbnail.of(TWO, ModuleId.whole(2), 100, Palette.cluster(2));
    int colour = Palette.cluster(2).getRGB();
    int[] pixels = image.getRGB(0, 0, 100, 100, null, 0, 100);
    assertThat(IntStream.of(pixels).filter(pixel -> pixel == colour).count())
        .isBetween(200L, 1000L);
    assertThat(pixels[0]).isZero();
  }

  private static Printout first(Colouring colouring) {
    return new Printout(Figure.ofClusters(TWO, Subjects.whole(1), PLAIN.withColouring(colouring)));
  }

  private static void assertClean(Printout page) {
    page.assertLegible(5);
    for (Words words : page.words) {
      Box box = words.box();
      if (words.layer().startsWith("panel")) {
        long under =
            page.shapes.stream()
                .skip(1)
                .filter(shape -> Printout.overlap(box, shape.box()))
                .count();
        assertThat(under).as(words.content()).isLessThanOrEqualTo(1);
      }
    }
  }
}
