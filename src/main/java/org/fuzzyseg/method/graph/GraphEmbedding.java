package org.fuzzyseg.method.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.graph.Exemplars.Exemplar;
import org.fuzzyseg.method.kernel.Frame;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.Job;

/**
 * One start of {@link GraphEmbeddingFcm}: {@link AdaptiveCentres} on coordinates (Y) that are
 * eigenvectors of a graph. A vector's entry is a coordinate times the root of the node's mass.
 */
final class GraphEmbedding implements Prototypes {
  /** What all starts share: the graph, and its own lowest eigenvectors. */
  record Spectrum(Nodes nodes, Laplacian laplacian, LowestEigenvectors solver, double[][] vectors) {
    static Spectrum of(Problem problem) {
      Nodes nodes = Nodes.of(problem);
      // Among few nodes, the full count of neighbours would link everything.
      int neighbours =
          Math.min(
              problem.get(NeighbourGraph.COUNT),
              Math.max(1, nodes.size() / (2 * problem.classes())));
      Laplacian laplacian = new Laplacian(nodes, new NeighbourGraph(nodes, neighbours));
      LowestEigenvectors solver =
          new LowestEigenvectors(nodes.size(), problem.classes(), problem.random(0));
      return new Spectrum(
          nodes,
          laplacian,
          solver,
          solver.solve(laplacian::times, Laplacian.LARGEST_EIGENVALUE, problem.job()));
    }

    /** The nodes at the coordinates that some vectors give them. */
    Samples embed(double[][] axes) {
      double[][] points = new double[nodes.size()][];
      Arrays.setAll(
          points,
          i -> Stream.of(axes).mapToDouble(axis -> axis[i] / Math.sqrt(nodes.mass(i))).toArray());
      return new Samples(points, nodes.samples().weights());
    }
  }

  static final String TEMPERATURE = "temperature";

  /** The objective has no lower bound; this stops gamma at 1e12, before rounding takes over. */
  static final double LEAST_VARIANCE = 0.5e-12;

  /** A node with less membership than this is no exemplar of the class. */
  private static final double LEAST_MEMBERSHIP = 1e-3;

  private final Spectrum spectrum;
  private final AdaptiveCentres centres;
  private final LowestEigenvectors solver;
  private final OptionalDouble graphWeight;
  private final Job job;
  private double[][] axes;

  /** Begins on the graph's own eigenvectors, and stays on them if there is no graph weight. */
  GraphEmbedding(
      Spectrum spectrum, AdaptiveCentres centres, OptionalDouble graphWeight, Problem problem) {
    this.spectrum = spectrum;
    this.centres = centres;
    this.graphWeight = graphWeight;
    this.job = problem.job();
    solver = new LowestEigenvectors(spectrum.solver, problem.random(1));
    axes = spectrum.vectors;
  }

  @Override
  public void costs(double[][] costs) {
    centres.costs(costs);
  }

  @Override
  public void update(Partition partition) {
    if (graphWeight.isPresent()) {
      reembed(partition, graphWeight.getAsDouble());
    } else {
      centres.update(partition);
    }
  }

  /** Eq. 23: the lowest eigenvectors of gamma (I - U B U') + lambda L; then eqs. 20 and 22. */
  private void reembed(Partition partition, double weight) {
    double sharpness = centres.sharpness();
    double[][] classes = new double[partition.classes()][partition.size()];
    for (int k = 0; k < classes.length; k++) {
      double size = Math.max(Vectors.sum(partition.pulls()[k]), Double.MIN_NORMAL);
      for (int i = 0; i < partition.size(); i++) {
        classes[k][i] =
            partition.memberships()[k][i] * Math.sqrt(partition.weights()[i]) / Math.sqrt(size);
      }
    }
    UnaryOperator<double[]> matrix =
        vector -> {
          double[] product = new double[vector.length];
          Vectors.addScaled(product, vector, sharpness);
          for (double[] members : classes) {
            Vectors.addScaled(product, members, -sharpness * Vectors.dot(members, vector));
          }
          Vectors.addScaled(product, spectrum.laplacian.times(vector), weight);
          return product;
        };
    axes = solver.solve(matrix, sharpness + weight * Laplacian.LARGEST_EIGENVALUE, job);
    centres.update(partition, new Columns(spectrum.embed(axes)));
  }

  /** With the trace of eq. 15. */
  @Override
  public double penalty() {
    return centres.penalty()
        + graphWeight.orElse(0)
            * Stream.of(axes)
                .mapToDouble(axis -> Vectors.dot(axis, spectrum.laplacian.times(axis)))
                .sum();
  }

  /**
   * Each node is an exemplar of its classes, with a handicap that gives back its memberships. The
   * temperature is so low that, on a node, hardly any other node is heard.
   */
  @Override
  public Parameters parameters(Partition partition) {
    Nodes nodes = spectrum.nodes;
    NeighbourGraph nearest = new NeighbourGraph(nodes, 1);
    double temperature =
        Frame.usable(nearest.edges().stream().mapToDouble(nearest::squaredLength).min().orElse(1))
            / -Math.log(LEAST_MEMBERSHIP);
    List<Exemplar> exemplars = new ArrayList<>();
    for (int k = 0; k < partition.classes(); k++) {
      double[] memberships = partition.memberships()[k];
      int best = Vectors.highest(memberships);
      for (int i = 0; i < memberships.length; i++) {
        if (i == best || memberships[i] >= LEAST_MEMBERSHIP) {
          exemplars.add(
              new Exemplar(
                  nodes.point(i),
                  k,
                  -temperature * Math.log(Math.max(memberships[i], LEAST_MEMBERSHIP))));
        }
      }
    }
    return new Exemplars(exemplars).parameters().with(TEMPERATURE, temperature);
  }
}
