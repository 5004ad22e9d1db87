package org.fuzzyseg.method.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.FuzzySegException;

/**
 * Points that each stand for a class. A pixel's cost for a class is its squared distance from the
 * nearest of them, so a class can have any shape.
 */
record Exemplars(List<Exemplar> all) {
  /**
   * One point.
   *
   * @param classIndex counted from 0
   * @param handicap added to squared distances from it, if it belongs to its class only in part
   */
  record Exemplar(double[] point, int classIndex, double handicap) {
    Exemplar(double[] point, int classIndex) {
      this(point, classIndex, 0);
    }

    Exemplar inClass(int other) {
      return new Exemplar(point, other, handicap);
    }
  }

  private static final String POINTS = "exemplars";
  private static final String CLASSES = "exemplar-classes";
  private static final String HANDICAPS = "exemplar-handicaps";

  /** The user's examples of each class. */
  static Exemplars ofExamples(Problem problem) {
    List<int[]> examples = problem.guidance().examples();
    return new Exemplars(
        IntStream.range(0, examples.size())
            .boxed()
            .flatMap(
                k ->
                    IntStream.of(examples.get(k))
                        .mapToObj(i -> new Exemplar(problem.samples().point(i), k)))
            .toList());
  }

  /** The model of stored exemplars. */
  static ComposedModel model(
      Parameters parameters, int classes, int features, MembershipRule rule) {
    double[][] points = parameters.matrix(POINTS, Parameters.ANY, features);
    double[] numbers = parameters.vector(CLASSES, points.length);
    double[] handicaps = parameters.vector(HANDICAPS, points.length);
    if (!Arrays.equals(
        Arrays.stream(numbers).distinct().sorted().toArray(),
        IntStream.rangeClosed(1, classes).asDoubleStream().toArray())) {
      throw new FuzzySegException(
          "its parameter '"
              + CLASSES
              + "' must name each class from 1 to "
              + classes
              + ", and no other");
    }
    Exemplars exemplars =
        new Exemplars(
            IntStream.range(0, points.length)
                .mapToObj(e -> new Exemplar(points[e], (int) numbers[e] - 1, handicaps[e]))
                .toList());
    double[] counts = new double[classes];
    exemplars.all.forEach(exemplar -> counts[exemplar.classIndex]++);
    return ComposedModel.of(parameters, classes, rule, exemplars::scorer)
        .withFinding("exemplars", counts);
  }

  int classes() {
    return all.stream().mapToInt(Exemplar::classIndex).max().orElseThrow() + 1;
  }

  double[][] points() {
    return all.stream().map(Exemplar::point).toArray(double[][]::new);
  }

  /** For each node, the class of the nearest exemplar. */
  int[] classify(Nodes nodes) {
    return IntStream.of(nodes.nearest(points())).map(e -> all.get(e).classIndex).toArray();
  }

  Parameters parameters() {
    return Parameters.NONE
        .with(POINTS, points())
        .with(CLASSES, all.stream().mapToDouble(exemplar -> exemplar.classIndex + 1).toArray())
        .with(HANDICAPS, all.stream().mapToDouble(Exemplar::handicap).toArray());
  }

  private Model.Scorer scorer() {
    float[] distances = new float[Model.ROW];
    return (features, length, costs) -> {
      for (float[] row : costs) {
        Arrays.fill(row, 0, length, Float.MAX_VALUE);
      }
      for (Exemplar exemplar : all) {
        Rows.squaredDistance(distances, features, exemplar.point, length);
        lower(costs[exemplar.classIndex], distances, (float) exemplar.handicap, length);
      }
    };
  }

  private static void lower(float[] costs, float[] distances, float handicap, int length) {
    for (int i = 0; i < length; i++) {
      costs[i] = Math.min(costs[i], distances[i] + handicap);
    }
  }
}
