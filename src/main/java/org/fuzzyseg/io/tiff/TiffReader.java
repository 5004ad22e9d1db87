package org.fuzzyseg.io.tiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Palettes;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Units;

/** Reads TIFF and BigTIFF, taking axes from OME's, ImageJ's or tifffile's description. */
public final class TiffReader {
  private static final int INCH = 2;
  private static final int CENTIMETRE = 3;

  /** Pixels a unit that programs write when they know nothing of the real size. */
  private static final Set<Double> NOMINAL_RESOLUTIONS = Set.of(1.0, 72.0, 96.0);

  private final Path path;
  private final Directory first;
  private final String description;
  private final ImageJDescription imagej;

  private TiffReader(Path path, Directory first) throws IOException {
    this.path = path;
    this.first = first;
    description = first.text(Tag.DESCRIPTION);
    imagej = new ImageJDescription(description);
  }

  /**
   * Reads one series.
   *
   * @param series counted from 1; 0 for the first that has planes in this file
   * @param alone whether to ignore the other files of an OME data set
   */
  public static StoredImage read(Path path, int series, boolean alone) throws IOException {
    try (BinaryFile file = new BinaryFile(path)) {
      return new TiffReader(path, Directory.first(file)).read(series, alone);
    }
  }

  private StoredImage read(int series, boolean alone) throws IOException {
    if (first.has(Tag.ZEISS_LSM) || first.has(Tag.METAMORPH_PLANES)) {
      throw FormatException.unsupported("the stack layout of Zeiss LSM or MetaMorph");
    }
    if (first.integer(Tag.TILE_DEPTH, 1) > 1) {
      throw FormatException.unsupported("tiles that span several slices");
    }
    NavigableMap<Integer, Page> pages = Pages.list(path, first);
    if (description.contains("<OME") || description.contains(":OME")) {
      return ome(pages, series, alone);
    }
    return plain(pages, Math.max(1, series));
  }

  private StoredImage ome(NavigableMap<Integer, Page> pages, int series, boolean alone)
      throws IOException {
    OmeDataSet set = new OmeDataSet(path, pages, description, alone);
    int number = series == 0 ? set.firstSeriesHere() : series;
    if (set.size() == 0) {
      return plain(pages, Math.max(1, series))
          .noting("The file's OME metadata describe no image, so its pages are taken as slices.");
    }
    StoredImage.requireSeries(number, set.size());
    OmeImage image = set.series(number);
    Optional<List<Page>> planes = set.planes(image);
    StoredImage stored;
    if (planes.isPresent()) {
      Pages.verify(planes.get());
      Page page = planes.get().get(0);
      Raster raster = Pages.stack(image.axes(page.format().shape().c()), planes.get()::get);
      stored = interpret(raster, page, first).asSeries(number, set.size(), image.name());
    } else {
      stored = plain(pages, 1);
      if (!alone) {
        stored =
            stored.noting(
                "Planes that the OME metadata list are missing, so the axes are unknown: the pages"
                    + " of this file are taken as slices.");
      }
    }
    return stored.with(image.geometry().orElse(stored.geometry()));
  }

  /** Pages of the same size and type are one series. */
  private StoredImage plain(NavigableMap<Integer, Page> all, int series) throws IOException {
    Map<PageFormat, List<Integer>> groups = new LinkedHashMap<>();
    all.forEach(
        (index, page) ->
            groups.computeIfAbsent(page.format().grey(), absent -> new ArrayList<>()).add(index));
    StoredImage.requireSeries(series, groups.size());
    List<Integer> chosen = List.copyOf(groups.values()).get(series - 1);
    Directory directory = first;
    for (int i = 0; i < chosen.get(0); i++) {
      directory = directory.next();
    }
    List<Page> pages = chosen.stream().map(all::get).toList();
    Pages.verify(pages);
    Page page = pages.get(0);
    Raster raster;
    if (first.isLast() && isRunOfPlanes(page)) {
      page.following(imagej.images() - 1L).verify(first.file());
      raster = Pages.stack(axes(imagej.images()), page::following);
    } else {
      PlaneOrder order =
          PlaneOrder.ofTifffile(description, pages.size())
              .orElse(new PlaneOrder(axes(pages.size()), "CZT"));
      raster = Pages.stack(order.axes(), index -> pages.get(order.stored(index)));
    }
    return scaled(imagej.calibrate(interpret(raster, page, directory)), directory)
        .asSeries(series, groups.size(), "");
  }

  /** Past 4 GB ImageJ writes one directory for all planes. Others just copy its description. */
  private boolean isRunOfPlanes(Page page) {
    return imagej.images() > 1 && page.isPlain() && first.file().length() / 2 > page.bytes();
  }

  private Dims axes(int planes) {
    return imagej.axes(planes).orElse(new Dims(1, 1, 1, planes, 1));
  }

  private static StoredImage interpret(Raster raster, Page page, Directory directory)
      throws IOException {
    PageFormat format = page.format();
    StoredImage image = StoredImage.of(raster);
    int samples = format.shape().c();
    if (samples == raster.shape().c()) {
      long[] extras = directory.integers(Tag.EXTRA_SAMPLES, samples - 1);
      boolean alpha = extras.length > 0 && extras[extras.length - 1] != 0;
      image = image.withoutAlpha(alpha ? samples - 1 : samples);
    }
    return switch (format.photometric()) {
      case PageFormat.MIN_IS_WHITE -> image.asMinIsWhite();
      case PageFormat.RGB -> image.asColour();
      case PageFormat.INKS -> image.asInks();
      case PageFormat.PALETTE -> withPalette(image, format.bits(), directory);
      case PageFormat.LUMA_CHROMA -> {
        if (samples > 1 && page.coding().segment().c() == 1) {
          throw FormatException.unsupported("YCbCr colours in separate planes");
        }
        yield image.asColour();
      }
      case PageFormat.MIN_IS_BLACK -> image;
      default -> throw FormatException.unsupported("TIFF colour model " + format.photometric());
    };
  }

  /** A colour map on deeper pixels, or on one of several channels, can only be for display. */
  private static StoredImage withPalette(StoredImage image, int bits, Directory directory)
      throws IOException {
    if (image.values().type() != SampleType.UINT8 || image.values().shape().c() > 1) {
      return image;
    }
    int[] palette = new int[1 << bits];
    long[] map = directory.integers(Tag.COLOUR_MAP, 3 * palette.length);
    if (map.length < 3 * palette.length) {
      throw FormatException.damaged("its colour map is missing or too short");
    }
    // Some writers store 8-bit colours where 16 bits are due.
    int shift = Arrays.stream(map).allMatch(level -> level <= 0xFF) ? 0 : Byte.SIZE;
    for (int i = 0; i < map.length; i++) {
      palette[i % palette.length] |=
          (int) ((map[i] >> shift) & 0xFF) << (16 - 8 * (i / palette.length));
    }
    return Palettes.apply(image, palette);
  }

  /** An instrument's own header outranks the resolution, which it sets for printing. */
  private StoredImage scaled(StoredImage image, Directory directory) throws IOException {
    StoredGeometry stated = geometry(directory);
    if (description.contains("\nunit=")) {
      return image.with(stated);
    }
    Optional<InstrumentHeader> instrument = InstrumentHeaders.find(directory);
    if (instrument.isPresent()) {
      return instrument.get().applyTo(image);
    }
    return stated.spacing().unit().equals("inch")
        ? image
            .with(stated)
            .noting(
                "The pixel size comes from a resolution of "
                    + Numbers.exact(Numbers.round(1 / stated.spacing().x(), 6))
                    + " dots per inch. If that is only meant for printing, set voxel-size and unit.")
        : image.with(stated);
  }

  private StoredGeometry geometry(Directory directory) throws IOException {
    double resolution = directory.ratio(Tag.X_RESOLUTION);
    double x = 1 / resolution;
    double y = 1 / directory.ratio(Tag.Y_RESOLUTION);
    long unit = directory.integer(Tag.RESOLUTION_UNIT, 1);
    if (description.contains("\nunit=") || NOMINAL_RESOLUTIONS.contains(resolution)) {
      return imagej.geometry(Double.isNaN(x) ? 1 : x, y, "");
    }
    if (unit == CENTIMETRE && x < 0.01) {
      return imagej.geometry(x * 1e4, y * 1e4, Units.MICRON);
    }
    return imagej.geometry(x, y, unit == CENTIMETRE ? "cm" : unit == INCH ? "inch" : "");
  }
}
