package org.fuzzyseg.io.medical;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.io.raster.FormatException;

/**
 * DICOM slices in their order in space, of which their names often say nothing.
 *
 * @param step the distance between slices in millimetres, or NaN
 */
public record DicomSeries(List<Path> files, double step, List<String> notes) {
  /** How much the distance between slices may vary before the user is told. */
  private static final double UNEVEN = 0.05;

  /** Where a slice lies, and the series that it belongs to. */
  public record Slice(Path file, String series, double depth) {
    public static Slice read(Path file) throws IOException {
      DicomHeader header = DicomHeader.read(file);
      return new Slice(file, header.text(DicomHeader.Element.SERIES), header.depth(0));
    }
  }

  /** Keeps the given order, whichever way it runs, unless the positions contradict it. */
  public static DicomSeries arrange(List<Slice> slices) throws FormatException {
    long series = slices.stream().map(Slice::series).distinct().count();
    if (series > 1) {
      throw FormatException.refused(
          "The folder mixes " + series + " DICOM series. Put each in a folder of its own.");
    }
    List<Path> given = slices.stream().map(Slice::file).toList();
    List<Slice> sorted = slices.stream().sorted(Comparator.comparingDouble(Slice::depth)).toList();
    double[] steps = steps(sorted);
    if (steps.length == 0 || !Arrays.stream(steps).allMatch(step -> step > 0)) {
      return new DicomSeries(
          given,
          Double.NaN,
          steps.length == 0
              ? List.of()
              : List.of("The slices have no distinct positions, so they are ordered by name."));
    }
    List<String> notes = new ArrayList<>();
    boolean inOrder = Arrays.stream(steps(slices)).map(Math::signum).distinct().count() == 1;
    if (!inOrder) {
      notes.add("The slices are ordered by their position in the patient, and not by name.");
    }
    Arrays.sort(steps);
    double median = steps[(steps.length - 1) / 2];
    if (steps[steps.length - 1] - steps[0] > UNEVEN * median) {
      notes.add("The slices are unevenly spaced, so volumes are not exact. Some may be missing.");
    }
    return new DicomSeries(
        inOrder ? given : sorted.stream().map(Slice::file).toList(), median, notes);
  }

  private static double[] steps(List<Slice> slices) {
    return IntStream.range(1, slices.size())
        .mapToDouble(i -> slices.get(i).depth - slices.get(i - 1).depth)
        .toArray();
  }
}
