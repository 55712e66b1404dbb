package corestar.figure.canvas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Plain SVG 1.1 with live text and named groups, as drawing programs like to open it. */
public final class SvgCanvas implements Canvas {
  /** Some readers refuse very long attributes. */
  private static final int POINTS_PER_PATH = 1000;

  private final StringBuilder svg = new StringBuilder();

  private SvgCanvas() {}

  public static byte[] svg(Page page) {
    SvgCanvas canvas = new SvgCanvas();
    page.drawing().accept(canvas);
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%smm" height="%smm" viewBox="0 0 %s %s" \
        font-family="Helvetica, Arial, sans-serif">
        <title>%s</title>
        %s</svg>
        """
        .formatted(
            number(page.width() / Page.POINTS_PER_MM),
            number(page.height() / Page.POINTS_PER_MM),
            number(page.width()),
            number(page.height()),
            escaped(Text.plain(page.title())),
            canvas.svg)
        .getBytes(UTF_8);
  }

  @Override
  public void layer(String name, Place shift, double scale, Runnable content) {
    String transform = "translate(" + pair(shift) + ") scale(" + (float) scale + ")";
    (name.isEmpty() ? open("g") : open("g").with("id", name)).with("transform", transform);
    svg.append(">\n");
    content.run();
    svg.append("</g>\n");
  }

  @Override
  public void polygon(List<Place> corners, Color fill, Pen outline) {
    String points = String.join(" ", corners.stream().map(SvgCanvas::pair).toList());
    open("polygon").with("points", points).paint("fill", fill).stroke(outline).close();
  }

  @Override
  public void lines(List<Place> ends, Pen pen) {
    for (int from = 0; from < ends.size(); from += POINTS_PER_PATH) {
      StringBuilder path = new StringBuilder();
      for (int i = from; i < Math.min(ends.size(), from + POINTS_PER_PATH); i++) {
        path.append(i % 2 == 0 ? 'M' : 'L').append(pair(ends.get(i)));
      }
      open("path").with("d", path).with("fill", "none").stroke(pen).close();
    }
  }

  @Override
  public void pill(Box box, Color fill, Pen outline) {
    String radius = number(box.height() / 2);
    if (box.width() == box.height()) {
      open("circle").with("cx", number(box.middle().x())).with("cy", number(box.middle().y()));
      with("r", radius);
    } else {
      open("rect").with("x", number(box.corner().x())).with("y", number(box.corner().y()));
      with("width", number(box.width())).with("height", number(box.height())).with("rx", radius);
    }
    paint("fill", fill).stroke(outline).close();
  }

  @Override
  public void text(Text text) {
    open("text").with("x", number(text.at().x())).with("y", number(text.at().y()));
    with("font-size", number(text.size())).paint("fill", text.colour());
    if (text.bold()) {
      with("font-weight", "bold");
    }
    if (text.anchor() != Text.Anchor.START) {
      with("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT));
    }
    svg.append('>').append(escaped(text.content())).append("</text>\n");
  }

  private SvgCanvas stroke(Pen pen) {
    if (pen.width() > 0) {
      paint("stroke", pen.colour()).with("stroke-width", number(pen.width()));
    }
    return pen.dash() > 0 ? with("stroke-dasharray", number(pen.dash())) : this;
  }

  private SvgCanvas open(String element) {
    svg.append('<').append(element);
    return this;
  }

  private SvgCanvas with(String attribute, CharSequence value) {
    svg.append(' ').append(attribute).append("=\"").append(value).append('"');
    return this;
  }

  private SvgCanvas paint(String attribute, Color colour) {
    with(attribute, "#" + HexFormat.of().toHexDigits(colour.getRGB(), 6));
    return colour.getAlpha() == 255
        ? this
        : with(attribute + "-opacity", number(colour.getAlpha() / 255.0));
  }

  private void close() {
    svg.append("/>\n");
  }

  private static String pair(Place point) {
    return number(point.x()) + "," + number(point.y());
  }

  /** To a hundredth. A large figure has a hundred thousand numbers, so this avoids BigDecimal. */
  private static String number(double value) {
    long hundredths = Math.round(100 * value);
    long fraction = Math.abs(hundredths % 100);
    StringBuilder digits =
        new StringBuilder(hundredths < 0 ? "-" : "").append(Math.abs(hundredths / 100));
    if (fraction > 0) {
      digits.append('.').append(fraction / 10);
    }
    return (fraction % 10 > 0 ? digits.append(fraction % 10) : digits).toString();
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
