package corestar.io.download;

import corestar.evaluation.Ontology;
import corestar.io.annotation.GeneOntology;
import corestar.io.annotation.GeneOntology.Gene;
import corestar.io.annotation.GeneOntology.GoTerm;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The parsed ontology and annotations in binary form, which reads many times as fast as the
 * published files. It can always be made again from them, so a file of another format, from other
 * files or with a wrong checksum is simply not used.
 */
final class CompactOntology {
  /** To be raised with any change to this layout, or to what the readers of OBO and GAF keep. */
  private static final String FORMAT = "CoreStar GO, format 1, from ";

  private CompactOntology() {}

  /** The stamp identifies the files that the content was read from. */
  static byte[] pack(GeneOntology go, String stamp) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(packed)))) {
      out.writeUTF(FORMAT + stamp);
      out.writeUTF(go.release());
      out.writeInt(go.terms().size());
      for (int t = 0; t < go.terms().size(); t++) {
        GoTerm term = go.terms().get(t);
        out.writeUTF(term.id());
        out.writeUTF(term.name());
        out.writeBoolean(term.isProcess());
        writeInts(go.relations().isA()[t], out);
        writeInts(go.relations().partOf()[t], out);
      }
      out.writeInt(go.genes().size());
      for (Gene gene : go.genes()) {
        out.writeUTF(gene.symbol());
        writeTexts(gene.accessions(), out);
        writeTexts(gene.synonyms(), out);
        writeInts(gene.terms(), out);
      }
    }
    return packed.toByteArray();
  }

  static Optional<GeneOntology> read(String stamp, Path path) {
    try (InputStream packed = new BufferedInputStream(Files.newInputStream(path));
        InputStream unpacked = new GZIPInputStream(packed)) {
      // Unpacked whole, so that the checksum is verified before any count is believed.
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(unpacked.readAllBytes()));
      return in.readUTF().equals(FORMAT + stamp) ? Optional.of(content(in)) : Optional.empty();
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  private static GeneOntology content(DataInputStream in) throws IOException {
    String release = in.readUTF();
    int[][] isA = new int[in.readInt()][];
    int[][] partOf = new int[isA.length][];
    List<GoTerm> terms = new ArrayList<>();
    for (int t = 0; t < isA.length; t++) {
      terms.add(new GoTerm(in.readUTF(), in.readUTF(), in.readBoolean()));
      isA[t] = readInts(in);
      partOf[t] = readInts(in);
    }
    List<Gene> genes = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      genes.add(new Gene(in.readUTF(), readTexts(in), readTexts(in), readInts(in)));
    }
    return new GeneOntology(release, terms, new Ontology(isA, partOf), genes);
  }

  private static void writeInts(int[] values, DataOutputStream out) throws IOException {
    out.writeInt(values.length);
    for (int value : values) {
      out.writeInt(value);
    }
  }

  private static int[] readInts(DataInputStream in) throws IOException {
    int[] values = new int[in.readInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readInt();
    }
    return values;
  }

  private static void writeTexts(List<String> texts, DataOutputStream out) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      out.writeUTF(text);
    }
  }

  private static List<String> readTexts(DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      texts.add(in.readUTF());
    }
    return texts;
  }
}
