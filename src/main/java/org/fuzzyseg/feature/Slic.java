package org.fuzzyseg.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * The superpixels of one frame: k-means over place and value, in which a pixel only considers the
 * centres that started in its own cell of a grid or the next. Only their means are wanted, so large
 * cells are read at a stride, and stray fragments are not joined to their neighbours.
 *
 * <p>Achanta et al., "SLIC superpixels compared to state-of-the-art superpixel methods", IEEE
 * Transactions on Pattern Analysis and Machine Intelligence 34 (2012) 2274-2282.
 */
final class Slic {
  /** The mean of some pixels, the one of them nearest to it, and how many they are. */
  record Superpixel(double[] mean, double[] typical, double size) {}

  private static final int AXES = 3;
  private static final int ITERATIONS = 5;
  private static final int BLOCK = 4096;

  /** About so many pixels of each cell are read. */
  private static final int PIXELS_READ = 100;

  /** The cost of being one cell away (m^2), as a share of the variance of the values. */
  private static final double COMPACTNESS = 1;

  private final Job job;
  private final int[] cells;
  private final long valid;

  /** Each point is its place, counted in cells, and then its values. */
  private final double[][] points;

  private final int[] owners;

  Slic(FeatureStack stack, int frame, double pixelsEach, Job job) {
    this.job = job;
    FeatureStack volume = frameOf(stack, frame);
    valid = volume.countValid();
    cells = divide(volume, pixelsEach);
    double[][] read = read(volume, divide(volume, pixelsEach / PIXELS_READ));
    // The stride may step over a mask of thin lines.
    points = read.length == 0 && valid > 0 ? read(volume, sides(volume)) : read;
    owners = Stream.of(points).mapToInt(p -> cell((int) p[0], (int) p[1], (int) p[2])).toArray();
  }

  List<Superpixel> run() {
    if (points.length == 0) {
      return List.of();
    }
    double spread =
        Samples.of(Stream.of(points).map(Slic::valuesOf).toArray(double[][]::new)).spread();
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      job.report("Finding superpixels", (double) iteration / ITERATIONS);
      double[][] centres = centres();
      job.forEach(
          (points.length + BLOCK - 1) / BLOCK,
          block -> {
            for (int i = block * BLOCK; i < Math.min(points.length, (block + 1) * BLOCK); i++) {
              owners[i] = nearest(points[i], centres, COMPACTNESS * spread);
            }
          });
    }
    return superpixels(centres());
  }

  private List<Superpixel> superpixels(double[][] centres) {
    int[] counts = new int[centres.length];
    double[][] typical = new double[centres.length][];
    for (int i = 0; i < points.length; i++) {
      int k = owners[i];
      if (counts[k]++ == 0
          || distance(points[i], centres[k], 0) < distance(typical[k], centres[k], 0)) {
        typical[k] = points[i];
      }
    }
    return IntStream.range(0, centres.length)
        .filter(k -> counts[k] > 0)
        .mapToObj(
            k ->
                new Superpixel(
                    valuesOf(centres[k]),
                    valuesOf(typical[k]),
                    (double) valid * counts[k] / points.length))
        .toList();
  }

  /** The mean of each cell's points; null for a cell that has none. */
  private double[][] centres() {
    double[][] centres = new double[cells[0] * cells[1] * cells[2]][];
    int[] counts = new int[centres.length];
    for (int i = 0; i < points.length; i++) {
      int k = owners[i];
      if (counts[k]++ == 0) {
        centres[k] = new double[points[i].length];
      }
      for (int d = 0; d < points[i].length; d++) {
        centres[k][d] += points[i][d];
      }
    }
    for (int k = 0; k < centres.length; k++) {
      for (int d = 0; counts[k] > 0 && d < centres[k].length; d++) {
        centres[k][d] /= counts[k];
      }
    }
    return centres;
  }

  private int nearest(double[] point, double[][] centres, double placeWeight) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int z = first(point, 2); z <= last(point, 2); z++) {
      for (int y = first(point, 1); y <= last(point, 1); y++) {
        for (int k = cell(first(point, 0), y, z); k <= cell(last(point, 0), y, z); k++) {
          double distance = centres[k] == null ? least : distance(point, centres[k], placeWeight);
          if (distance < least) {
            least = distance;
            best = k;
          }
        }
      }
    }
    return best;
  }

  private static int first(double[] point, int axis) {
    return Math.max(0, (int) point[axis] - 1);
  }

  private int last(double[] point, int axis) {
    return Math.min(cells[axis] - 1, (int) point[axis] + 1);
  }

  private int cell(int x, int y, int z) {
    return (z * cells[1] + y) * cells[0] + x;
  }

  private static double distance(double[] point, double[] centre, double placeWeight) {
    double sum = 0;
    for (int d = 0; d < point.length; d++) {
      sum += (d < AXES ? placeWeight : 1) * (point[d] - centre[d]) * (point[d] - centre[d]);
    }
    return sum;
  }

  private static double[] valuesOf(double[] point) {
    return Arrays.copyOfRange(point, AXES, point.length);
  }

  /** The valid pixels of an even lattice with so many points along each axis. */
  private double[][] read(FeatureStack volume, int[] lattice) {
    int[] sides = sides(volume);
    List<double[]> read = new ArrayList<>();
    for (int line = 0; line < lattice[1] * lattice[2]; line++) {
      job.checkCancelled();
      int y = (int) ((line % lattice[1] + 0.5) * sides[1] / lattice[1]);
      int layer = line / lattice[1];
      int z = (int) ((layer + 0.5) * sides[2] / lattice[2]);
      for (int column = 0; column < lattice[0]; column++) {
        int x = (int) ((column + 0.5) * sides[0] / lattice[0]);
        if (volume.isValid(z, y * sides[0] + x)) {
          int[] place = {x, y, z};
          double[] point = new double[AXES + volume.features()];
          Arrays.setAll(
              point,
              d ->
                  d < AXES
                      ? (place[d] + 0.5) * cells[d] / sides[d]
                      : volume.values()[z][d - AXES][y * sides[0] + x]);
          read.add(point);
        }
      }
    }
    return read.toArray(double[][]::new);
  }

  /** How many parts along each axis give boxes of at least so many pixels, as cubic as may be. */
  private static int[] divide(FeatureStack volume, double pixelsEach) {
    int[] sides = sides(volume);
    double[] voxel = {volume.spacing().x(), volume.spacing().y(), volume.spacing().z()};
    double most = volume.extent().pixels() / Math.max(1, pixelsEach);
    int[] parts = {1, 1, 1};
    while (true) {
      double boxes = (double) parts[0] * parts[1] * parts[2];
      Optional<Integer> longest =
          IntStream.range(0, AXES)
              .filter(d -> parts[d] < sides[d] && boxes / parts[d] * (parts[d] + 1) <= most + 1e-6)
              .boxed()
              .max(Comparator.comparingDouble(d -> sides[d] * voxel[d] / parts[d]));
      if (longest.isEmpty()) {
        return parts;
      }
      parts[longest.get()]++;
    }
  }

  private static int[] sides(FeatureStack volume) {
    return new int[] {volume.extent().width(), volume.extent().height(), volume.extent().depth()};
  }

  private static FeatureStack frameOf(FeatureStack stack, int frame) {
    Extent extent = stack.extent();
    int first = extent.plane(0, frame);
    return new FeatureStack(
        new Extent(extent.width(), extent.height(), extent.depth(), 1),
        stack.spacing(),
        Arrays.copyOfRange(stack.values(), first, first + extent.depth()),
        Arrays.copyOfRange(stack.valid(), first, first + extent.depth()));
  }
}
