package corestar.figure;

import static corestar.figure.Subjects.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import corestar.figure.layout.Layout;
import corestar.figure.scene.Presentation;
import corestar.figure.settings.FigureSetting;
import corestar.graph.Network;
import corestar.testing.Samples;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class FigureFormatTest {
  private static final Network KITE = Samples.network("a b", "b c", "c p", "p q");
  private static final List<String> NAMES =
      List.of("<script>&amp;", "]]>\"'(\\", "α\u0000\ud800β", "x".repeat(500), "蛋白");

  @Test
  void namesStayTextInSvg() throws Exception {
    byte[] file = figure(NAMES).bytes(FigureFormat.SVG);
    Element svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(file))
            .getDocumentElement();
    assertThat(svg.getAttribute("width")).isEqualTo("85mm");
    assertThat(svg.getTextContent().lines())
        .contains("<script>&amp;", "]]>\"'(\\", "α  β", "x".repeat(60) + "…", "蛋白");
  }

  @Test
  void aPdfHasTheWidthOfTheColumnAndLiveTextInAnEmbeddedFont() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(figure(NAMES).bytes(FigureFormat.PDF))) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(240.9f, within(0.1f));
      assertThat(new PDFTextStripper().getText(pdf)).contains("<script>&amp;", "α  β", "Title");
      PDResources resources = pdf.getPage(0).getResources();
      assertThat(resources.getFontNames()).hasSize(1);
      for (COSName font : resources.getFontNames()) {
        assertThat(resources.getFont(font).isEmbedded()).isTrue();
      }
    }
  }

  @Test
  void aPngStatesItsResolutionAndLooksLikeThePdf() throws IOException {
    Figure figure = figure(KITE.names());
    byte[] file = figure.bytes(FigureFormat.PNG);
    int resolution = new String(file, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4;
    assertThat(ByteBuffer.wrap(file).getInt(resolution) * 0.0254).isCloseTo(600, within(0.1));
    BufferedImage png = ImageIO.read(new ByteArrayInputStream(file));
    try (PDDocument pdf = Loader.loadPDF(figure.bytes(FigureFormat.PDF))) {
      BufferedImage printed = new PDFRenderer(pdf).renderImageWithDPI(0, 600);
      int dark = 0;
      int different = 0;
      for (int y = 0; y < png.getHeight() - 1; y++) {
        for (int x = 0; x < png.getWidth() - 1; x++) {
          int green = png.getRGB(x, y) >> 8 & 255;
          dark += green < 128 ? 1 : 0;
          different += Math.abs(green - (printed.getRGB(x, y) >> 8 & 255)) > 128 ? 1 : 0;
        }
      }
      assertThat(dark).isGreaterThan(20_000);
      assertThat(different).isLessThan(dark / 20);
    }
  }

  @Test
  void aTiffIsCompressedAndStatesTheChosenResolution() throws IOException {
    Figure figure =
        Figure.ofClusters(
            Subjects.cliques(1, 3, 0),
            Subjects.whole(1),
            PLAIN.with(FigureSetting.RESOLUTION, "300"));
    ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
    reader.setInput(
        new MemoryCacheImageInputStream(
            new ByteArrayInputStream(figure.bytes(FigureFormat.of(Path.of("a.TIF"))))));
    TIFFDirectory fields = TIFFDirectory.createFromMetadata(reader.getImageMetadata(0));
    assertThat(fields.getTIFFField(BaselineTIFFTagSet.TAG_X_RESOLUTION).getAsDouble(0))
        .isEqualTo(300);
    assertThat(fields.getTIFFField(BaselineTIFFTagSet.TAG_COMPRESSION).getAsInt(0))
        .isEqualTo(BaselineTIFFTagSet.COMPRESSION_LZW);
    assertThat(reader.getWidth(0)).isEqualTo((int) (85 / 25.4 * 300));
    assertThat(figure.warnings(FigureFormat.TIFF)).isEmpty();
  }

  @Test
  void aResolutionThatCannotBeKeptGetsAWarning() {
    Presentation huge =
        PLAIN.with(FigureSetting.RESOLUTION, "2400").with(FigureSetting.WIDTH, "1000");
    Figure figure = Figure.ofClusters(Subjects.cliques(1, 3, 0), Subjects.whole(1), huge);
    assertThat(figure.warnings(FigureFormat.PNG))
        .singleElement()
        .asString()
        .contains("dots an inch");
    assertThat(figure.warnings(FigureFormat.PDF)).isEmpty();
  }

  @Test
  void aPreviewFitsItsRoomAndKeepsTheShapeOfThePage() {
    Figure figure = figure(KITE.names());
    BufferedImage preview = figure.preview(200, 1000);
    assertThat(preview.getWidth()).isBetween(199, 200);
    assertThat((double) preview.getHeight())
        .isCloseTo(200 * figure.height() / figure.width(), within(1.0));
  }

  @Test
  void hebrewRunsFromTheRightInAPdf() throws IOException {
    List<TextPosition> letters = new ArrayList<>();
    PDFTextStripper stripper =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition letter) {
            letters.add(letter);
          }
        };
    try (PDDocument pdf =
        Loader.loadPDF(
            figure(List.of("x אבג (דה) 12", "b", "c", "p", "q")).bytes(FigureFormat.PDF))) {
      stripper.getText(pdf);
    }
    assertThat(String.join("", letters.stream().map(TextPosition::getUnicode).toList()))
        .contains("x ", "גבא", "הד")
        .doesNotContain("אב", "דה", "21");
  }

  @Test
  void aScriptWithoutAFontGetsAWarningExceptInSvg() {
    String unassigned = Character.toString(0x50000);
    Figure figure = figure(List.of("a" + unassigned, "b", "c", "p", "q"));
    assertThat(figure.warnings(FigureFormat.PDF))
        .singleElement()
        .asString()
        .contains("no font", unassigned);
    assertThat(figure.warnings(FigureFormat.SVG)).isEmpty();
    assertThat(figure(List.of("αβ", "жи", "אב", "p", "q")).warnings(FigureFormat.PNG)).isEmpty();
  }

  @Test
  void theFilesAreTheSameEachTimeAndInEveryLocale() {
    Locale before = Locale.getDefault();
    try {
      for (FigureFormat format : List.of(FigureFormat.SVG, FigureFormat.PDF)) {
        byte[] expected = figure(KITE.names()).bytes(format);
        for (String tag : List.of("de-DE", "ar-EG", "tr-TR")) {
          Locale.setDefault(Locale.forLanguageTag(tag));
          assertThat(figure(KITE.names()).bytes(format)).isEqualTo(expected);
        }
        Locale.setDefault(before);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  private static Figure figure(List<String> labels) {
    var cluster = Subjects.complex(1, new int[] {0, 1, 2}, new int[] {3}, "", 0.01);
    var subject = Subjects.unedited(KITE.pairs(), labels, List.of(cluster));
    return Figure.ofNetwork(subject, Layout.of(subject), PLAIN.with(FigureSetting.WIDTH, "85"));
  }
}
