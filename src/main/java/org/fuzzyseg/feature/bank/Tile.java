package org.fuzzyseg.feature.bank;

import java.util.Arrays;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.run.Job;

/**
 * The features of a rectangle in one plane. Its pixels are counted row by row, and kept in runs of
 * a length that a model can score at once.
 */
public final class Tile {
  /** So short that all features of a run stay in the processor's nearest caches. */
  private static final int RUN = Model.ROW / 4;

  private final int width;
  private final int area;

  /** Indexed by run, feature and position. */
  private final float[][][] runs;

  /** 1 where a pixel takes part, or null if all do. */
  private final byte[] valid;

  Tile(Extent size, int features, byte[] valid) {
    width = size.width();
    area = size.area();
    this.valid = valid;
    runs = new float[(area + RUN - 1) / RUN][features][Math.min(area, RUN)];
  }

  public int area() {
    return area;
  }

  public boolean isValid(int pixel) {
    return valid == null || valid[pixel] != 0;
  }

  /** The features of one pixel. */
  public double[] point(int pixel) {
    float[][] run = runs[pixel / RUN];
    double[] point = new double[run.length];
    Arrays.setAll(point, f -> run[f][pixel % RUN]);
    return point;
  }

  /** Writes a model's costs into the layers of a wider plane, with this tile at a corner. */
  public void writeCosts(Model model, float[][] layers, Place corner, int stride, Job job) {
    record Scratch(Model.Scorer scorer, float[][] costs) {}

    job.forEach(
        runs.length,
        () -> new Scratch(model.costs(), new float[layers.length][RUN]),
        (scratch, run) -> {
          scratch.scorer.score(runs[run], length(run), scratch.costs);
          for (int k = 0; k < layers.length; k++) {
            float[] costs = scratch.costs[k];
            float[] layer = layers[k];
            for (int i = 0; valid != null && i < length(run); i++) {
              costs[i] = isValid(run * RUN + i) ? costs[i] : 0;
            }
            pieces(run, corner, stride, (own, at, n) -> System.arraycopy(costs, own, layer, at, n));
          }
        });
  }

  long bytes() {
    return (long) Float.BYTES * area * runs[0].length;
  }

  /** Takes one feature from a wider plane, in which this tile lies at a corner. */
  void fill(int feature, float[] plane, Place corner, int stride) {
    for (int run = 0; run < runs.length; run++) {
      float[] row = runs[run][feature];
      pieces(run, corner, stride, (own, at, n) -> System.arraycopy(plane, at, row, own, n));
    }
  }

  /** Replaces a feature by how far another lies above it. */
  void subtractFrom(int feature, int other) {
    for (float[][] run : runs) {
      float[] row = run[feature];
      float[] from = run[other];
      for (int i = 0; i < row.length; i++) {
        row[i] = from[i] - row[i];
      }
    }
  }

  @FunctionalInterface
  private interface Piece {
    void copy(int inRun, int inPlane, int length);
  }

  /** Visits the parts of a run that each lie in one row of the plane. */
  private void pieces(int run, Place corner, int stride, Piece piece) {
    for (int done = 0; done < length(run); ) {
      int pixel = run * RUN + done;
      int count = Math.min(length(run) - done, width - pixel % width);
      piece.copy(done, (corner.y() + pixel / width) * stride + corner.x() + pixel % width, count);
      done += count;
    }
  }

  private int length(int run) {
    return Math.min(RUN, area - run * RUN);
  }
}
