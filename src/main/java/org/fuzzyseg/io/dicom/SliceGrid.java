package org.fuzzyseg.io.dicom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.io.raster.FormatException;

/**
 * Slices in their order in space and time, of which the order of files and frames often says
 * nothing. Slices at one position belong to different volumes, which become the frames.
 *
 * @param columns for each position, its slice of each volume
 * @param placed whether the slices' positions are known, and their order follows them
 */
record SliceGrid(List<List<DicomSlice>> columns, boolean placed, List<String> notes) {
  /** Slices closer than this share of a pixel lie at the same position. */
  private static final double SAME_POSITION = 0.02;

  /** How far unit vectors may differ for slices to be parallel. */
  private static final double PARALLEL = 0.01;

  static SliceGrid of(List<DicomSlice> slices, boolean oneFile) throws FormatException {
    DicomSlice first = slices.get(0);
    Xyz normal = first.normal();
    if (!slices.stream().allMatch(slice -> Double.isFinite(slice.position().dot(normal)))) {
      return inGivenOrder(slices, oneFile, false);
    }
    for (DicomSlice slice : slices) {
      if (slice.across().minus(first.across()).length() + slice.down().minus(first.down()).length()
          > PARALLEL) {
        if (oneFile) {
          return new SliceGrid(
              stacked(slices),
              false,
              List.of(
                  "The frames face different ways, so they are no volume, and are kept in their stored order."));
        }
        throw FormatException.refused(
            "The slices face different ways, as "
                + first.file().name()
                + " and "
                + slice.file().name()
                + " do, so they are not one volume. Move out the scout images, or segment the files one by one.");
      }
    }
    List<List<DicomSlice>> columns = byPosition(slices, normal);
    if (columns.size() == 1 && !isRepeated(slices)) {
      return inGivenOrder(slices, oneFile, true);
    }
    return inSpace(slices, columns);
  }

  int depth() {
    return columns.size();
  }

  int frames() {
    return columns.get(0).size();
  }

  DicomSlice at(int slice, int frame) {
    return columns.get(slice).get(frame);
  }

  /** Whether the volumes differ in nothing but their time. */
  boolean isTimeSeries() {
    DicomSlice first = at(0, 0);
    return columns.get(0).stream()
        .allMatch(slice -> slice.echo() == first.echo() && slice.kind().equals(first.kind()));
  }

  private static SliceGrid inGivenOrder(List<DicomSlice> slices, boolean oneFile, boolean located)
      throws FormatException {
    if (oneFile) {
      boolean film = slices.get(0).elements().number(Element.FRAME_TIME, 0) > 0;
      return film || slices.size() == 1
          ? new SliceGrid(List.of(slices), located, List.of())
          : new SliceGrid(stacked(slices), false, List.of());
    }
    for (DicomSlice slice : slices) {
      if (slice.file().slices().size() > 1) {
        throw FormatException.refused(
            slice.file().name()
                + " is a stack whose frames have no positions, so the folder is not one volume of slices. Segment its files one by one.");
      }
    }
    return new SliceGrid(
        stacked(slices),
        false,
        List.of("The slices have no distinct positions, so they are ordered by name."));
  }

  private static List<List<DicomSlice>> stacked(List<DicomSlice> slices) {
    return slices.stream().map(List::of).toList();
  }

  /**
   * Whether slices at one position were scanned there again, and not just given a dummy position.
   */
  private static boolean isRepeated(List<DicomSlice> slices) {
    DicomSlice first = slices.get(0);
    return first.elements().text(Element.MODALITY).equals("MR")
        || slices.stream()
            .anyMatch(
                slice ->
                    slice.timePoint() != first.timePoint()
                        || slice.trigger() != first.trigger()
                        || slice.echo() != first.echo());
  }

  /** The slices at each position, from the lowest along the normal, in their given order. */
  private static List<List<DicomSlice>> byPosition(List<DicomSlice> slices, Xyz normal) {
    double tolerance =
        SAME_POSITION * Math.abs(slices.get(0).elements().numberOr(Element.PIXEL_SPACING, 0));
    TreeMap<Double, List<DicomSlice>> columns = new TreeMap<>();
    for (DicomSlice slice : slices) {
      double depth = slice.position().dot(normal);
      Double near = columns.floorKey(depth + tolerance);
      columns
          .computeIfAbsent(
              near != null && near >= depth - tolerance ? near : depth, absent -> new ArrayList<>())
          .add(slice);
    }
    return new ArrayList<>(columns.values());
  }

  /** Keeps the given order, whichever way it runs, unless the positions contradict it. */
  private static SliceGrid inSpace(List<DicomSlice> slices, List<List<DicomSlice>> columns)
      throws FormatException {
    IntSummaryStatistics counts = columns.stream().mapToInt(List::size).summaryStatistics();
    if (counts.getMin() != counts.getMax()) {
      throw FormatException.refused(
          "The scan has "
              + counts.getMax()
              + " images at some positions and "
              + counts.getMin()
              + " at others, so they make no whole volumes. Add the missing files, or move out the extra ones.");
    }
    List<DicomSlice> upwards = columns.stream().map(column -> column.get(0)).toList();
    List<DicomSlice> given = new ArrayList<>(slices);
    given.retainAll(new HashSet<>(upwards));
    List<String> notes = new ArrayList<>();
    if (!given.equals(upwards)) {
      Collections.reverse(given);
      if (given.equals(upwards)) {
        Collections.reverse(columns);
      } else {
        notes.add("The slices are ordered by their position in the patient, and not by name.");
      }
    }
    Comparator<DicomSlice> order = volumeOrder(slices);
    columns.forEach(column -> column.sort(order));
    return new SliceGrid(columns, true, notes);
  }

  /** By kind, as they were first stored; then by echo, and then by time. */
  private static Comparator<DicomSlice> volumeOrder(List<DicomSlice> slices) {
    Map<String, Integer> kinds = new HashMap<>();
    slices.stream()
        .sorted(Comparator.comparingDouble(DicomSlice::instance))
        .forEachOrdered(slice -> kinds.putIfAbsent(slice.kind(), kinds.size()));
    return Comparator.<DicomSlice>comparingInt(slice -> kinds.get(slice.kind()))
        .thenComparingDouble(DicomSlice::echo)
        .thenComparingDouble(DicomSlice::timePoint)
        .thenComparingDouble(DicomSlice::trigger)
        .thenComparingDouble(DicomSlice::acquisition)
        .thenComparingDouble(DicomSlice::instance);
  }
}
