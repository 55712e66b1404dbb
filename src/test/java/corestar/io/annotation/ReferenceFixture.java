package corestar.io.annotation;

import static java.nio.charset.StandardCharsets.UTF_8;

import corestar.analysis.Analysis;
import corestar.analysis.Input;
import corestar.analysis.Option;
import corestar.analysis.Request;
import corestar.graph.Network;
import corestar.io.ReferenceReader;
import corestar.run.Monitor;
import corestar.testing.Samples;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Writes synthetic reference files and reads them for a network of the nodes YA1 to YA9. */
record ReferenceFixture(Path folder) {
  static final Network NETWORK =
      Samples.network("YA1", "YA2", "YA3", "YA4", "YA5", "YA6", "YA7", "YA8", "YA9");

  String file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  String file(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Input read(Map<Option, String> options) {
    return read(NETWORK, options, NodeColumns.NONE);
  }

  static Input read(Network network, Map<Option, String> options, NodeColumns columns) {
    boolean star =
        options.containsKey(Option.ESSENTIAL) || options.containsKey(Option.ESSENTIAL_COLUMN);
    Request request = new Request(star ? Analysis.STAR : Analysis.SPLIT, options, Option::flag);
    return ReferenceReader.read(request, Input.of(network), columns, Monitor.NONE);
  }
}
