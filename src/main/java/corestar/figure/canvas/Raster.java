package corestar.figure.canvas;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A page as a file of pixels that states its resolution, and so is printed at the right size. */
public record Raster(Page page, double dotsPerInch) {
  private static final double MOST_PIXELS = 30e6; // A journal's whole page, and 90 MB of memory.
  private static final double POINTS_PER_INCH = 72;
  private static final double METRES_PER_INCH = 0.0254;

  /** At the wanted resolution, or the highest that memory allows. */
  public static Raster of(Page page, double wanted) {
    double most = POINTS_PER_INCH * Math.sqrt(MOST_PIXELS / page.width() / page.height());
    return new Raster(page, Math.min(wanted, most));
  }

  public byte[] png() {
    String dotsPerMetre = Long.toString(Math.round(dotsPerInch / METRES_PER_INCH));
    IIOMetadataNode resolution = node("pHYs", "unitSpecifier", "meter");
    resolution.setAttribute("pixelsPerUnitXAxis", dotsPerMetre);
    resolution.setAttribute("pixelsPerUnitYAxis", dotsPerMetre);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    return write(writer, writer.getDefaultWriteParam(), resolution);
  }

  /** RGB without transparency, compressed by LZW, as journals ask. */
  public byte[] tiff() {
    String fraction = Math.round(100 * dotsPerInch) + "/100";
    IIOMetadataNode fields = new IIOMetadataNode("TIFFIFD");
    fields.appendChild(tiffField("282", "TIFFRational", fraction)); // XResolution
    fields.appendChild(tiffField("283", "TIFFRational", fraction)); // YResolution
    fields.appendChild(tiffField("296", "TIFFShort", "2")); // ResolutionUnit: the inch
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam compression = writer.getDefaultWriteParam();
    compression.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    compression.setCompressionType("LZW");
    return write(writer, compression, fields);
  }

  private byte[] write(ImageWriter writer, ImageWriteParam parameters, IIOMetadataNode resolution) {
    BufferedImage image = ImageCanvas.image(page, dotsPerInch / POINTS_PER_INCH);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // Left to itself, ImageIO would go through a temporary file.
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      IIOMetadata metadata =
          writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), parameters);
      IIOMetadataNode tree = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
      tree.appendChild(resolution);
      metadata.mergeTree(tree.getNodeName(), tree);
      writer.setOutput(stream);
      writer.write(null, new IIOImage(image, null, metadata), parameters);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  private static IIOMetadataNode tiffField(String tag, String type, String value) {
    IIOMetadataNode field = node("TIFFField", "number", tag);
    field.appendChild(new IIOMetadataNode(type + "s")).appendChild(node(type, "value", value));
    return field;
  }

  private static IIOMetadataNode node(String name, String attribute, String value) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    node.setAttribute(attribute, value);
    return node;
  }
}
