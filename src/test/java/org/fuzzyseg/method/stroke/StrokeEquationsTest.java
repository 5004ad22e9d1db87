package org.fuzzyseg.method.stroke;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.stroke.MarkedFit.Trial;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.testing.Equations;
import org.junit.jupiter.api.Test;

class StrokeEquationsTest {
  private static final int FEATURES = 5;

  private final Random random = new Random(1);

  /** Pixels that differ a little around a place that is itself drawn at random. */
  private Stroke stroke(int id, int label, double[] centre, double[] scatter) {
    double[] place =
        Equations.vector(centre.length, f -> centre[f] + scatter[f] * random.nextGaussian());
    return new Stroke(
        id,
        label,
        Equations.matrix(8, centre.length, (i, f) -> place[f] + 0.05 * random.nextGaussian()),
        1);
  }

  private List<Stroke> twoClasses() {
    return IntStream.range(0, 8)
        .mapToObj(
            id ->
                stroke(
                    id,
                    id % 2,
                    Equations.vector(FEATURES, f -> id % 2),
                    Equations.vector(FEATURES, f -> 0.4)))
        .toList();
  }

  private static double likeness(LandmarkKernel kernel, double[] point, int landmark) {
    return 1
        / (1
            + Equations.sum(
                FEATURES,
                f -> kernel.weights()[f] * Math.abs(point[f] - kernel.landmarks()[landmark][f])));
  }

  @Test
  void theCoefficientsMakeTheGradientOfTheRidgeLossZero() {
    List<Stroke> strokes = twoClasses();
    Samples pixels = Stroke.balanced(strokes);
    LandmarkKernel kernel = KernelChoice.of(strokes, pixels, f -> true);
    double penalty = 0.01;
    double[] alpha = new MarkedFit(strokes, kernel, penalty).equations().solve()[0];
    double[] residuals =
        Equations.vector(
            pixels.size(),
            i ->
                Equations.sum(alpha.length, j -> alpha[j] * likeness(kernel, pixels.point(i), j))
                    - (strokes.get(i / 8).label() == 0 ? 0.5 : -0.5));
    for (int landmark = 0; landmark < alpha.length; landmark++) {
      int j = landmark;
      double gradient =
          Equations.sum(
                  pixels.size(),
                  i -> pixels.weight(i) * residuals[i] * likeness(kernel, pixels.point(i), j))
              + penalty
                  * Equations.sum(
                      alpha.length, l -> alpha[l] * likeness(kernel, kernel.landmarks()[l], j));
      assertThat(Math.abs(gradient)).isLessThan(1e-5);
    }
  }

  @Test
  void aHeldOutStrokeIsScoredAsByAFitInWhichItWeighsNothing() {
    List<Stroke> strokes = twoClasses();
    LandmarkKernel kernel = KernelChoice.of(strokes, Stroke.balanced(strokes), f -> true);
    for (Trial trial : new MarkedFit(strokes, kernel, 0.01).heldOut()) {
      Ridge others = new Ridge(kernel, 2, 0.01);
      strokes.stream()
          .filter(stroke -> stroke.id() != trial.stroke().id())
          .forEach(stroke -> others.add(kernel.of(stroke.points()), stroke.label(), 1.0 / 8));
      double[][] alpha = others.solve();
      double[][] expected =
          Equations.like(
              trial.scores(),
              (i, k) ->
                  Equations.sum(
                      kernel.size(),
                      j -> alpha[k][j] * likeness(kernel, trial.stroke().points()[i], j)));
      assertThat(Equations.gap(trial.scores(), expected)).isLessThan(1e-4);
    }
  }

  @Test
  void thePlainFeatureIsChosenWhenTheOthersOnlyTellStrokesApart() {
    double[] scatter = Equations.vector(40, f -> f == 0 ? 0.2 : 1);
    List<Stroke> strokes = new ArrayList<>();
    // One common cause moves all the other features, whatever the class.
    double[] causes = {-3, 3, -2, 2, 3, -3, -1, 1};
    for (int id = 0; id < causes.length; id++) {
      int label = id % 2;
      double cause = causes[id];
      strokes.add(
          stroke(id, label, Equations.vector(40, f -> f == 0 ? 2 * label : 5 * cause), scatter));
    }
    Samples pixels = Samples.of(Stroke.balanced(strokes).points());
    assertThat(Lesson.of(strokes, 2, pixels, f -> f == 0, Job.serial()).isPlain()).isTrue();
    assertThat(Lesson.of(strokes, 2, pixels, f -> f == 1, Job.serial()).isPlain()).isFalse();
  }
}
