package org.fuzzyseg.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Cases;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.fuzzyseg.testing.Phantom;
import org.fuzzyseg.testing.Uci;

/** Something that a method does and plain fuzzy c-means does not, with a score from 0 to 1. */
enum Trait {
  /** Two rings, one inside the other. */
  CURVED(0.95, run -> run.accuracy(Cases.rings(1))),
  /** A class of 3% beside one of 97%. */
  RARE(0.97, run -> run.accuracy(Cases.rare(1))),
  /** Long, thin classes side by side. */
  ELONGATED(0.95, run -> run.accuracy(Cases.slanted(1))),
  /** One feature tells the classes apart, and the others are noise. */
  SELECTIVE(0.9, run -> run.accuracy(Cases.irrelevant(1))),
  /** A few far points leave the surest place of a class where it was. */
  ROBUST(0.8, Trait::amongOutliers),
  /** The codes of categories have no order. */
  CATEGORICAL(0.95, run -> run.accuracy(Cases.categories(1))),
  /** The share of samples that have no membership at all in some class. */
  SPARSE(
      0.25,
      run ->
          share(
              run.fit(MethodContract.mixture(0.4), 3),
              u -> Arrays.stream(u).min().orElseThrow() < 1e-12)),
  /** Each class is centred on a sample, which then belongs to it wholly. */
  MEDOID(
      1,
      run ->
          60
              * share(
                  run.fit(MethodContract.mixture(0.8), 3),
                  u -> Arrays.stream(u).max().orElseThrow() > 1 - 1e-6)),
  /** Memberships are the true probabilities of two Gaussians. */
  CALIBRATED(0.98, Trait::calibration),
  /** A narrow prior draws the centres of a few samples towards their mean. */
  SHRUNK(0.2, Trait::shrinkage),
  /** Each feature has a say of its own, so a sample that is central in just one follows that. */
  BY_FEATURE(0.9, Trait::byFeature),
  /** Pairs choose between two equally good ways to halve four groups. */
  GUIDED(0.95, Trait::guided),

  /** Neighbours outvote noise. */
  SPATIAL(0.97, run -> run.accuracy(Phantom.shapes(48, 48).withGaussianNoise(35, 1), 3)),
  /** Rough and smooth at one brightness. */
  ROUGHNESS(0.9, run -> run.accuracy(Cases.rough(1), 2));

  private final double least;
  private final ToDoubleFunction<Run> score;

  Trait(double least, ToDoubleFunction<Run> score) {
    this.least = least;
    this.score = score;
  }

  /** The score from which a method has the trait. */
  double least() {
    return least;
  }

  double score(String id, String options) {
    return score.applyAsDouble(new Run(id, options));
  }

  private record Run(String id, String options) {
    Fitted fit(Samples samples, int classes) {
      return Fitted.of(id, samples, classes, options);
    }

    double accuracy(Uci table) {
      return fit(table.samples(), table.classes()).against(table.truth()).accuracy();
    }

    double accuracy(Phantom phantom, int classes) {
      Segmentation result =
          new Segmenter(Settings.defaults().withMethod(id).withClasses(classes))
              .segment(phantom.image());
      return Cases.agreement(result, phantom).accuracy();
    }
  }

  private static double share(Fitted fitted, Predicate<double[]> test) {
    return Stream.of(fitted.memberships()).filter(test).count() / (double) fitted.samples().size();
  }

  private static double amongOutliers(Run run) {
    Blobs blobs = new Blobs(1).round(100, 0, 0, 0.3).round(100, 4, 0, 0.3).round(8, 13, 0, 4);
    Samples line = Samples.of(Equations.matrix(400, 2, (i, f) -> f == 0 ? 2.5 + i / 100.0 : 0));
    Fitted along = new Fitted(run.fit(blobs.samples(), 2).fit(), line);
    double[][] u =
        along.model().maps().stream().anyMatch(map -> map.name().equals("typicality"))
            ? along.map("typicality")
            : along.memberships();
    int own = along.labels()[150];
    return 1 - Math.abs(line.point(Equations.winner(Equations.vector(400, i -> u[i][own])))[0] - 4);
  }

  private static double calibration(Run run) {
    Fitted fitted =
        run.fit(new Blobs(1).round(1000, -1.5, 0, 1).round(1000, 1.5, 0, 1).samples(), 2);
    int right = fitted.centres()[0][0] > 0 ? 0 : 1;
    double[][] u = fitted.memberships();
    return 1
        - Equations.sum(
                u.length,
                i -> Math.abs(u[i][right] - 1 / (1 + Math.exp(-3 * fitted.samples().point(i)[0]))))
            / u.length;
  }

  private static double shrinkage(Run run) {
    double[][] centres =
        run.fit(Samples.of(new double[][] {{-1.1}, {-0.9}, {0.9}, {1.1}}), 2).centres();
    double half = Math.abs(centres[0][0] - centres[1][0]) / 2;
    return half > 0.5 ? 1 - half : 0;
  }

  private static double byFeature(Run run) {
    Fitted fitted = run.fit(new Blobs(1).round(50, 0, 0, 0.1).round(50, 4, 4, 0.1).samples(), 2);
    Samples probe =
        Samples.of(
            new double[][] {
              {fitted.centres()[0][0], (fitted.centres()[0][1] + 2 * fitted.centres()[1][1]) / 3}
            });
    return fitted.model().membershipsOf(probe)[0][0];
  }

  private static double guided(Run run) {
    Blobs corners =
        new Blobs(1)
            .round(30, 0, 0, 0.1)
            .round(30, 5, 0, 0.1)
            .round(30, 0, 4, 0.1)
            .round(30, 5, 4, 0.1);
    List<Guidance.Pair> pairs =
        IntStream.range(0, 10)
            .boxed()
            .flatMap(
                i ->
                    Stream.of(
                        new Guidance.Pair(i, 30 + i, true),
                        new Guidance.Pair(60 + i, 90 + i, true),
                        new Guidance.Pair(i, 60 + i, false),
                        new Guidance.Pair(30 + i, 90 + i, false)))
            .toList();
    return Fitted.guided(run.id, corners.samples(), 2, run.options, new Guidance(List.of(), pairs))
        .against(IntStream.of(corners.truth()).map(k -> k / 2).toArray())
        .accuracy();
  }
}
