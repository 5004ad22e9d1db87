package org.fuzzyseg.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.numeric.Rows;

/** A sample of pixels with their costs, from which the strength of the penalty is judged. */
public record Probes(List<PixelSample.Pixel> pixels, float[][] distances) {
  public static Probes of(
      List<FeatureStack> stacks, List<PixelSample.Pixel> pixels, DataTerm term) {
    float[][] features = new float[stacks.get(0).features()][pixels.size()];
    for (int i = 0; i < pixels.size(); i++) {
      PixelSample.Pixel pixel = pixels.get(i);
      for (int f = 0; f < features.length; f++) {
        features[f][i] = stacks.get(pixel.stack()).values()[pixel.plane()][f][pixel.index()];
      }
    }
    return new Probes(pixels, term.distances().scoreAll(features, term.classes()));
  }

  /** How many of the pixels lie nearest to each class. */
  public long[] classSizes() {
    float[] lowest = new float[pixels.size()];
    Rows.minimum(distances, lowest, lowest.length);
    return Arrays.stream(distances)
        .mapToLong(row -> IntStream.range(0, row.length).filter(i -> row[i] == lowest[i]).count())
        .toArray();
  }

  /** The mean over the pixels of u^m D, summed over the classes. */
  double dataTerm(Refinement refinement) {
    return dataTerm(refinement, false);
  }

  /** The data term per unit of u^m, which merely flatter memberships do not lower. */
  double predictionError(Refinement refinement) {
    return dataTerm(refinement, true);
  }

  private double dataTerm(Refinement refinement, boolean perUnit) {
    double exponent = refinement.term().rule().exponent();
    double total = 0;
    for (int i = 0; i < pixels.size(); i++) {
      PixelSample.Pixel pixel = pixels.get(i);
      float[][] memberships = refinement.memberships(pixel.stack())[pixel.plane()];
      double sum = 0;
      double shares = 0;
      for (int k = 0; k < distances.length; k++) {
        double share = Math.pow(memberships[k][pixel.index()], exponent);
        sum += share * distances[k][i];
        shares += share;
      }
      total += perUnit ? sum / shares : sum;
    }
    return total / pixels.size();
  }
}
