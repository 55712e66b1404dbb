package corestar.io.download;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import corestar.analysis.Version;
import corestar.run.Monitor;
import corestar.run.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.ssl.SSLException;

/**
 * One download. A connection cannot be interrupted, so it has a thread of its own, and the caller's
 * thread shows the progress and gives up on it when cancelled or out of time.
 */
final class Transfer {
  private static final int MOST_REDIRECTS = 8;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final int POLL_MILLIS = 50;
  private static final String CUT = "the connection was cut before the end of the file";

  private final Download download;
  private final DownloadSettings settings;
  private final Limits limits;
  private final AtomicLong received = new AtomicLong();
  private volatile long length = -1;

  /**
   * When a download is given up.
   *
   * @param silence the longest wait for a connection or for the next bytes
   */
  record Limits(Duration silence, Duration total, long bytes) {
    static final Limits STANDARD =
        new Limits(Duration.ofSeconds(30), Duration.ofMinutes(20), 300_000_000);
  }

  Transfer(Download download, DownloadSettings settings, Limits limits) {
    this.download = download;
    this.settings = settings;
    this.limits = limits;
  }

  static boolean isWebAddress(URI address) {
    return address.getHost() != null
        && address.getPort() <= 0xffff
        && ("https".equals(address.getScheme()) || "http".equals(address.getScheme()));
  }

  /**
   * Copies the file. The caller must close the stream, which also ends an abandoned transfer.
   *
   * @return when the file was last changed, if the server says so
   * @throws IOException with the cause in the user's words
   */
  Optional<Instant> copyTo(OutputStream out, Monitor monitor) throws IOException {
    FutureTask<Optional<Instant>> task = new FutureTask<>(() -> follow(download.address(), out));
    Thread thread = new Thread(task, "CoreStar download");
    thread.setDaemon(true);
    thread.start();
    long start = System.nanoTime();
    try {
      while (System.nanoTime() - start < limits.total().toNanos()) {
        double fraction = length > 0 ? (double) received.get() / length : Double.NaN;
        monitor.show(Progress.of("Downloading " + download.title(), fraction));
        if (monitor.isCancelled()) {
          throw new CancellationException();
        }
        try {
          return task.get(POLL_MILLIS, MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          // Time to look at the monitor again.
        }
      }
      throw new IOException("it was not done in " + limits.total().toSeconds() + " s");
    } catch (ExecutionException e) {
      throw new IOException(inUsersWords(e.getCause() == null ? e : e.getCause()), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      task.cancel(true);
    }
  }

  /** Java follows no redirect from one protocol to another, and the publishers use such. */
  private Optional<Instant> follow(URI first, OutputStream out) throws IOException {
    URI address = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      HttpURLConnection connection = open(address);
      try {
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
          copyBody(connection, out);
          return Optional.of(connection.getLastModified())
              .filter(t -> t > 0)
              .map(Instant::ofEpochMilli);
        }
        String location = connection.getHeaderField("Location");
        if (!REDIRECTS.contains(status) || location == null) {
          throw new IOException(refusal(status));
        }
        address = redirected(address, location);
      } finally {
        connection.disconnect();
      }
    }
    throw new IOException("the server redirects without end");
  }

  /** A download that began encrypted stays so. */
  static URI redirected(URI from, String location) throws IOException {
    try {
      URI to = from.resolve(new URI(location));
      if (!isWebAddress(to)) {
        throw new IOException("the server redirects to something that is not a web address");
      }
      return from.getScheme().equals("https")
          ? new URI(to.toString().replaceFirst("^http:", "https:"))
          : to;
    } catch (URISyntaxException e) {
      throw new IOException("the server redirects to a malformed address", e);
    }
  }

  private HttpURLConnection open(URI address) throws IOException {
    Optional<ProxyChoice> proxy = ProxyChoice.of(address, settings);
    HttpURLConnection connection =
        proxy.isPresent()
            ? proxy.get().open(address)
            : (HttpURLConnection) address.toURL().openConnection();
    connection.setInstanceFollowRedirects(false);
    connection.setUseCaches(false);
    connection.setConnectTimeout((int) limits.silence().toMillis());
    connection.setReadTimeout((int) limits.silence().toMillis());
    connection.setRequestProperty("User-Agent", "CoreStar/" + Version.current());
    connection.setRequestProperty("Accept", "*/*");
    return connection;
  }

  private void copyBody(HttpURLConnection connection, OutputStream out) throws IOException {
    length = connection.getContentLengthLong();
    requireWithinLimit(length);
    byte[] buffer = new byte[1 << 16];
    byte last = 0;
    try (InputStream in = connection.getInputStream()) {
      for (int count; (count = read(in, buffer)) > 0; ) {
        requireWithinLimit(received.addAndGet(count));
        out.write(buffer, 0, count);
        last = buffer[count - 1];
      }
    }
    // Without a length, a cut shows in gzip's checksum, and in plain text only as half a line.
    // A web page need not end its last line, and gets a better message from its reader.
    boolean isPacked = download.address().getPath().endsWith(".gz");
    if (length < 0 ? !isPacked && last != '\n' && last != '>' : received.get() < length) {
      throw new IOException(CUT);
    }
  }

  private static int read(InputStream in, byte[] buffer) throws IOException {
    try {
      return in.read(buffer);
    } catch (SocketTimeoutException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException(CUT, e);
    }
  }

  private void requireWithinLimit(long bytes) throws IOException {
    if (bytes > limits.bytes()) {
      throw new IOException("the file is past the limit of " + limits.bytes() / 1_000_000 + " MB");
    }
  }

  private static String refusal(int status) {
    return switch (status) {
      case HttpURLConnection.HTTP_NOT_FOUND -> "the server has no such file (HTTP 404)";
      case HttpURLConnection.HTTP_PROXY_AUTH -> "the proxy wants a valid login (HTTP 407)";
      case -1 -> "the answer is not HTTP";
      default -> "the server answered with HTTP " + status;
    };
  }

  private String inUsersWords(Throwable problem) {
    if (problem instanceof SocketTimeoutException) {
      return "the server was silent for " + limits.silence().toSeconds() + " s";
    }
    if (problem instanceof UnknownHostException || problem instanceof ConnectException) {
      return "the server cannot be reached; check the connection and the proxy settings";
    }
    if (problem instanceof SSLException || problem instanceof SocketException) {
      return "the connection failed (" + problem.getMessage() + ")";
    }
    return String.valueOf(problem.getMessage());
  }
}
