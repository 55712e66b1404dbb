package corestar.naming;

import static org.assertj.core.api.Assertions.assertThat;

import corestar.evaluation.Match;
import corestar.evaluation.Prediction;
import corestar.evaluation.References.Term;
import corestar.evaluation.References.Terms;
import corestar.evaluation.enrichment.Enrichment.Background;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a synthetic gene list of 100 nodes from a genome of 20,000. */
class ComplexNamerTest {
  private static final int NODES = 100;
  private static final int GENOME = 20_000;

  /** Gives a catalogue enough reach to call other complexes new. */
  private static final Term ELSEWHERE = term("elsewhere", 20, range(80, 100));

  @Test
  void aMatchingKnownComplexGoesBeforeAnyTerm() {
    Vocabulary both =
        catalogue(term("Arp2/3", 7, range(0, 6))).and(terms(term("motility", 6, range(0, 6))));

    assertThat(only(both, range(0, 6)))
        .isEqualTo(
            new ComplexName(
                1, "Arp2/3", "catalogue", "Arp2/3 id", null, 1.0, 6, Novelty.KNOWN, List.of()));
  }

  @Test
  void membersOfAnotherKnownComplexAreNotNew() {
    Vocabulary known =
        catalogue(term("exosome", 5, range(0, 5)), term("adaptor", 2, 5, 6), term("far", 2, 7, 50));

    ComplexName name = only(known, range(0, 9));

    assertThat(name.novelty()).isEqualTo(Novelty.EXTENDED);
    assertThat(name.newMembers()).containsExactly(7, 8);
  }

  @Test
  void anUnidentifiedMemberIsNewOnlyIfNoSubunitIsMissing() {
    Vocabulary go = geneSets(GENOME, Set.of(), Set.of(4));

    assertThat(only(catalogue(term("COG", 5, range(0, 4))).and(go), range(0, 5)).newMembers())
        .isEmpty();
    assertThat(only(catalogue(term("COG", 4, range(0, 4))).and(go), range(0, 5)).newMembers())
        .containsExactly(4);
  }

  @Test
  void aFragmentIsCalledAPart() {
    ComplexName name = only(catalogue(term("ribosome", 40, range(0, 40))), range(0, 4));

    assertThat(name.text()).isEqualTo("part of ribosome");
    assertThat(name.novelty()).isEqualTo(Novelty.KNOWN);
  }

  @Test
  void aKnownComplexDoesNotNameALargerModuleAroundIt() {
    assertThat(only(catalogue(term("trimer", 3, 0, 1, 2)), range(0, 7)).isNamed()).isFalse();
    assertThat(only(catalogue(term("dimer", 2, 0, 1)), range(0, 4)).isNamed()).isFalse();
  }

  @Test
  void aVariantIsNamedOnlyToTellTwoComplexesApart() {
    Vocabulary known =
        catalogue(
            term("SAGA, KAT2A variant", 4, range(0, 4)),
            term("SAGA, KAT2B variant", 3, range(4, 7)));

    assertThat(texts(known, range(0, 4), range(4, 7)))
        .containsExactly("SAGA", "SAGA, KAT2B variant");
  }

  @Test
  void aComplexOfGoIsAKnownComplex() {
    Vocabulary go = geneSets(GENOME, Set.of("EMC id"), Set.of(), term("EMC", 5, range(0, 5)));

    assertThat(only(go, range(0, 6)).newMembers()).containsExactly(5);
  }

  @Test
  void aShortSpecificTermBeatsLongSweepingAndIndirectOnes() {
    Vocabulary terms =
        terms(
            term("cytoplasm", 1900, range(0, 10)),
            term(
                "generation of pyruvate and ATP from hexoses through fructose 6-phosphate",
                50,
                range(0, 9)),
            term("sugar binding", 50, range(0, 9)),
            term("glycolysis", 60, range(0, 9)));

    ComplexName name = only(terms, range(0, 10));

    assertThat(name.text()).isEqualTo("glycolysis");
    assertThat(name.qValue()).isLessThan(1e-10);
    assertThat(name.novelty()).isEqualTo(Novelty.KNOWN_FUNCTION);
  }

  @Test
  void aTermGivesWayToANarrowerOneThatIsTheBulkOfIt() {
    Term broad = term("ADP metabolism", 90, range(0, 14));

    assertThat(texts(terms(broad, term("glycolysis", 80, range(0, 13))), range(0, 20)))
        .containsExactly("glycolysis");
    assertThat(texts(terms(broad, term("unrelated", 80, range(2, 15))), range(0, 20)))
        .containsExactly("ADP metabolism");
  }

  @Test
  void aTermOfAFewMembersNamesNothing() {
    assertThat(only(terms(term("rare", 3, 0, 1, 2)), range(0, 20)).isNamed()).isFalse();
  }

  @Test
  void aContestedTermGoesToTheComplexWithMoreOfIt() {
    Term shared = term("collagen", 40, range(0, 13));

    assertThat(texts(terms(shared, term("proteases", 70, range(0, 5))), range(0, 5), range(5, 13)))
        .containsExactly("proteases", "collagen");
    assertThat(texts(terms(shared), range(0, 5), range(5, 13)))
        .containsExactly("collagen #2", "collagen");
  }

  @Test
  void noTwoComplexesEverHaveOneName() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      List<String> names = List.of("a", "A", "a #2", "b", "part of b");
      Term[] sets =
          Stream.generate(() -> term(names.get(random.nextInt(5)), 12, window(random, 12)))
              .limit(12)
              .toArray(Term[]::new);
      int[][] complexes =
          Stream.generate(() -> window(random, 3 + random.nextInt(6)))
              .limit(25)
              .toArray(int[][]::new);

      assertThat(texts(catalogue(sets[0], sets[1]).and(terms(sets)), complexes))
          .filteredOn(text -> !text.isEmpty())
          .map(TermText::key)
          .isNotEmpty()
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void aComplexIsNewOnlyWhereACatalogueCouldHaveKnownIt() {
    Vocabulary wide = catalogue(ELSEWHERE);

    assertThat(only(wide, range(0, 4)).novelty()).isEqualTo(Novelty.NEW);
    assertThat(
            List.of(
                only(geneSets(NODES, Set.of(), Set.of()), range(0, 4)),
                only(catalogue(term("alone", 2, 98, 99)), range(0, 4)),
                only(wide, 0, 1),
                only(wide.and(geneSets(NODES, Set.of(), Set.of(0, 1))), range(0, 4)),
                only(
                    wide.and(geneSets(NODES, Set.of(), Set.of(), term("pathway", 3, 0, 1, 2))),
                    range(0, 8)),
                only(catalogue(ELSEWHERE, term("x", 2, 0, 1), term("y", 2, 2, 3)), range(0, 5))))
        .extracting(ComplexName::novelty)
        .containsOnly(Novelty.UNDECIDED);
  }

  @Test
  void noModuleOfAGeneListIsNewUnlessTheUserCallsItAnInteractome() {
    Vocabulary byTerms = catalogue(ELSEWHERE).and(terms());
    Vocabulary byCatalogue = catalogue(ELSEWHERE, term("absent", 200));

    for (Vocabulary geneList : List.of(byTerms, byCatalogue)) {
      assertThat(only(geneList, range(0, 4)).novelty()).isEqualTo(Novelty.UNDECIDED);
      assertThat(name(geneList, Optional.of(Background.NETWORK), range(0, 4)).complexes())
          .extracting(ComplexName::novelty)
          .containsExactly(Novelty.NEW);
    }
  }

  @Test
  void aComplexThatMayBeChanceIsNotNew() {
    Names names = name(catalogue(ELSEWHERE), Optional.empty(), range(0, 4), range(4, 8));

    assertThat(names.newOnlyIf(number -> number == 1).complexes())
        .extracting(ComplexName::novelty)
        .containsExactly(Novelty.NEW, Novelty.UNDECIDED);
  }

  @Test
  void aGeneListsThemeIsFoundAgainstTheGenomeUnlessTheUserChoosesOtherwise() {
    Vocabulary theme = terms(term("immunity", 300, range(0, 90)));

    Names suited = name(theme, Optional.empty(), range(0, 6));
    Names chosen = name(theme, Optional.of(Background.NETWORK), range(0, 6));

    assertThat(suited.sources())
        .containsExactly(new Names.Source(Citation.of("sets"), NODES, GENOME));
    assertThat(suited.complexes().get(0).text()).isEqualTo("immunity");
    assertThat(chosen.complexes().get(0).isNamed()).isFalse();
  }

  @Test
  void choosingTheNetworkAsBackgroundMakesNoPathwayNew() {
    Vocabulary theme = catalogue(ELSEWHERE).and(terms(term("immunity", 300, range(0, 90))));

    Names names = name(theme, Optional.of(Background.NETWORK), range(0, 6));

    assertThat(names.complexes().get(0).novelty()).isEqualTo(Novelty.KNOWN_FUNCTION);
  }

  @Test
  void anInteractomeIsItsOwnBackground() {
    Names names = name(geneSets(3 * NODES, Set.of(), Set.of()), Optional.empty(), range(0, 6));

    assertThat(names.background()).isEqualTo(Background.NETWORK);
  }

  @Test
  void termsOfStringAppNameTheirOwnGroupAndPublicationsDoNot() {
    List<Integer> nodes = List.of(0, 1, 2, 3);
    Vocabulary given =
        Vocabulary.of(
            Citation.of("STRING"),
            List.of(
                new GroupTerm(1, "PMID:1", "(2020) A paper", "Reference publications", 0, 4, nodes),
                new GroupTerm(1, "GO:1", "SNARE complex", "GO Cellular Component", 1e-6, 48, nodes),
                new GroupTerm(
                    2, "GO:2", "Doubtful", "GO Biological Process", 0.2, 0, List.of(4, 5, 6))));

    assertThat(texts(given, range(0, 4), range(4, 7))).containsExactly("SNARE complex", "");
  }

  @ParameterizedTest
  @CsvSource({
    "DNA repair (GO:0006281), DNA repair",
    "Translation Homo sapiens R-HSA-72766, Translation",
    "GOBP_DNA_REPAIR, DNA REPAIR",
    "my_set, my_set"
  })
  void theMarksOfACollectionAreNoPartOfAName(String written, String shown) {
    assertThat(only(terms(term(written, 9, range(0, 5))), range(0, 5)).text()).isEqualTo(shown);
  }

  private static ComplexName only(Vocabulary vocabulary, int... members) {
    return name(vocabulary, Optional.empty(), members).complexes().get(0);
  }

  private static List<String> texts(Vocabulary vocabulary, int[]... complexes) {
    return name(vocabulary, Optional.empty(), complexes).complexes().stream()
        .map(ComplexName::text)
        .toList();
  }

  private static Names name(
      Vocabulary vocabulary, Optional<Background> background, int[]... complexes) {
    List<Prediction> predictions =
        IntStream.range(0, complexes.length)
            .mapToObj(i -> new Prediction(i + 1, complexes[i], new int[0]))
            .toList();
    return ComplexNamer.name(predictions, NODES, vocabulary, background);
  }

  private static Vocabulary catalogue(Term... complexes) {
    Vocabulary.Catalogue catalogue =
        new Vocabulary.Catalogue(Citation.of("catalogue"), List.of(complexes));
    return new Vocabulary(List.of(catalogue), List.of(), List.of());
  }

  private static Vocabulary terms(Term... terms) {
    return geneSets(GENOME, Set.of(), Set.of(), terms);
  }

  private static Vocabulary geneSets(
      int proteins, Set<String> complexIds, Set<Integer> unidentified, Term... terms) {
    List<Term> all = new ArrayList<>(List.of(terms));
    all.add(term("anything", proteins, range(0, NODES)));
    Terms source = new Terms("terms", all, proteins - NODES, new Match(proteins, NODES, NODES));
    return new Vocabulary(
        List.of(),
        List.of(new Vocabulary.GeneSets(Citation.of("sets"), source, complexIds, unidentified)),
        List.of());
  }

  private static Term term(String name, int size, int... nodes) {
    return new Term(name + " id", name, size, nodes);
  }

  private static int[] window(Random random, int size) {
    int first = random.nextInt(NODES - size);
    return range(first, first + size);
  }

  private static int[] range(int from, int to) {
    return IntStream.range(from, to).toArray();
  }
}
