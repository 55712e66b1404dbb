package corestar.io.download;

import static corestar.io.download.LoopbackMirror.GAF;
import static corestar.io.download.LoopbackMirror.OBO;
import static corestar.io.download.LoopbackMirror.PORTAL;
import static corestar.io.download.LoopbackMirror.annotations;
import static corestar.io.download.LoopbackMirror.file;
import static corestar.io.download.LoopbackMirror.ontology;
import static corestar.io.download.LoopbackMirror.redirect;
import static corestar.io.download.LoopbackMirror.status;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.sun.net.httpserver.HttpHandler;
import corestar.evaluation.Prediction;
import corestar.graph.InputException;
import corestar.naming.ComplexName;
import corestar.naming.ComplexNamer;
import corestar.naming.Names;
import corestar.naming.Novelty;
import corestar.naming.Organism;
import corestar.naming.Vocabulary;
import corestar.run.Monitor;
import corestar.run.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AnnotationCacheTest {
  private static final Duration LONG = Duration.ofSeconds(60);
  private static final Duration SHORT = Duration.ofMillis(200);
  private static final List<Prediction> COMPLEXES =
      List.of(
          new Prediction(1, new int[] {0, 1, 2, 3}, new int[] {4}),
          new Prediction(2, new int[] {10, 11, 12, 13}, new int[0]));

  private final LoopbackMirror mirror = new LoopbackMirror();
  private final Properties preferences = new Properties();
  private final List<String> warnings = new ArrayList<>();
  private Transfer.Limits limits = new Transfer.Limits(LONG, LONG, 1_000_000);
  private List<List<String>> identifiers = nodes("G", 0);
  private Monitor monitor = Monitor.NONE;

  @TempDir Path folder;

  @BeforeEach
  void useTheMirror() {
    preferences.setProperty("corestar.mirror", mirror.address());
    preferences.setProperty("corestar.cache", folder.toString());
  }

  @AfterEach
  void stopTheMirror() {
    mirror.close();
  }

  @Test
  void downloadedFilesNameTheComplexesAndAreCited() {
    Names names = names(false);

    assertThat(names.complexes())
        .extracting(ComplexName::text)
        .containsExactly("Exocyst", "glycolysis");
    assertThat(names.complexes().get(0))
        .isEqualTo(
            new ComplexName(
                1,
                "Exocyst",
                "Complex Portal",
                "CPX-1",
                null,
                0.8,
                4,
                Novelty.EXTENDED,
                List.of(4)));
    assertThat(names.sources())
        .extracting(source -> source.citation().release())
        .containsExactly("2026-01-14", "2026-01-23, annotations of 2026-02-01");
    assertThat(names.sources())
        .allMatch(s -> s.citation().retrieved().matches("\\d{4}-\\d\\d-\\d\\d"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void onlyWhatWasAnnouncedIsAskedForAndOnlyOnce() {
    List<Download> announced = cache().missing(Organism.HUMAN, false);
    assertThat(mirror.requests()).isEmpty();

    Names first = names(false);

    assertThat(names(false)).isEqualTo(first);
    assertThat(mirror.requests())
        .containsExactly("GET /" + OBO, "GET /" + GAF, "GET /" + PORTAL)
        .isEqualTo(announced.stream().map(file -> "GET " + file.address().getPath()).toList());
    assertThat(cache().missing(Organism.HUMAN, false)).isEmpty();
    assertThat(cache().missing(Organism.HUMAN, true)).isEqualTo(announced);
  }

  @Test
  void aLaterRunDoesNotParseTheOntologyAgain() {
    names(false);
    List<String> stages = new ArrayList<>();
    monitor =
        new Monitor() {
          @Override
          public void show(Progress progress) {
            stages.add(progress.stage());
          }
        };

    names(false);

    assertThat(stages).containsExactly("Reading Complex Portal");
  }

  @Test
  void nodesMayGoByAccessionOrByAnOldSymbol() {
    Names bySymbol = names(false);

    for (List<List<String>> others : List.of(nodes("P", 10_000), nodes("OLD", 0))) {
      identifiers = others;
      assertThat(names(false)).isEqualTo(bySymbol);
    }
  }

  @Test
  void identifiersThatTheAnnotationsLackAreRefusedWithAnExample() {
    identifiers = nodes("ENSMUSP", 100);

    assertThatThrownBy(() -> names(false))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("none of the 20 nodes", "\"ENSMUSP100\"", "\"G0\"");
    assertThat(warnings).singleElement().asString().contains("Mus musculus");
  }

  @Test
  void redirectsAreFollowed() {
    mirror.serve(OBO, redirect(302, "moved/on"));
    mirror.serve("moved/on", redirect(308, mirror.address() + "/here"));
    mirror.serve("here", file(ontology("found")));

    assertThat(pathway(false)).isEqualTo("found");
  }

  static Stream<Arguments> failures() {
    byte[] gaf = annotations();
    byte[] half = Arrays.copyOf(gaf, gaf.length / 2);
    byte[] page = "\n<!DOCTYPE html><html>Please log in</html>".getBytes(UTF_8);
    return Stream.of(
        arguments(GAF, status(404), "no such file"),
        arguments(GAF, status(503), "HTTP 503"),
        arguments(GAF, redirect(301, GAF), "redirects without end"),
        arguments(GAF, redirect(302, "mailto:nobody"), "not a web address"),
        arguments(GAF, file(page), "a web page"),
        arguments(OBO, declaring(0, page), "a web page"),
        arguments(GAF, declaring(gaf.length, half), "connection was cut"),
        arguments(GAF, declaring(0, half), "truncated"),
        arguments(OBO, declaring(0, Arrays.copyOf(ontology("x"), 90)), "connection was cut"),
        arguments(GAF, file(ontology("x")), "this is not GAF"),
        arguments(GAF, file("!gaf-version: 2.2\n".getBytes(UTF_8)), "lists no proteins"),
        arguments(GAF, declaring(2_000_000, half), "limit of 1 MB"),
        arguments(GAF, declaring(0, new byte[1_100_000]), "limit of 1 MB"));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("failures")
  void aFailureGivesItsCauseTheAddressAndTheWayByHandAndLeavesNoFile(
      String name, HttpHandler handler, String cause) throws IOException {
    mirror.serve(name, handler);

    assertThatThrownBy(() -> names(false))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(cause, mirror.address() + "/" + name, "save it as " + cached(name))
        .hasMessageNotContaining(".part");
    assertThat(cachedNames()).noneMatch(left -> left.startsWith(name) || left.endsWith(".part"));
  }

  @Test
  void aFileSuppliedByHandIsUsed() throws IOException {
    names(false);
    Files.write(cached(OBO), ontology("supplied by hand"));
    Files.writeString(cached(PORTAL), LoopbackMirror.PORTAL_TEXT + "\n");

    Names names = names(false);

    assertThat(names.complexes().get(1).text()).isEqualTo("supplied by hand");
    assertThat(names.sources().get(0).citation().release()).isEmpty();
    assertThat(mirror.requests()).hasSize(3);
  }

  @Test
  void withoutComplexPortalTheNamesComeFromGoAndNothingIsNew() {
    mirror.serve(PORTAL, file("Service unavailable\n".getBytes(UTF_8)));

    Names names = names(false);

    assertThat(names.complexes())
        .extracting(ComplexName::novelty)
        .containsExactly(Novelty.UNDECIDED, Novelty.KNOWN_FUNCTION);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("not Complex Portal's table", "GO alone");
  }

  @Test
  void aRefreshReplacesTheFilesAndAFailedOneKeepsThem() {
    names(false);
    mirror.serve(OBO, file(ontology("renamed")));
    assertThat(pathway(false)).isEqualTo("glycolysis");
    assertThat(pathway(true)).isEqualTo("renamed");

    mirror.serve(OBO, status(500));

    assertThat(pathway(true)).isEqualTo("renamed");
    assertThat(warnings).singleElement().asString().contains("HTTP 500", "The copy of");
  }

  @Test
  void aDamagedCompactFileIsMadeAgainWithoutTheNetwork() throws IOException {
    Names first = names(false);
    byte[] compact = Files.readAllBytes(cached("go.compact"));
    compact[compact.length / 2] ^= 1;
    Files.write(cached("go.compact"), compact);

    assertThat(names(false)).isEqualTo(first);
    assertThat(mirror.requests()).hasSize(3);
  }

  @Test
  void aCancelEndsAStalledDownloadAndLeavesNothing() throws IOException {
    mirror.serve(OBO, stalling());
    monitor =
        new Monitor() {
          private boolean isHalfDone;

          @Override
          public void show(Progress progress) {
            isHalfDone = progress.fraction() == 0.5;
          }

          @Override
          public boolean isCancelled() {
            return isHalfDone;
          }
        };

    assertThatThrownBy(() -> names(false)).isInstanceOf(CancellationException.class);
    assertThat(cachedNames()).isEmpty();
  }

  @Test
  void aSilentOrSlowServerIsGivenUp() {
    mirror.serve(OBO, stalling());

    limits = new Transfer.Limits(SHORT, LONG, limits.bytes());
    assertThatThrownBy(() -> names(false)).hasMessageContaining("silent");
    limits = new Transfer.Limits(LONG, SHORT, limits.bytes());
    assertThatThrownBy(() -> names(false)).hasMessageContaining("not done in");
  }

  @Test
  void whatAKilledProcessLeftIsRemoved() throws IOException {
    Files.createDirectories(cached(""));
    Files.setLastModifiedTime(Files.createFile(cached("old.part")), FileTime.fromMillis(1000));
    Files.createFile(cached("running.part"));

    names(false);

    assertThat(cachedNames()).contains("running.part").doesNotContain("old.part");
  }

  @Test
  void aCacheThatCannotBeWrittenIsNamedAsTheCause() throws IOException {
    Files.createFile(folder.resolve("human"));

    assertThatThrownBy(() -> names(false)).hasMessageContaining("the cache cannot be written");
  }

  @Test
  void cytoscapesProxyCarriesTheRequestsWithItsLogin() {
    try (LoopbackMirror proxy = new LoopbackMirror()) {
      String login = "Basic " + base64("ada:example");
      proxy.serve(
          OBO,
          exchange -> {
            exchange.getResponseHeaders().set("Proxy-Authenticate", "Basic realm=\"test\"");
            boolean isLoggedIn =
                login.equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
            (isLoggedIn ? file(ontology("by proxy")) : status(407)).handle(exchange);
          });
      preferences.putAll(
          Map.of(
              "proxy.server.type", "http",
              "proxy.server", "127.0.0.1",
              "proxy.server.port", String.valueOf(proxy.port()),
              "proxy.server.userName", "ada",
              "proxy.server.password", base64("example")));

      assertThat(pathway(false)).isEqualTo("by proxy");
      assertThat(proxy.requests()).contains("GET " + mirror.address() + "/" + GAF);
      assertThat(mirror.requests()).isEmpty();
    }
  }

  /** A length of 0 sends the body in chunks, without a length. */
  private static HttpHandler declaring(int length, byte[] body) {
    return exchange -> {
      exchange.sendResponseHeaders(200, length);
      exchange.getResponseBody().write(body);
      exchange.getResponseBody().flush();
    };
  }

  private HttpHandler stalling() {
    return exchange -> {
      declaring(20, new byte[10]).handle(exchange);
      mirror.awaitClose();
    };
  }

  private AnnotationCache cache() {
    return new AnnotationCache(
        new DownloadSettings(preferences, new Properties(), Map.of()), limits);
  }

  private Names names(boolean refresh) {
    Vocabulary vocabulary =
        cache().load(Organism.HUMAN, refresh, identifiers, monitor, warnings::add);
    return ComplexNamer.name(COMPLEXES, identifiers.size(), vocabulary, Optional.empty());
  }

  private String pathway(boolean refresh) {
    return names(refresh).complexes().get(1).text();
  }

  private Path cached(String name) {
    return folder.resolve("human").resolve(name);
  }

  private List<String> cachedNames() throws IOException {
    try (Stream<Path> files = Files.list(cached(""))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  private static List<List<String>> nodes(String prefix, int first) {
    return IntStream.range(first, first + 20).mapToObj(number -> List.of(prefix + number)).toList();
  }

  private static String base64(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
  }
}
