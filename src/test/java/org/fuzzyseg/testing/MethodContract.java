package org.fuzzyseg.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;

/** Checks of what every {@link Method} owes its callers. */
public final class MethodContract {
  private static final double[][] MEANS = {{-1.2, -0.9}, {0, 1.3}, {1.2, -0.3}};
  private static final int PER_CLASS = 60;

  private final Method method;
  private final Options options;

  private MethodContract(Method method, Options options) {
    this.method = method;
    this.options = options.withDefaults(method.options());
  }

  /** The method with its defaults, but for options given as key, value, key, value and so on. */
  public static MethodContract of(Method method, String... keysAndValues) {
    Options options = Options.NONE;
    for (int i = 0; i < keysAndValues.length; i += 2) {
      options = options.with(keysAndValues[i], keysAndValues[i + 1]);
    }
    return new MethodContract(method, options);
  }

  /** Three round classes in two features of about unit variance; sample i is in class i % 3. */
  public static Samples mixture(double deviation) {
    Random random = new Random(1);
    double[][] points = new double[MEANS.length * PER_CLASS][];
    Arrays.setAll(
        points,
        i -> Arrays.stream(MEANS[i % 3]).map(m -> m + deviation * random.nextGaussian()).toArray());
    return Samples.of(points);
  }

  public Fit fit(Samples samples, int classes) {
    return method.fit(Problem.of(method, samples, classes, options));
  }

  /** Every check that needs no more than the method. */
  public void checkAll() {
    findsEasyClasses();
    restoresTheSameBits();
    isTheSameOnAnyThreads();
    treatsWeightsAsRepeats();
    survivesDegenerateData();
    stopsWhenCancelled();
  }

  public void findsEasyClasses() {
    Samples samples = mixture(0.15);
    int[] labels = fit(samples, 3).model().labelsOf(samples);
    int[][] counts = new int[3][3];
    for (int i = 0; i < labels.length; i++) {
      counts[labels[i]][i % 3]++;
    }
    for (int[] ofLabel : counts) {
      assertThat(Arrays.stream(ofLabel).max().orElseThrow())
          .as("%s: true classes by label %s", id(), Arrays.deepToString(counts))
          .isGreaterThanOrEqualTo(PER_CLASS * 9 / 10);
    }
  }

  public void restoresTheSameBits() {
    Samples samples = mixture(0.4);
    Fit fit = fit(samples, 3);
    Model restored = method.restore(fit.model().parameters(), options.with(fit.resolved()), 3, 2);
    assertThat(outputs(restored, samples)).as(id()).isDeepEqualTo(outputs(fit.model(), samples));
  }

  public void isTheSameOnAnyThreads() {
    Samples samples = mixture(0.4);
    try (Job job = new Job(3, Progress.NONE)) {
      Model parallel = method.fit(new Problem(samples, 3, options, Guidance.NONE, job)).model();
      assertThat(outputs(parallel, samples))
          .as(id())
          .isDeepEqualTo(outputs(fit(samples, 3).model(), samples));
    }
  }

  /** Whole weights give the memberships of repeated samples, in any order of the classes. */
  public void treatsWeightsAsRepeats() {
    Samples plain = mixture(0.25);
    double[] weights = IntStream.range(0, plain.size()).mapToDouble(i -> 1 + i % 4).toArray();
    double[][] repeated =
        IntStream.range(0, plain.size())
            .boxed()
            .flatMap(i -> Collections.nCopies((int) weights[i], plain.point(i)).stream())
            .toArray(double[][]::new);
    float[][] expected = fit(Samples.of(repeated), 3).model().membershipsOf(plain);
    for (float[] row : fit(new Samples(plain.points(), weights), 3).model().membershipsOf(plain)) {
      assertThat(
              Stream.of(expected).mapToDouble(other -> largestGap(row, other)).min().orElseThrow())
          .as("%s: weights against repeats", id())
          .isLessThan(2e-3);
    }
  }

  /** Few distinct points, a constant or doubled feature, one feature, one class, odd units. */
  public void survivesDegenerateData() {
    Samples twoValued = new Samples(new double[][] {{-0.5}, {2}}, new double[] {8e5, 2e5});
    assertThat(checkFinite("two values", twoValued, 2).labelsOf(twoValued))
        .as("%s: the labels of two values", id())
        .doesNotHaveDuplicates();
    checkFinite("more classes than values", twoValued, 3);
    checkFinite("one value", new Samples(new double[][] {{0, 0}}, new double[] {100}), 2);
    checkFinite("one class", mixture(0.2), 1);
    checkFinite("one feature", changed(p -> new double[] {p[0]}), 3);
    checkFinite("constant feature", changed(p -> new double[] {p[0], 0, p[1]}), 3);
    checkFinite("doubled feature", changed(p -> new double[] {p[0], p[0]}), 3);
    checkFinite("saturated", changed(p -> new double[] {Math.min(p[0], 0.5), p[1]}), 3);
    checkFinite("large units", changed(p -> new double[] {3e4 + 1e4 * p[0], 1e4 * p[1]}), 3);
    checkFinite("small units", changed(p -> new double[] {1e-5 * p[0], 1e-5 * p[1]}), 3);
  }

  public void stopsWhenCancelled() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> fit(mixture(0.4), 3), id())
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  /** Each parameter in turn is cut short, negated or zeroed: an error, or still memberships. */
  public void rejectsDamagedParameters() {
    Samples samples = mixture(0.3);
    Fit fit = fit(samples, 3);
    Parameters whole = fit.model().parameters();
    List<UnaryOperator<double[]>> damages =
        List.of(
            row -> Arrays.copyOf(row, row.length - 1),
            row -> Arrays.stream(row).map(value -> -value).toArray(),
            row -> new double[row.length]);
    for (String name : whole.names()) {
      for (UnaryOperator<double[]> damage : damages) {
        double[][] matrix = whole.matrix(name, Parameters.ANY, Parameters.ANY);
        Parameters damaged =
            whole.with(name, Stream.of(matrix).map(damage).toArray(double[][]::new));
        try {
          Model model = method.restore(damaged, options.with(fit.resolved()), 3, 2);
          assertThat(Equations.bySample(model.membershipsOf(samples)))
              .as("%s with damage to %s", id(), name)
              .matches(
                  all ->
                      Stream.of(all)
                          .flatMapToDouble(Arrays::stream)
                          .allMatch(u -> u >= 0 && u <= 1.0001));
        } catch (FuzzySegException rejected) {
          assertThat(rejected).hasMessageMatching("(its|it|a) .*");
        }
      }
    }
  }

  /** Through {@link Segmenter}: an easy image, a saved model, and smoothing of a noisy image. */
  public void segmentsAPhantom() {
    Settings settings = Settings.of(options.given()).withMethod(id()).withClasses(3);
    Phantom shapes = Phantom.shapes(64, 64);
    Segmenter segmenter = new Segmenter(settings);
    SourceImage easy = twoChannels(shapes, 6);
    Segmentation result = segmenter.segment(easy);
    assertThat(shapes.accuracy(result)).as("%s: accuracy", id()).isGreaterThan(99);
    SegmentationModel saved = SegmentationModel.fromJson(result.model().toJson());
    assertThat(Phantom.labels(segmenter.apply(saved, easy)))
        .as("%s: saved model", id())
        .isEqualTo(Phantom.labels(result));

    SourceImage noisy = twoChannels(shapes, 28);
    double errors = 100 - shapes.accuracy(segmenter.segment(noisy));
    assertThat(100 - shapes.accuracy(new Segmenter(settings.with("smoothness", 1)).segment(noisy)))
        .as("%s: errors after smoothing", id())
        .isLessThan(errors / 2);
  }

  /** Fits with 1, 2, 3 and more iterations from the first start; the objective must only fall. */
  public void neverRaisesItsObjective(Samples samples, int classes) {
    Options fixed = options.with(FitOptions.TOLERANCE, 0).with(FitOptions.RESTARTS, "1");
    double[] objectives =
        IntStream.rangeClosed(1, 12)
            .mapToObj(n -> fixed.with(FitOptions.ITERATIONS, Integer.toString(n)))
            .mapToDouble(o -> method.fit(Problem.of(method, samples, classes, o)).objective())
            .toArray();
    for (int n = 1; n < objectives.length; n++) {
      assertThat(objectives[n])
          .as("%s: objectives %s", id(), Arrays.toString(objectives))
          .isLessThanOrEqualTo(objectives[n - 1] + 1e-10 * Math.abs(objectives[n - 1]));
    }
  }

  public static double largestGap(float[] a, float[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i])).max().orElseThrow();
  }

  private Model checkFinite(String data, Samples samples, int classes) {
    String what = id() + " on " + data;
    Fit fit = fit(samples, classes);
    Model model = fit.model();
    assertThat(fit.objective()).as("%s: objective", what).isFinite();
    for (String name : model.parameters().names()) {
      double[][] matrix = model.parameters().matrix(name, Parameters.ANY, Parameters.ANY);
      assertThat(Stream.of(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite))
          .as("%s: %s is finite", what, name)
          .isTrue();
    }
    double[] far = Arrays.stream(samples.point(0)).map(value -> 1000 * value + 50).toArray();
    Samples probes =
        Samples.of(
            Stream.concat(Stream.of(samples.points()), Stream.<double[]>of(far))
                .toArray(double[][]::new));
    for (float[] row : outputs(model, probes)) {
      assertThat(IntStream.range(0, row.length).allMatch(i -> Float.isFinite(row[i])))
          .as("%s: costs, maps and findings are finite", what)
          .isTrue();
    }
    float[][] memberships = model.membershipsOf(probes);
    for (int i = 0; i < probes.size(); i++) {
      int sample = i;
      assertThat(Stream.of(memberships).mapToDouble(row -> row[sample]).sum())
          .as("%s: sum of memberships", what)
          .isCloseTo(1, within(1e-4));
    }
    return model;
  }

  /** The rows of costs, maps and findings. */
  private static float[][] outputs(Model model, Samples samples) {
    List<float[]> rows = new ArrayList<>(List.of(model.costsOf(samples)));
    for (Model.ExtraMap map : model.maps()) {
      rows.addAll(List.of(map.scorer().get().scoreAll(samples.planar(), map.layers().size())));
    }
    for (Model.Finding finding : model.findings()) {
      float[] row = new float[model.classes()];
      for (int k = 0; k < row.length; k++) {
        row[k] = (float) finding.byClass()[k];
      }
      rows.add(row);
    }
    return rows.toArray(float[][]::new);
  }

  /** The second channel ranks the classes in another order, and has other units. */
  private static SourceImage twoChannels(Phantom shapes, double noise) {
    float[] first = shapes.withGaussianNoise(noise, 1).pixels();
    float[] second =
        shapes
            .map(level -> (level + 85) % 255)
            .withGaussianNoise(noise, 2)
            .map(value -> 2000 + 30 * value)
            .pixels();
    float[] both = Arrays.copyOf(first, 2 * first.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return SourceImage.of(ArrayImgs.floats(both, shapes.sizes()[0], shapes.sizes()[1], 2), "XYC");
  }

  private static Samples changed(UnaryOperator<double[]> change) {
    return Samples.of(Stream.of(mixture(0.2).points()).map(change).toArray(double[][]::new));
  }

  private String id() {
    return method.info().id();
  }
}
