package corestar;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import corestar.analysis.Analyses;
import corestar.analysis.EditingAnswer;
import corestar.analysis.ReleasedResults;
import corestar.analysis.Result;
import corestar.analysis.StarAnswer;
import corestar.analysis.Table;
import corestar.analysis.report.ClusterReport;
import corestar.analysis.report.ComplexesView;
import corestar.analysis.report.Hubs;
import corestar.io.ResultFolder;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  /** A package belongs to the longest of these names that it starts with. */
  private static final List<String> BOTTOM_TO_TOP =
      List.of(
          "numbers",
          "graph",
          "run",
          "mip",
          "editing",
          "certificate",
          "complexes",
          "centrality",
          "evaluation",
          "naming",
          "io.workbook",
          "io.text",
          "io.table",
          "io.network",
          "io.annotation",
          "analysis",
          "result",
          "analysis.request",
          "analysis.check",
          "analysis.run",
          "analysis.evaluate",
          "analysis.pipeline",
          "figure",
          "io",
          "api",
          "cli",
          "cytoscape");

  /** They were released in low packages, and are now views of the typed result above them. */
  private static final DescribedPredicate<JavaClass> RELEASED_VIEWS =
      belongToAnyOf(
          Analyses.class,
          Result.class,
          EditingAnswer.class,
          StarAnswer.class,
          ReleasedResults.class,
          ClusterReport.class,
          ComplexesView.class,
          Hubs.class);

  private static final Pattern TEST_CLASSES = Pattern.compile(".*/test[^/]*/corestar/.*");
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(location -> !location.matches(TEST_CLASSES))
          .importPackages("corestar");

  @Test
  void packagesUseOnlyThoseBelowThem() {
    assertThat(
            CODE.stream()
                .filter(RELEASED_VIEWS.negate())
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> CODE.contain(use.getTargetClass().getName()))
                .filter(use -> layer(use.getTargetClass()) > layer(use.getOriginClass())))
        .isEmpty();
  }

  private static int layer(JavaClass type) {
    return BOTTOM_TO_TOP.stream()
        .filter(name -> type.getName().startsWith("corestar." + name + "."))
        .max(Comparator.comparingInt(String::length))
        .map(BOTTOM_TO_TOP::indexOf)
        .orElseThrow(() -> new AssertionError(type.getName() + " is in no layer"));
  }

  @Test
  void noPackagesFormACycle() {
    slices()
        .matching("corestar.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(RELEASED_VIEWS, alwaysTrue())
        .check(CODE);
  }

  @Test
  void theReleasedViewsServeOnlyJavaPrograms() {
    noClasses()
        .that(DescribedPredicate.not(RELEASED_VIEWS))
        .and()
        .resideOutsideOfPackages("corestar.analysis.run")
        .and()
        .doNotBelongToAnyOf(ResultFolder.class)
        .should()
        .dependOnClassesThat(RELEASED_VIEWS)
        .check(CODE);
  }

  @Test
  void everyClassNameIsUsedOnce() {
    assertThat(
            CODE.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void frontEndsReadTypedTables() {
    noClasses()
        .that()
        .resideOutsideOfPackage("corestar.analysis")
        .should()
        .callMethod(Table.class, "rows")
        .orShould()
        .callMethod(Table.class, "columns")
        .check(CODE);
  }

  @ParameterizedTest
  @CsvSource({
    "com.sun.jna.., corestar.mip.scip..",
    "org.cytoscape.., corestar.cytoscape..",
    "org.osgi.., corestar.cytoscape..",
    "corestar.cli.., corestar.cli.."
  })
  void platformsStayInTheirOwnPackage(String platform, String home) {
    noClasses()
        .that()
        .resideOutsideOfPackage(home)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(platform)
        .check(CODE);
  }

  @Test
  void cytoscapeNeverLoadsScipInItsOwnProcess() {
    noClasses()
        .that()
        .resideOutsideOfPackages("corestar.api..", "corestar.cli..", "corestar.mip..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("corestar.mip.scip..")
        .check(CODE);
  }
}
