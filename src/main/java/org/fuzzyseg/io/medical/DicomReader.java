package org.fuzzyseg.io.medical;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.medical.DicomHeader.Element;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.io.raster.Units;

/** Reads a DICOM image in its real units, such as Hounsfield's. */
public final class DicomReader {
  private DicomReader() {}

  public static StoredImage read(Path path) throws IOException {
    DicomHeader header = DicomHeader.read(path);
    int bits = header.integer(Element.BITS_ALLOCATED, 0);
    if (bits != Byte.SIZE && bits != Short.SIZE && bits != Integer.SIZE) {
      throw FormatException.unsupported("DICOM pixels of " + bits + " bits");
    }
    SampleType type = SampleType.integer(bits, header.integer(Element.SIGNED, 0) == 1);
    Dims shape = shape(header);
    DicomFrames frames = new DicomFrames(path, header, shape, type);
    Raster.Source source = cell -> new Block(cell, frames.read(frame(cell)));
    Raster stored = new Raster(shape, Dims.plane(shape.x(), shape.y(), shape.c()), type, source);
    StoredImage image = rescaled(stored, header).withSpacing(spacing(header));
    if (header.count(Element.MODALITY_TABLE) > 0) {
      image = image.noting("The file's modality table is not applied: values are as stored.");
    }
    return switch (header.text(Element.PHOTOMETRIC)) {
      case "MONOCHROME1" -> image.asMinIsWhite();
      case "PALETTE COLOR" -> throw FormatException.unsupported("a DICOM colour palette");
      default -> image.asColour();
    };
  }

  private static int frame(Region cell) {
    return Math.max(cell.min().z(), cell.min().t());
  }

  private static Dims shape(DicomHeader header) throws FormatException {
    int frames = Limits.side((long) or(header.number(Element.FRAMES, 0, 0), 1), "number of frames");
    boolean film = header.number(Element.FRAME_TIME, 0, 0) > 0;
    return Limits.image(
        new Dims(
            header.integer(Element.COLUMNS, 0),
            header.integer(Element.ROWS, 0),
            header.integer(Element.SAMPLES, 1),
            film ? 1 : frames,
            film ? frames : 1));
  }

  private static StoredImage rescaled(Raster stored, DicomHeader header) throws FormatException {
    Dims shape = stored.shape();
    List<Raster> byFrame = new ArrayList<>();
    boolean each = header.count(Element.SLOPE) > 1;
    int count = each ? shape.z() * shape.t() : 1;
    // A value for the whole image comes before those of its frames.
    int first = each ? header.count(Element.SLOPE) - count : 0;
    if (first < 0) {
      throw FormatException.damaged("it gives a rescaling for only some of its frames");
    }
    for (int frame = first; frame < first + count; frame++) {
      double slope = or(header.number(Element.SLOPE, frame, 0), 1);
      double intercept = or(header.number(Element.INTERCEPT, frame, 0), 0);
      if (!each) {
        return StoredImage.of(stored).rescaled(slope, intercept);
      }
      byFrame.add(stored.mapped(value -> value * slope + intercept));
    }
    Raster.Source source = cell -> new Block(cell, byFrame.get(frame(cell)).read(cell));
    return StoredImage.of(new Raster(shape, stored.chunk(), SampleType.FLOAT32, source));
  }

  private static Spacing spacing(DicomHeader header) {
    Element sides =
        header.count(Element.PIXEL_SPACING) > 0 ? Element.PIXEL_SPACING : Element.DETECTOR_SPACING;
    double stated =
        or(header.number(Element.SLICE_STEP, 0, 0), header.number(Element.THICKNESS, 0, 0));
    double measured = header.depth(1) - header.depth(0);
    // The distance between rows comes first.
    return Units.spacing(
        header.number(sides, 0, 1),
        header.number(sides, 0, 0),
        Math.abs(measured) > 0 ? measured : stated,
        "mm",
        header.number(Element.FRAME_TIME, 0, 0) / 1000,
        "sec");
  }

  private static double or(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }
}
