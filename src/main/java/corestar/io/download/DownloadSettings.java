package corestar.io.download;

import static corestar.io.text.TextFile.quote;

import corestar.graph.InputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/**
 * Where files come from and where they are kept.
 *
 * @param preferences the front end's own, which go before the other two
 * @param system Java's system properties
 */
record DownloadSettings(
    Properties preferences, Properties system, Map<String, String> environment) {
  private static final String MIRROR = "corestar.mirror";
  private static final String CACHE = "corestar.cache";

  /** A folder on a server that has all files under their published names. */
  Optional<URI> mirror() {
    return setting(MIRROR).map(DownloadSettings::folderAddress);
  }

  Path cache() {
    try {
      return setting(CACHE).map(Path::of).orElseGet(this::platformCache).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw new InputException("The setting " + CACHE + " is not the name of a folder", e);
    }
  }

  Optional<String> preference(String key) {
    return present(preferences.getProperty(key, ""));
  }

  Optional<String> variable(String name) {
    return present(environment.getOrDefault(name, ""));
  }

  private Optional<String> setting(String key) {
    return preference(key)
        .or(() -> present(system.getProperty(key, "")))
        .or(() -> variable(key.toUpperCase(Locale.ROOT).replace('.', '_')));
  }

  private Path platformCache() {
    Path home = Path.of(system.getProperty("user.home", ""));
    String platform = system.getProperty("os.name", "");
    if (platform.startsWith("Windows")) {
      Path local = variable("LOCALAPPDATA").map(Path::of).orElse(home.resolve("AppData/Local"));
      return local.resolve("CoreStar/Cache");
    }
    if (platform.startsWith("Mac")) {
      return home.resolve("Library/Caches/CoreStar");
    }
    return variable("XDG_CACHE_HOME")
        .map(Path::of)
        .filter(Path::isAbsolute)
        .orElse(home.resolve(".cache"))
        .resolve("corestar");
  }

  private static URI folderAddress(String text) {
    String refusal = "The setting %s must be an http or https address, not %s";
    try {
      URI address = new URI(text.endsWith("/") ? text : text + "/");
      if (!Transfer.isWebAddress(address)) {
        throw new InputException(refusal.formatted(MIRROR, quote(text)));
      }
      return address;
    } catch (URISyntaxException e) {
      throw new InputException(refusal.formatted(MIRROR, quote(text)), e);
    }
  }

  private static Optional<String> present(String value) {
    return Optional.of(value.strip()).filter(text -> !text.isEmpty());
  }
}
