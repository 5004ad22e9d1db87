package org.fuzzyseg.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.option.Units;

/** Finds the pixel size, and the data bar, in the private fields of microscopes' TIFFs. */
final class InstrumentHeaders {
  /** The width of the image for which Zeiss gives the pixel size, whatever the real width. */
  private static final double ZEISS_WIDTH = 1024;

  private static final int TVIPS_PIXEL_SIZE = 2968;
  private static final int SIS_FIELDS = 60;
  private static final int SIS_CALIBRATION = 1;

  private InstrumentHeaders() {}

  static Optional<InstrumentHeader> find(Directory page) throws IOException {
    if (page.has(Tag.FEI_HELIOS) || page.has(Tag.FEI_SFEG)) {
      return Optional.of(fei(page));
    }
    if (page.has(Tag.FEI_XML)) {
      return Optional.of(feiXml(page.text(Tag.FEI_XML)));
    }
    if (page.has(Tag.ZEISS_SEM)) {
      return Optional.of(zeiss(page));
    }
    if (page.has(Tag.TESCAN)) {
      return Optional.of(tescan(page));
    }
    if (Double.isFinite(page.ratio(Tag.GATAN_X_SCALE)) && page.has(Tag.GATAN_X_UNIT)) {
      return Optional.of(gatan(page));
    }
    String description = page.text(Tag.DESCRIPTION);
    if (description.contains("<TemReporter")) {
      return Optional.of(jeol(page, description));
    }
    if (page.has(Tag.TVIPS)) {
      return tvips(page);
    }
    return page.has(Tag.OLYMPUS_SIS) ? olympus(page) : Optional.empty();
  }

  /** Sections of {@code key=value}, in metres. The bar is added below the scanned rows. */
  private static InstrumentHeader fei(Directory page) throws IOException {
    String text = page.text(page.has(Tag.FEI_HELIOS) ? Tag.FEI_HELIOS : Tag.FEI_SFEG);
    String scan = text.contains("[Scan]") ? between(text + "\n[", "[Scan]", "\n[") : text;
    double columns = setting(text, "ResolutionX");
    double rows = setting(text, "ResolutionY");
    double x = setting(scan, "PixelWidth");
    double y = setting(scan, "PixelHeight");
    if (Double.isNaN(x)) { // the chamber's cameras give only their field of view
      x = setting(text, "HFW") / columns;
      y = setting(text, "VFW") / rows;
    }
    double bar = setting(text, "DatabarHeight");
    if (rows > 0 && columns == page.integer(Tag.WIDTH, 0)) {
      bar = page.integer(Tag.HEIGHT, 0) - rows; // the height stays in a file saved without the bar
    }
    return new InstrumentHeader("FEI", flat(x, y, "m"), (int) bar);
  }

  /** The XML of Thermo Fisher's newer programs, in metres, or that of its Phenom microscopes. */
  private static InstrumentHeader feiXml(String xml) {
    String sizes = between(xml, "<PixelSize>", "</PixelSize>");
    String unit = between(between(xml, "<pixelWidth", ">"), "unit=\"", "\"");
    StoredGeometry geometry =
        sizes.isEmpty()
            ? flat(element(xml, "pixelWidth"), element(xml, "pixelHeight"), unit)
            : flat(element(sizes, "X"), element(sizes, "Y"), "m");
    return new InstrumentHeader("FEI", geometry, (int) element(xml, "databarHeight"));
  }

  /** Lines, of which the fourth is the pixel size in metres. */
  private static InstrumentHeader zeiss(Directory page) throws IOException {
    double stated = Units.number(page.text(Tag.ZEISS_SEM).lines().skip(3).findFirst().orElse(""));
    double side = stated * ZEISS_WIDTH / page.integer(Tag.WIDTH, 0);
    return new InstrumentHeader("Zeiss", flat(side, side, "m"), 0);
  }

  /** Lines of {@code key=value} among binary data, in metres. */
  private static InstrumentHeader tescan(Directory page) throws IOException {
    byte[] bytes = page.field(Tag.TESCAN).orElseThrow().bytes(page.file());
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    return new InstrumentHeader(
        "Tescan",
        flat(setting(text, "PixelSizeX"), setting(text, "PixelSizeY"), "m"),
        (int) setting(text, "ImageStripSize"));
  }

  private static InstrumentHeader gatan(Directory page) throws IOException {
    String unit = page.text(Tag.GATAN_X_UNIT);
    String depthUnit = page.text(Tag.GATAN_Z_UNIT);
    double y = Units.convert(page.ratio(Tag.GATAN_Y_SCALE), page.text(Tag.GATAN_Y_UNIT), unit);
    double z =
        Units.isLength(depthUnit)
            ? Units.convert(page.ratio(Tag.GATAN_Z_SCALE), depthUnit, unit)
            : 0;
    return new InstrumentHeader(
        "Gatan", StoredGeometry.inMicrons(page.ratio(Tag.GATAN_X_SCALE), y, z, unit), 0);
  }

  /**
   * The resolution is that on the camera, and the XML has the magnification. Scanned images and
   * diffraction patterns have no scale of that kind.
   */
  private static InstrumentHeader jeol(Directory page, String xml) throws IOException {
    String lenses = between(xml, "<ImageFormingSystem>", "</ImageFormingSystem>");
    boolean magnified =
        between(lenses, "<ModeString>", "<").contains("MAG")
            && !between(xml, "<EosMode>", "<").contains("ASID");
    double magnification = magnified ? element(lenses, "SelectorValue") : Double.NaN;
    return new InstrumentHeader(
        "JEOL",
        flat(
            1 / page.ratio(Tag.X_RESOLUTION) / magnification,
            1 / page.ratio(Tag.Y_RESOLUTION) / magnification,
            page.integer(Tag.RESOLUTION_UNIT, 2) == 3 ? "cm" : "inch"),
        0);
  }

  /** A record whose second version has the pixel size, in nanometres. */
  private static Optional<InstrumentHeader> tvips(Directory page) throws IOException {
    long start = recordStart(page, Tag.TVIPS);
    if (page.file().read(start, Integer.BYTES, page.order()).getInt() != 2) {
      return Optional.empty();
    }
    ByteBuffer sizes = page.file().read(start + TVIPS_PIXEL_SIZE, 2 * Float.BYTES, page.order());
    StoredGeometry geometry =
        flat(Units.decimal(sizes.getFloat()), Units.decimal(sizes.getFloat()), "nm");
    return Optional.of(new InstrumentHeader("TVIPS", geometry, 0));
  }

  /** A table of records. One has a power of ten, and the two sides in that multiple of a metre. */
  private static Optional<InstrumentHeader> olympus(Directory page) throws IOException {
    BinaryFile file = page.file();
    long start = recordStart(page, Tag.OLYMPUS_SIS);
    ByteBuffer head = Bytes.little(file.read(start, SIS_FIELDS));
    boolean marked = new String(file.read(start, 4), StandardCharsets.US_ASCII).equals("SIS0");
    for (int i = 0; marked && i < head.getShort(SIS_FIELDS - Short.BYTES); i++) {
      ByteBuffer entry =
          Bytes.little(file.read(start + SIS_FIELDS + (long) i * Long.BYTES, Long.BYTES));
      if (entry.getShort(0) == SIS_CALIBRATION) {
        ByteBuffer sides =
            Bytes.little(file.read(Integer.toUnsignedLong(entry.getInt(4)) + 10, 18));
        double metres = Math.pow(10, sides.getShort());
        StoredGeometry geometry = flat(sides.getDouble() * metres, sides.getDouble() * metres, "m");
        // A pixel of 1 m is the mark of an image that was never calibrated.
        return Optional.of(
            new InstrumentHeader(
                "Olympus", geometry.spacing().x() == 1e6 ? StoredGeometry.NONE : geometry, 0));
      }
    }
    return Optional.empty();
  }

  /** A field holds either a record or the place of one. */
  private static long recordStart(Directory page, Tag tag) throws IOException {
    Field field = page.field(tag).orElseThrow();
    return field.count() == 1 ? page.integer(tag, 0) : field.offset();
  }

  private static StoredGeometry flat(double x, double y, String unit) {
    return StoredGeometry.inMicrons(x, y, 0, unit);
  }

  private static double setting(String text, String key) {
    Matcher line = Pattern.compile("(?m)^" + key + " ?= ?(\\S+)").matcher(text);
    return line.find() ? Units.number(line.group(1).replace(',', '.')) : Double.NaN;
  }

  private static double element(String xml, String name) {
    String rest = between(xml, "<" + name, "</");
    return Units.number(rest.substring(rest.indexOf('>') + 1));
  }

  /** The text from the first opening mark to the next closing one; empty if there is none. */
  private static String between(String text, String opening, String closing) {
    int start = text.indexOf(opening);
    int end = start < 0 ? -1 : text.indexOf(closing, start + opening.length());
    return end < 0 ? "" : text.substring(start + opening.length(), end);
  }
}
