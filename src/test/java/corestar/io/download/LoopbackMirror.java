package corestar.io.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;

/**
 * A server on loopback with synthetic human annotations in the published formats. The genes G0 to
 * G199 have the accessions P10000 to P10199. G0 to G3 are a complex, and G10 to G15 a pathway.
 */
public final class LoopbackMirror implements AutoCloseable {
  static final String OBO = "go-basic.obo";
  static final String GAF = "HUMAN-uniprot.gaf.gz";
  static final String PORTAL = "9606.tsv";

  static final String PORTAL_TEXT =
      """
      #Complex ac\tRecommended name\tIdentifiers (and stoichiometry) of molecules in complex\tExpanded participant list
      CPX-1\tExocyst\tCPX-2(1)|P10003(1)\tP10000(1)|P10001-2(1)|[P10002,P10199](0)|P10003-PRO_0000001(2)|CHEBI:29105(1)
      """;

  private final HttpServer server;
  private final Map<String, HttpHandler> handlers = new ConcurrentHashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  public LoopbackMirror() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    serve(OBO, file(ontology("glycolysis")));
    serve(GAF, file(annotations()));
    serve(PORTAL, file(PORTAL_TEXT.getBytes(UTF_8)));
    server.createContext("/", this::answer);
    server.start();
  }

  /** For the setting corestar.mirror. */
  public String address() {
    return "http://127.0.0.1:" + port();
  }

  int port() {
    return server.getAddress().getPort();
  }

  /** Each as its method and its target. */
  public List<String> requests() {
    return List.copyOf(requests);
  }

  void serve(String name, HttpHandler handler) {
    handlers.put("/" + name, handler);
  }

  static HttpHandler file(byte[] content) {
    return exchange -> {
      exchange.getResponseHeaders().set("Last-Modified", "Wed, 14 Jan 2026 10:00:00 GMT");
      exchange.sendResponseHeaders(200, content.length);
      exchange.getResponseBody().write(content);
    };
  }

  static HttpHandler status(int code) {
    return exchange -> exchange.sendResponseHeaders(code, -1);
  }

  static HttpHandler redirect(int code, String location) {
    return exchange -> {
      exchange.getResponseHeaders().set("Location", location);
      exchange.sendResponseHeaders(code, -1);
    };
  }

  static byte[] ontology(String pathway) {
    return """
        format-version: 1.2
        data-version: releases/2026-01-23

        [Term]
        id: GO:0000001
        name: metabolism
        namespace: biological_process

        [Term]
        id: GO:0000002
        name: %s
        namespace: biological_process
        is_a: GO:0000001 ! metabolism
        """
        .formatted(pathway)
        .getBytes(UTF_8);
  }

  static byte[] annotations() {
    String row =
        "UniProtKB\tP%d\tG%d\tinvolved_in\tGO:000000%d\tPMID:1\tIDA\t\tP\t\tOLD%d\tprotein\ttaxon:9606\n";
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write("!gaf-version: 2.2\n!date-generated: 2026-02-01T10:00\n".getBytes(UTF_8));
      for (int gene = 0; gene < 200; gene++) {
        int term = gene >= 10 && gene <= 15 ? 2 : 1;
        out.write(row.formatted(10_000 + gene, gene, term, gene).getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** Keeps a handler from going on. */
  void awaitClose() {
    closed.join();
  }

  @Override
  public void close() {
    closed.complete(true);
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    requests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
    handlers.getOrDefault(exchange.getRequestURI().getPath(), status(404)).handle(exchange);
    exchange.close();
  }
}
