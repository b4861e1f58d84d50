package org.formfactor.cli.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.formfactor.cli.shell.NoResultException;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleInsets;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A finished chart, and the files that it can become. */
public final class Picture {
  static final Font TITLE_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 17);
  static final Font LABEL_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 15);
  static final Font SMALL_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  static final Color INK = new Color(0x222222);

  private static final int WIDTH = 800;
  private static final int HEIGHT = 500;
  private static final int PNG_MAGNIFICATION = 2;

  /** The file formats. */
  public enum Format {
    SVG,
    PNG
  }

  private final JFreeChart chart;

  Picture(String title, XYPlot plot, boolean legend) {
    // Otherwise rotated labels would reach an SVG as outlines, which cannot be searched or edited.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(Color.GRAY);
    plot.setDomainGridlinePaint(new Color(0xe4e4e4));
    plot.setRangeGridlinePaint(new Color(0xe4e4e4));
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    this.chart = new JFreeChart(title, TITLE_FONT, plot, legend);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(8, 4, 4, 16));
  }

  JFreeChart chart() {
    return chart;
  }

  /** Starts Java's font system, which must happen before the first chart is made. */
  public static void loadFonts() {
    // On Linux it would leave a cache under ~/.java. It does without, if it cannot write there.
    String home = System.setProperty("user.home", "/dev/null");
    try {
      SMALL_FONT.getStringBounds("k", new FontRenderContext(null, true, true));
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new NoResultException(
          "plot needs fontconfig and a font, such as DejaVu Sans; Java found none: " + e, e);
    } finally {
      System.setProperty("user.home", home);
    }
  }

  public void write(Format format, OutputStream out) throws IOException {
    if (format == Format.SVG) {
      svg(out);
      return;
    }
    BufferedImage image =
        new BufferedImage(
            PNG_MAGNIFICATION * WIDTH, PNG_MAGNIFICATION * HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_MAGNIFICATION, PNG_MAGNIFICATION);
    chart.draw(graphics, new Rectangle(WIDTH, HEIGHT));
    graphics.dispose();
    png(image, out);
  }

  private static void png(RenderedImage image, OutputStream out) throws IOException {
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  private void svg(OutputStream out) throws IOException {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
    context.setComment(null);
    context.setPrecision(2);
    context.setImageHandler(new EmbeddedPng());
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
    chart.draw(graphics, new Rectangle(WIDTH, HEIGHT));
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
    // Batik's own writer names a DTD on the web, which some readers would try to fetch.
    StringWriter text = new StringWriter();
    try {
      Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
      transformer.transform(new DOMSource(root), new StreamResult(text));
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
    out.write((text + "\n").getBytes(UTF_8));
  }

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Batik's own encoder lives in a library that nothing else here needs. */
  private static final class EmbeddedPng extends ImageHandlerBase64Encoder {
    @Override
    public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
      try {
        png(image, out);
      } catch (IOException e) {
        throw new SVGGraphics2DIOException(e);
      }
    }
  }
}
