package org.fuzzyseg.io.dicom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Pose.World;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.option.Numbers;

/** Reads one DICOM file, or those of a series, in real units such as Hounsfield's. */
public final class DicomReader {
  /** How much the distance between slices may vary before the user is told. */
  private static final double UNEVEN = 0.05;

  /** Positions are differences of decimals, which leaves noise past these digits. */
  private static final int DIGITS = 9;

  /** One aspect of a slice. */
  @FunctionalInterface
  private interface Layer {
    Raster of(DicomSlice slice) throws FormatException;
  }

  private final List<DicomFile> files;
  private final List<DicomSlice> slices;
  private final SliceGrid grid;

  private DicomReader(List<DicomFile> files) throws FormatException {
    this.files = files;
    slices = files.stream().flatMap(file -> file.slices().stream()).toList();
    requireAlike();
    grid = SliceGrid.of(slices, files.size() == 1);
  }

  /**
   * Reads files as one image.
   *
   * @param series counted from 1, by their numbers on the scanner; 0 if there should be only one
   */
  public static StoredImage read(List<DicomFile> files, int series) throws FormatException {
    List<List<DicomFile>> all =
        files.stream()
            .collect(
                Collectors.groupingBy(
                    file -> file.elements().text(Element.SERIES),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .sorted(
                Comparator.comparingDouble(
                    own -> own.get(0).elements().numberOr(Element.SERIES_NUMBER, 0)))
            .toList();
    if (series == 0 && all.size() > 1) {
      throw FormatException.refused(
          "The folder mixes "
              + all.size()
              + " DICOM series. Choose one with the option series, or put each in a folder of its own.");
    }
    int number = Math.max(1, series);
    StoredImage.requireSeries(number, all.size());
    List<DicomFile> chosen = all.get(number - 1);
    return new DicomReader(chosen).image().asSeries(number, all.size(), chosen.get(0).name());
  }

  private void requireAlike() throws FormatException {
    DicomSlice first = slices.get(0);
    for (DicomSlice slice : slices) {
      if (!slice.part().size().equals(first.part().size())) {
        throw FormatException.refused(
            "The slices differ: "
                + first.file().name()
                + " is "
                + first.part().size()
                + " but "
                + slice.file().name()
                + " is "
                + slice.part().size()
                + ". Move out the files that are not part of the volume.");
      }
      if (slice.slope() == 0 || !Double.isFinite(slice.slope() + slice.intercept())) {
        throw named(
            FormatException.damaged(
                "it rescales values by "
                    + slice.slope()
                    + " with an offset of "
                    + slice.intercept()),
            slice);
      }
    }
  }

  private StoredImage image() throws FormatException {
    SampleType type = files.get(0).type();
    boolean asStored =
        slices.stream()
            .allMatch(
                slice ->
                    slice.slope() == 1 && slice.intercept() == 0 && slice.file().type() == type);
    StoredImage image =
        StoredImage.of(stack(asStored ? DicomSlice::stored : DicomSlice::rescaled))
            .with(geometry());
    if (slices.stream().anyMatch(DicomSlice::isPadded)) {
      image =
          image.validWhere(
              stack(DicomSlice::scanned),
              "Pixels with the file's padding value lie outside the scan");
    }
    for (String note : notes()) {
      image = image.noting(note);
    }
    return files.get(0).elements().text(Element.PHOTOMETRIC).equals("MONOCHROME1")
        ? image.asMinIsWhite()
        : image.asColour();
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(grid.notes());
    if (files.size() > 1) {
      notes.add(
          "Read "
              + files.size()
              + " files as one image, from "
              + grid.at(0, 0).file().name()
              + " to "
              + grid.at(grid.depth() - 1, grid.frames() - 1).file().name()
              + ".");
    }
    if (grid.placed() && grid.frames() > 1) {
      notes.add(
          "The scan holds "
              + grid.frames()
              + " images at each position, which become the frames."
              + (grid.isTimeSeries()
                  ? ""
                  : " They are different echoes or kinds of image; to segment them together as channels, set axes to "
                      + (grid.depth() > 1 ? "XYZC." : "XYC.")));
    }
    if (isUneven(distances())) {
      notes.add("The slices are unevenly spaced, so volumes are not exact. Some may be missing.");
    }
    if (files.get(0).elements().has(Element.MODALITY_TABLE)) {
      notes.add("The file's modality table is not applied: values are as stored.");
    }
    return notes;
  }

  private Raster stack(Layer layer) throws FormatException {
    Raster first = layer.of(grid.at(0, 0));
    Dims plane = first.shape();
    Raster.Source source =
        cell -> {
          DicomSlice slice = grid.at(cell.min().z(), cell.min().t());
          try {
            return layer.of(slice).readAsPlane(cell);
          } catch (FormatException e) {
            throw named(e, slice);
          }
        };
    return new Raster(
        new Dims(plane.x(), plane.y(), plane.c(), grid.depth(), grid.frames()),
        plane,
        first.type(),
        source);
  }

  private FormatException named(FormatException failure, DicomSlice slice) {
    return files.size() == 1 ? failure : failure.in(slice.file().name());
  }

  /** Those between neighbouring slices, along their normal, sorted. */
  private double[] distances() {
    Xyz normal = grid.at(0, 0).normal();
    return IntStream.range(1, grid.placed() ? grid.depth() : 1)
        .mapToDouble(
            z -> Math.abs(grid.at(z, 0).position().minus(grid.at(z - 1, 0).position()).dot(normal)))
        .sorted()
        .toArray();
  }

  private static boolean isUneven(double[] distances) {
    return distances.length > 0
        && distances[distances.length - 1] - distances[0] > UNEVEN * median(distances);
  }

  private static double median(double[] sorted) {
    return sorted[(sorted.length - 1) / 2];
  }

  private StoredGeometry geometry() {
    DicomSlice first = grid.at(0, 0);
    Elements elements = first.elements();
    double[] distances = distances();
    double distance = elements.numberOr(Element.SLICE_STEP, elements.number(Element.THICKNESS, 0));
    Xyz through = first.normal();
    if (distances.length > 0) {
      // The mean undoes the rounding of each position. A tilted gantry shears the stack.
      double length = Arrays.stream(distances).sum();
      distance =
          Numbers.round(
              isUneven(distances) ? median(distances) : length / distances.length, DIGITS);
      through = grid.at(grid.depth() - 1, 0).position().minus(first.position()).times(1 / length);
    }
    Element sides =
        elements.number(Element.PIXEL_SPACING, 0) > 0
            ? Element.PIXEL_SPACING
            : Element.DETECTOR_SPACING;
    // The distance between rows comes first.
    StoredGeometry geometry =
        StoredGeometry.of(elements.number(sides, 1), elements.number(sides, 0), distance, "mm")
            .withInterval(milliseconds() / 1000, "sec");
    return grid.placed()
        ? geometry
            .facing(World.SCANNER, first.position(), List.of(first.across(), first.down(), through))
            .fromLps()
        : geometry;
  }

  /** From one frame to the next; 0 if unknown. Only a mosaic surely takes one repetition. */
  private double milliseconds() {
    DicomSlice first = grid.at(0, 0);
    boolean repeated = grid.frames() > 1 && grid.isTimeSeries() && Mosaic.isOne(first.elements());
    return first
        .elements()
        .numberOr(
            Element.FRAME_TIME,
            repeated ? first.elements().numberOr(Element.REPETITION_TIME, 0) : 0);
  }
}
