package org.fuzzyseg.method.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.numeric.RowExp;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.Job;

/**
 * The smallest sphere around the nodes in a Gaussian kernel's feature space, where remote nodes
 * count less (Wang and Lai, eqs. 89 to 99). Immutable.
 */
final class SupportSphere {
  private static final String VECTORS = "support-vectors";
  private static final String COEFFICIENTS = "support-coefficients";
  private static final String WIDTH = "support-width";
  private static final String EDGE = "support-edge";

  private static final double GAP = 1e-7;
  private static final int STEPS_PER_NODE = 200;

  /** Keeps the support vectors themselves, and the chords between close ones, inside. */
  private static final double MARGIN = 1e-3;

  private static final int SEGMENT_SAMPLES = 10;

  private final Nodes nodes;
  private final double width;
  private final double[] bounds; // W
  private final double[] coefficients; // beta

  /** The sum of beta * K at each node. R^2 is a constant minus twice this (eq. 89). */
  private final double[] densities;

  private final int[] support;
  private final double edge;

  SupportSphere(Nodes nodes, double width, Job job) {
    this.nodes = nodes;
    this.width = width;
    double[][] kernel = new double[nodes.size()][nodes.size()];
    for (int i = 0; i < kernel.length; i++) {
      for (int j = 0; j <= i; j++) {
        kernel[i][j] = kernel(nodes.distances(i)[j]);
        kernel[j][i] = kernel[i][j];
      }
    }
    bounds = bounds(kernel, nodes.samples().weights());
    coefficients = Vectors.shares(bounds);
    densities = Stream.of(kernel).mapToDouble(row -> Vectors.dot(row, coefficients)).toArray();
    for (int step = 0; step < STEPS_PER_NODE * kernel.length && improve(kernel); step++) {
      job.checkCancelled();
    }
    support = IntStream.range(0, kernel.length).filter(i -> coefficients[i] > 0).toArray();
    // Eq. 90: the densest support vector is a free one if there is any, and else bounds the radius.
    edge = IntStream.of(support).mapToDouble(i -> densities[i]).max().orElseThrow();
  }

  /** The map of how far outside the data a pixel lies: 0 on the sphere, and 1 far from it. */
  static Model.ExtraMap novelty(Parameters parameters, int features) {
    double[][] vectors = parameters.matrix(VECTORS, Parameters.ANY, features);
    double[] coefficients = parameters.vector(COEFFICIENTS, vectors.length);
    double width = parameters.positiveVector(WIDTH, 1)[0];
    double edge = parameters.positiveVector(EDGE, 1)[0];
    Supplier<Model.Scorer> scorers =
        () -> {
          float[] kernel = new float[Model.ROW];
          return (rows, length, values) -> {
            Arrays.fill(values[0], 0, length, 1);
            for (int v = 0; v < vectors.length; v++) {
              Rows.squaredDistance(kernel, rows, vectors[v], length);
              RowExp.decay(kernel, (float) (1 / (width * width)), length);
              Rows.addScaled(values[0], kernel, (float) (-coefficients[v] / edge), length);
            }
          };
        };
    return new Model.ExtraMap("novelty", List.of("novelty"), false, scorers);
  }

  Parameters parameters() {
    return Parameters.NONE
        .with(VECTORS, nodes.select(support).points())
        .with(COEFFICIENTS, IntStream.of(support).mapToDouble(i -> coefficients[i]).toArray())
        .with(WIDTH, width)
        .with(EDGE, edge);
  }

  boolean holds(int node) {
    return densities[node] >= edge * (1 - MARGIN);
  }

  /** Whether the straight line between two nodes stays inside (eq. 91). */
  boolean holds(NeighbourGraph.Edge link) {
    if (!holds(link.from()) || !holds(link.to())) {
      return false;
    }
    double[] fromFirst = nodes.distances(link.from());
    double[] fromSecond = nodes.distances(link.to());
    // From the middle round, since that is where a line most often leaves.
    for (int sample = 0; sample < SEGMENT_SAMPLES; sample++) {
      double t = ((sample + SEGMENT_SAMPLES / 2) % SEGMENT_SAMPLES + 1.0) / (SEGMENT_SAMPLES + 1);
      double density = 0;
      for (int v : support) { // Stewart's theorem gives the distance from a point on the line.
        density +=
            coefficients[v]
                * kernel(
                    (1 - t) * fromFirst[v]
                        + t * fromSecond[v]
                        - t * (1 - t) * fromFirst[link.to()]);
      }
      if (density < edge * (1 - MARGIN)) {
        return false;
      }
    }
    return true;
  }

  private double kernel(double squaredDistance) {
    double exponent = squaredDistance / (width * width);
    return exponent < 30 ? Math.exp(-exponent) : 0;
  }

  /** Eqs. 92 and 93, times the mass; 1 for all if those leave no room for a sum of 1. */
  private static double[] bounds(double[][] kernel, double[] masses) {
    double[] closeness = Stream.of(kernel).mapToDouble(row -> Vectors.dot(row, masses)).toArray();
    double least = closeness[Vectors.lowest(closeness)];
    double range = closeness[Vectors.highest(closeness)] - least;
    double[] bounds = new double[masses.length];
    Arrays.setAll(bounds, i -> masses[i] * (closeness[i] - least) / range);
    return range > 1e-12 * least && Vectors.sum(bounds) >= 2
        ? bounds
        : Vectors.filled(masses.length, 1);
  }

  /** Moves weight from the densest node that has some to the thinnest that has room (eq. 99). */
  private boolean improve(double[][] kernel) {
    int giver = 0;
    int taker = 0;
    double highest = Double.NEGATIVE_INFINITY;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < densities.length; i++) {
      if (densities[i] > highest && coefficients[i] > 0) {
        highest = densities[i];
        giver = i;
      }
      if (densities[i] < lowest && coefficients[i] < bounds[i]) {
        lowest = densities[i];
        taker = i;
      }
    }
    if (highest - lowest < GAP) {
      return false;
    }
    double room = bounds[taker] - coefficients[taker];
    double amount =
        Math.min(
            (highest - lowest) / (2 - 2 * kernel[giver][taker]),
            Math.min(coefficients[giver], room));
    coefficients[giver] -= amount;
    coefficients[taker] = amount == room ? bounds[taker] : coefficients[taker] + amount;
    Vectors.addScaled(densities, kernel[giver], -amount);
    Vectors.addScaled(densities, kernel[taker], amount);
    return true;
  }
}
