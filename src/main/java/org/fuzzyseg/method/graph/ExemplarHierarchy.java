package org.fuzzyseg.method.graph;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.Job;

/**
 * Exemplars, and the super-exemplar that each chooses (Wang and Lai, eqs. 43 to 71).
 *
 * <p>The chapter's seven messages are two layers of plain {@link Messages}. In the lower, a point
 * that chooses itself also gains its best link; in the upper, a point may decline to be an
 * exemplar.
 *
 * @param superExemplars for each exemplar, the point that it chooses
 */
record ExemplarHierarchy(int[] exemplars, int[] superExemplars, Convergence convergence) {
  static ExemplarHierarchy of(
      double[][] similarities, double[][] linkages, int iterations, Job job) {
    Messages lower = new Messages(similarities);
    Messages upper = new Messages(linkages);
    int size = similarities.length;
    double[] none = new double[size];
    double[] noWayOut = Vectors.filled(size, -Float.MAX_VALUE);
    double[] bestLinks = new double[size];
    double[] declining = new double[size];
    Convergence convergence =
        Messages.settle(
            iterations,
            job,
            () -> {
              Arrays.setAll(bestLinks, i -> Math.max(upper.ownBelief(i), upper.bestOtherBelief(i)));
              lower.pass(bestLinks, noWayOut);
              Arrays.setAll(declining, i -> lower.bestOtherBelief(i) - lower.ownBelief(i));
              upper.pass(none, declining);
              return IntStream.of(lower.representatives())
                  .map(i -> choosesItself(upper, i) ? -1 - i : i)
                  .toArray();
            });
    int[] exemplars =
        orMedoid(lower.representatives(), IntStream.range(0, size).toArray(), similarities);
    int[] heads =
        orMedoid(
            IntStream.of(exemplars).filter(i -> choosesItself(upper, i)).toArray(),
            exemplars,
            linkages);
    int[] chosen =
        IntStream.of(exemplars)
            .map(
                i ->
                    Arrays.binarySearch(heads, i) >= 0 ? i : best(heads, head -> linkages[i][head]))
            .toArray();
    return new ExemplarHierarchy(exemplars, chosen, convergence);
  }

  private static boolean choosesItself(Messages upper, int point) {
    return upper.ownBelief(point) >= upper.bestOtherBelief(point);
  }

  /** Messages can end with nobody chosen; then the one that suits the candidates best is. */
  private static int[] orMedoid(int[] chosen, int[] candidates, double[][] similarities) {
    return chosen.length > 0
        ? chosen
        : new int[] {
          best(candidates, j -> IntStream.of(candidates).mapToDouble(i -> similarities[i][j]).sum())
        };
  }

  private static int best(int[] candidates, IntToDoubleFunction merit) {
    return candidates[Vectors.highest(IntStream.of(candidates).mapToDouble(merit).toArray())];
  }
}
