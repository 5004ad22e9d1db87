package org.fuzzyseg.method.constrained;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.method.kernel.Typicality;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.testing.MethodContract;
import org.fuzzyseg.testing.Phantom;
import org.fuzzyseg.testing.Uci;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConstrainedKernelFcmTest {
  private static final Method METHOD = Catalogue.find("cmkipcm");
  private static final Samples MIXTURE = MethodContract.mixture(0.7);
  private static final int[] TRUTH = IntStream.range(0, MIXTURE.size()).map(i -> i % 3).toArray();

  @ParameterizedTest
  @ValueSource(strings = {"gaussian", "mixed", "linear"})
  void keepsTheContract(String bank) {
    MethodContract contract = MethodContract.of(METHOD, "kernel-bank", bank);
    contract.checkAll();
    contract.rejectsDamagedParameters();
    contract.segmentsAPhantom();
  }

  @Test
  void neverRaisesItsObjectiveWithPairs() {
    List<Guidance.Pair> pairs = new Oracle(MIXTURE, TRUTH, Options.NONE).randomPairs(150, 1);
    List<Double> objectives =
        IntStream.rangeClosed(1, 12)
            .mapToObj(
                n ->
                    fit(
                            pairs,
                            Job.serial(),
                            "iterations",
                            "" + n,
                            "restarts",
                            "1",
                            "tolerance",
                            "0")
                        .objective())
            .toList();
    assertThat(objectives).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
  }

  /** Runs the rule to its fixed point, which must satisfy eqs. 6 and 7 and give eq. 4. */
  @Test
  void followsThePapersEquations() {
    double m = 1.7;
    double p = 2.4;
    double alpha = 3;
    double[] eta = {1, 2, 0.5};
    SplittableRandom random = new SplittableRandom(5);
    double[][] d =
        Stream.generate(() -> random.doubles(12, 0.1, 3).toArray())
            .limit(3)
            .toArray(double[][]::new);
    List<Guidance.Pair> pairs =
        List.of(must(0, 1), must(1, 2), cannot(2, 3), cannot(0, 7), must(9, 4));
    PairRule rule =
        new PairRule(m, new Typicality(p, eta), Links.of(new Guidance(List.of(), pairs)), alpha);
    Partition partition = Partition.blank(Vectors.filled(12, 1), 3);
    double objective = 0;
    for (int sweep = 0; sweep < 300; sweep++) {
      objective = rule.assign(d, partition);
    }

    double[][] w = partition.pulls();
    double[][] s = new double[3][12];
    for (Guidance.Pair pair : pairs) {
      for (int c = 0; c < 3; c++) {
        for (int l = 0; l < 3; l++) {
          if ((l != c) == pair.sameClass()) {
            s[c][pair.first()] += w[l][pair.second()];
            s[c][pair.second()] += w[l][pair.first()];
          }
        }
      }
    }
    double expected = 0;
    for (int i = 0; i < 12; i++) {
      double[] t = new double[3];
      double[] odds = new double[3];
      for (int c = 0; c < 3; c++) {
        double e = d[c][i] + alpha * s[c][i];
        t[c] = 1 / (1 + Math.pow(e / eta[c], 1 / (p - 1)));
        odds[c] = Math.pow(Math.pow(t[c], p - 1) * e, -1 / (m - 1));
      }
      for (int c = 0; c < 3; c++) {
        double u = odds[c] / Arrays.stream(odds).sum();
        assertThat(partition.memberships()[c][i]).isCloseTo(u, within(1e-9));
        assertThat(w[c][i]).isCloseTo(Math.pow(u, m) * Math.pow(t[c], p), within(1e-9));
        expected +=
            w[c][i] * (d[c][i] + alpha * s[c][i] / 2)
                + eta[c] * Math.pow(u, m) * Math.pow(1 - t[c], p);
      }
    }
    assertThat(objective).isCloseTo(expected, within(1e-9));
  }

  @Test
  void isFuzzyCMeansWithALinearKernelAndNoLimitToTypicality() {
    Model model =
        fit(
                List.of(),
                Job.serial(),
                "kernel-bank",
                "linear",
                "radius-scale",
                "1e6",
                "fuzziness",
                "2",
                "restarts",
                "1")
            .model();
    double[][] expected =
        Alternation.fuzzyCMeans(Problem.of(METHOD, MIXTURE, 3, Options.NONE), 0, 2)
            .partition()
            .memberships();
    float[][] memberships = model.membershipsOf(MIXTURE);
    for (int k = 0; k < 3; k++) {
      for (int i = 0; i < MIXTURE.size(); i++) {
        assertThat((double) memberships[k][i]).isCloseTo(expected[k][i], within(1e-3));
      }
    }
  }

  @Test
  void givesIdenticalKernelsEqualWeights() {
    assertThat(fit(List.of(), Job.serial(), "kernel-widths", "2,2").model().findings())
        .filteredOn(finding -> finding.column().startsWith("kernel_weight"))
        .hasSize(2)
        .allSatisfy(finding -> assertThat(finding.byClass()).containsOnly(0.5));
  }

  @Test
  void restoresAModelWithPairs() {
    Model model =
        fit(new Oracle(MIXTURE, TRUTH, Options.NONE).randomPairs(60, 2), Job.serial()).model();
    assertThat(model.parameters().names()).contains("surcharges");
    Model restored =
        METHOD.restore(model.parameters(), Options.NONE.withDefaults(METHOD.options()), 3, 2);
    assertThat(restored.costsOf(MIXTURE)).isDeepEqualTo(model.costsOf(MIXTURE));
    Parameters damaged = model.parameters().with("surcharges", 1);
    assertThatThrownBy(() -> METHOD.restore(damaged, Options.NONE, 3, 2))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContaining("surcharges");
  }

  @ParameterizedTest
  @ValueSource(strings = {"iris", "wine", "wdbc", "new-thyroid"})
  void randomAndSelectedPairsImproveTables(String name) {
    Uci table = Uci.load(name).zScored();
    Oracle oracle = new Oracle(table.samples(), table.truth(), Options.NONE);
    double alone = oracle.score(List.of());
    assertThat(oracle.score(oracle.randomPairs(150, 1))).isGreaterThan(alone + 0.01);
    assertThat(oracle.score(oracle.selectedPairs(60))).isGreaterThan(alone + 0.05);
  }

  @Test
  void aFewPairsMendAnImage() {
    Phantom phantom = dimAndBrightObjects();
    Segmenter segmenter = new Segmenter(Settings.defaults().withMethod("cmkipcm").withClasses(2));
    List<PixelPair> pairs = new ArrayList<>();
    for (int y = 0; y < 4; y++) {
      PixelPair.Place dim = new PixelPair.Place(70, y, 0, 0);
      pairs.add(new PixelPair(dim, new PixelPair.Place(100, y, 0, 0), true));
      pairs.add(new PixelPair(dim, new PixelPair.Place(10, y, 0, 0), false));
    }
    assertThat(phantom.accuracy(segmenter.segment(phantom.image()))).isLessThan(90);
    assertThat(phantom.accuracy(segmenter.segment(phantom.image().withPairs(pairs))))
        .isGreaterThan(99);
  }

  @Test
  void examplesMendAnImage() {
    Phantom phantom = dimAndBrightObjects();
    byte[] stroke = Arrays.copyOf(Arrays.copyOf(phantom.truth(), 128), phantom.truth().length);
    SourceImage marked =
        phantom
            .image()
            .withExamples(SourceImage.of(ArrayImgs.unsignedBytes(stroke, phantom.sizes())));
    assertThat(
            phantom.accuracy(
                new Segmenter(Settings.defaults().withMethod("cmkipcm")).segment(marked)))
        .isGreaterThan(99);
  }

  @Test
  void refusesPairsThatContradictEachOther() {
    assertThatThrownBy(() -> fit(List.of(must(0, 3), must(4, 7), cannot(3, 0)), Job.serial()))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContaining("Pairs 1 and 3");
    assertThatThrownBy(() -> fit(List.of(cannot(2, 2)), Job.serial()))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContaining("differs from itself");
  }

  @Test
  void ignoresRepeatedPairs() {
    assertThat(fit(List.of(must(0, 1), must(1, 0), must(5, 5)), Job.serial()).objective())
        .isEqualTo(fit(List.of(must(0, 1)), Job.serial()).objective());
  }

  @Test
  void tellsOfPairsThatStayBroken() {
    Job job = Job.serial();
    fit(List.of(must(0, 3), must(3, 6), cannot(0, 6)), job);
    assertThat(job.notes())
        .anyMatch(note -> note.matches("The classes break [123] of the 3 pairs.*"));
  }

  /** Ground at 0, and objects at 70 and at 200 that are one class. */
  private static Phantom dimAndBrightObjects() {
    Phantom levels =
        Phantom.draw((x, y, z) -> x < 64 ? 0 : x < 84 ? 1 : 2, new float[] {0, 70, 200}, 128, 64)
            .withGaussianNoise(6, 1);
    byte[] truth = Phantom.draw((x, y, z) -> x / 64, new float[2], 128, 64).truth();
    return new Phantom(levels.pixels(), truth, levels.sizes());
  }

  private static Fit fit(List<Guidance.Pair> pairs, Job job, String... keysAndValues) {
    Options options = Options.NONE.withDefaults(METHOD.options());
    for (int i = 0; i < keysAndValues.length; i += 2) {
      options = options.with(keysAndValues[i], keysAndValues[i + 1]);
    }
    return METHOD.fit(new Problem(MIXTURE, 3, options, new Guidance(List.of(), pairs), job));
  }

  private static Guidance.Pair must(int first, int second) {
    return new Guidance.Pair(first, second, true);
  }

  private static Guidance.Pair cannot(int first, int second) {
    return new Guidance.Pair(first, second, false);
  }
}
