package corestar.cytoscape.saved;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import corestar.analysis.Analysis;
import corestar.analysis.Request;
import corestar.analysis.report.CellType;
import corestar.analysis.report.ResultTable;
import corestar.complexes.Evidence;
import corestar.complexes.EvidenceLayer;
import corestar.graph.Graph;
import corestar.graph.Network;
import corestar.graph.ScoreDirection;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A session holds a result's records by the names of their components, so renaming or adding one
 * changes the format. Once a format is released, that takes a new number and a migration.
 */
class StoredFormatTest {
  private static final Path FORMAT = Path.of("src/test/resources/session-format-3.txt");
  private static final Path NOW = Path.of("target/session-format-3.txt");

  /** Those that {@link ResultJson} stores by way of plainer ones. */
  private static final Map<Class<?>, List<Class<?>>> CONVERTED =
      Map.of(
          Graph.class, List.of(),
          Network.class, List.of(Network.Cleaning.class, ScoreDirection.class),
          Evidence.class, List.of(EvidenceLayer.class),
          Request.class, List.of(Analysis.class),
          ResultTable.class, List.of(CellType.class));

  private final Map<Class<?>, String> described = new HashMap<>();

  @Test
  void theTypesThatASessionHoldsAreThoseOfFormatThree() throws IOException {
    visit(SavedResult.class);
    List<String> lines =
        described.values().stream().filter(line -> !line.isEmpty()).sorted().toList();
    Files.createDirectories(NOW.getParent());
    Files.write(NOW, lines);

    assertThat(lines)
        .as("If format 3 is not yet released, copy %s to %s", NOW, FORMAT)
        .containsExactlyElementsOf(Files.readAllLines(FORMAT));
  }

  private void visit(Type type) {
    if (type instanceof ParameterizedType generic) {
      Stream.of(generic.getActualTypeArguments()).forEach(this::visit);
    } else if (type instanceof Class<?> array && array.isArray()) {
      visit(array.componentType());
    } else if (type instanceof Class<?> own
        && own.getName().startsWith("corestar.")
        && described.putIfAbsent(own, "") == null) {
      described.put(own, describe(own));
    }
  }

  private String describe(Class<?> type) {
    if (type.isEnum()) {
      return type.getSimpleName()
          + ": "
          + Stream.of(type.getEnumConstants())
              .map(it -> ((Enum<?>) it).name())
              .collect(joining(", "));
    }
    if (type.isRecord()) {
      Stream.of(type.getRecordComponents()).forEach(component -> visit(component.getGenericType()));
      return type.getSimpleName()
          + ": "
          + Stream.of(type.getRecordComponents())
              .map(
                  it ->
                      it.getGenericType().getTypeName().replaceAll("[\\w.]+[.$]", "")
                          + " "
                          + it.getName())
              .collect(joining(", "));
    }
    assertThat(type.isSealed() || CONVERTED.containsKey(type))
        .as("%s has a stored form", type)
        .isTrue();
    (type.isSealed() ? VariantJson.variantsOf(type) : CONVERTED.get(type).stream())
        .forEach(this::visit);
    return "";
  }
}
