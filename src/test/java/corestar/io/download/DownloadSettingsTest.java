package corestar.io.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import corestar.graph.InputException;
import corestar.naming.Organism;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** These tests only work out addresses, and connect to none. */
class DownloadSettingsTest {
  private static final URI ADDRESS = URI.create("https://files.example.org/a.obo");

  private final Properties preferences = new Properties();
  private final Properties system = new Properties();

  @ParameterizedTest
  @CsvSource({
    "Linux, .cache/corestar",
    "Mac OS X, Library/Caches/CoreStar",
    "Windows 11, AppData/Local/CoreStar/Cache"
  })
  void theCacheIsWhereThePlatformKeepsCaches(String platform, String folder) {
    system.putAll(Map.of("os.name", platform, "user.home", "home"));

    assertThat(settings(Map.of()).cache()).isEqualTo(Path.of("home", folder).toAbsolutePath());
  }

  @Test
  void aPreferenceGoesBeforeAPropertyAndThatBeforeTheEnvironment() {
    DownloadSettings settings = settings(Map.of("CORESTAR_MIRROR", "http://localhost/a"));
    assertThat(settings.mirror()).contains(URI.create("http://localhost/a/"));
    system.setProperty("corestar.mirror", "http://localhost/b/");
    assertThat(settings.mirror()).contains(URI.create("http://localhost/b/"));
    preferences.setProperty("corestar.mirror", "http://localhost/c");
    assertThat(settings.mirror()).contains(URI.create("http://localhost/c/"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost:80", "file:///mirror", "http://a b"})
  void aMirrorThatIsNoWebAddressIsRefusedAndNotPassedOver(String mirror) {
    assertThatThrownBy(() -> settings(Map.of("CORESTAR_MIRROR", mirror)).mirror())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("corestar.mirror");
  }

  @ParameterizedTest
  @CsvSource({
    "YEAST, YEAST, 559292",
    "FLY, DROME, 7227",
    "WORM, CAEEL, 6239",
    "ECOLI, ECOLI, 83333"
  })
  void filesHaveTheirPublishersNames(Organism organism, String code, int taxon) {
    assertThat(PublishedFile.ANNOTATIONS.download(organism, Optional.empty()).address())
        .hasToString(
            "https://current.geneontology.org/annotations/gaf/" + code + "-uniprot.gaf.gz");
    assertThat(PublishedFile.COMPLEXES.fileName(organism)).isEqualTo(taxon + ".tsv");
  }

  @Test
  void aRedirectDoesNotDropEncryption() throws IOException {
    assertThat(Transfer.redirected(ADDRESS, "http://example.org/b"))
        .hasToString("https://example.org/b");
  }

  @Test
  void theProxyOfTheEnvironmentIsUsedExceptForExemptHosts() throws IOException {
    String proxy = "http://ada:ex%40mple@127.0.0.1:3128";
    Proxy expected = new Proxy(Proxy.Type.HTTP, new InetSocketAddress("127.0.0.1", 3128));

    assertThat(
            ProxyChoice.of(
                ADDRESS, settings(Map.of("HTTPS_PROXY", proxy, "no_proxy", "ample.org"))))
        .contains(new ProxyChoice(expected, "ada", "ex@mple"));
    assertThat(
            ProxyChoice.of(
                ADDRESS, settings(Map.of("https_proxy", proxy, "NO_PROXY", "a, .example.org"))))
        .isEmpty();
    assertThat(ProxyChoice.of(ADDRESS, settings(Map.of("http_proxy", proxy)))).isEmpty();
    system.setProperty("https.proxyHost", "127.0.0.1");
    assertThat(ProxyChoice.of(ADDRESS, settings(Map.of("https_proxy", proxy)))).isEmpty();
  }

  @Test
  void aBrokenProxySettingIsReportedWithoutItsPassword() {
    assertThatThrownBy(
            () ->
                ProxyChoice.of(
                    ADDRESS, settings(Map.of("https_proxy", "ada:example@127.0.0.1:port"))))
        .hasMessage("the proxy setting is not a host with a port");
  }

  private DownloadSettings settings(Map<String, String> environment) {
    return new DownloadSettings(preferences, system, environment);
  }
}
