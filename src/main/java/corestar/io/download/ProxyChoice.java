package corestar.io.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The proxy that the user has set for an address.
 *
 * @param user empty if it needs no login
 */
record ProxyChoice(Proxy proxy, String user, String password) {
  /**
   * Cytoscape's preferences go first, then Java's properties, then the variables that curl reads.
   *
   * @return empty to leave the choice to Java
   */
  static Optional<ProxyChoice> of(URI address, DownloadSettings settings) throws IOException {
    try {
      String type = settings.preference("proxy.server.type").orElse("direct");
      if (!type.equals("direct") && settings.preference("proxy.server").isPresent()) {
        return Optional.of(fromPreferences(type, settings));
      }
      Optional<String> variable =
          variable(address.getScheme() + "_proxy", settings)
              .or(() -> variable("all_proxy", settings));
      return variable.isEmpty() || isLeftToJava(address, settings)
          ? Optional.empty()
          : Optional.of(fromVariable(variable.get()));
    } catch (URISyntaxException | IllegalArgumentException e) {
      // The setting may hold a password, so it is not quoted.
      throw new IOException("the proxy setting is not a host with a port", e);
    }
  }

  HttpURLConnection open(URI address) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection(proxy);
    if (!user.isEmpty()) {
      connection.setAuthenticator(
          new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
              return getRequestorType() == RequestorType.PROXY
                  ? new PasswordAuthentication(user, password.toCharArray())
                  : null;
            }
          });
    }
    return connection;
  }

  @Override
  public String toString() {
    return proxy.toString();
  }

  /** Cytoscape keeps the password in Base64. */
  private static ProxyChoice fromPreferences(String type, DownloadSettings settings) {
    String host = settings.preference("proxy.server").orElseThrow();
    int port = Integer.parseInt(settings.preference("proxy.server.port").orElse(""));
    String password = settings.preference("proxy.server.password").orElse("");
    return new ProxyChoice(
        proxy(type, host, port),
        settings.preference("proxy.server.userName").orElse(""),
        new String(Base64.getMimeDecoder().decode(password), UTF_8));
  }

  private static ProxyChoice fromVariable(String text) throws URISyntaxException {
    URI server = new URI(text.contains("://") ? text : "http://" + text).parseServerAuthority();
    int usualPort = server.getScheme().startsWith("socks") ? 1080 : 80;
    String[] login = Optional.ofNullable(server.getUserInfo()).orElse("").split(":", 2);
    return new ProxyChoice(
        proxy(
            server.getScheme(),
            server.getHost(),
            server.getPort() < 0 ? usualPort : server.getPort()),
        login[0],
        login.length > 1 ? login[1] : "");
  }

  private static Proxy proxy(String type, String host, int port) {
    return new Proxy(
        type.startsWith("socks") ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
        new InetSocketAddress(host, port));
  }

  private static boolean isLeftToJava(URI address, DownloadSettings settings) {
    String host = "." + address.getHost().toLowerCase(Locale.ROOT);
    String exempt = "localhost,127.0.0.1,[::1]," + variable("no_proxy", settings).orElse("");
    return Stream.of(address.getScheme() + ".proxyHost", "socksProxyHost")
            .anyMatch(settings.system()::containsKey)
        || Stream.of(exempt.toLowerCase(Locale.ROOT).split("[,\\s]+"))
            .anyMatch(d -> d.equals("*") || host.endsWith("." + d.replaceFirst("^\\*?\\.", "")));
  }

  private static Optional<String> variable(String name, DownloadSettings settings) {
    return settings.variable(name).or(() -> settings.variable(name.toUpperCase(Locale.ROOT)));
  }
}
