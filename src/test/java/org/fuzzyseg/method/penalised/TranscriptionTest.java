package org.fuzzyseg.method.penalised;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Neighbours;
import org.fuzzyseg.spatial.Penalty;
import org.fuzzyseg.spatial.Refinement;
import org.fuzzyseg.spatial.Smoothing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The tuned path against {@link PlainMfcm}, membership by membership. */
class TranscriptionTest {
  private static final int WARM_UP = 10;
  private static final int ITERATIONS = WARM_UP + 3;
  private static final double TOLERANCE = 3e-4;
  private static final List<String> LOSSES =
      List.of("l2", "l1-l2", "huber", "geman-mcclure", "welsch", "cauchy", "fair");

  static Stream<PlainMfcm.Choices> everyModel() {
    return LOSSES.stream()
        .flatMap(
            loss ->
                Stream.of("none", "rbf", "poly", "tanh")
                    .flatMap(
                        kernel ->
                            Stream.of(
                                choices(2, loss, kernel, "s1"), choices(2, loss, kernel, "s2"))));
  }

  @ParameterizedTest
  @MethodSource("everyModel")
  void agreesForEveryLossKernelAndPenalty(PlainMfcm.Choices choices) {
    compare(choices, stack(new Extent(15, 12, 1, 1), Spacing.PIXELS, 2, 0), Neighbours.FULL, true);
  }

  @ParameterizedTest
  @CsvSource({"1.1,s1", "1.37,s2", "1.5,s1", "2.6,s1", "3,s2", "5,s1"})
  void agreesForAnyFuzziness(double fuzziness, String penalty) {
    compare(
        choices(fuzziness, "cauchy", "rbf", penalty),
        stack(new Extent(15, 12, 1, 1), Spacing.PIXELS, 1, 0),
        Neighbours.FULL,
        true);
  }

  /** Sizes that give several bands, lanes, blocks and slabs, with remainders. */
  @ParameterizedTest
  @CsvSource({
    "5,101,1,1,FACES,s1,0", "700,97,1,1,FULL,s1,0", "2100,3,1,1,FULL,s1,0.1",
        "9,70,1,2,FULL,s2,0.3",
    "1,80,1,1,FULL,s1,0", "200,1,1,1,SEQUENCE,s2,0", "4,5,67,1,FULL,s1,0", "3,67,5,2,FACES,s1,0.2",
    "2,65,65,1,FULL,s2,0.1", "6,5,2,1,FACES,s2,0"
  })
  void agreesOnAnyShapeWithMasksAndUnevenVoxels(
      int width,
      int height,
      int depth,
      int frames,
      Neighbours neighbours,
      String penalty,
      double masked) {
    Spacing spacing = Spacing.of(0.5, 0.6, 1.5, "micron");
    compare(
        choices(2, "cauchy", "none", penalty),
        stack(new Extent(width, height, depth, frames), spacing, 1, masked),
        neighbours,
        true);
  }

  @ParameterizedTest
  @CsvSource({"cauchy,none", "cauchy,rbf", "l2,none", "huber,poly"})
  void agreesWithFixedCentres(String loss, String kernel) {
    compare(
        choices(2, loss, kernel, "s1"),
        stack(new Extent(15, 70, 1, 1), Spacing.PIXELS, 3, 0.05),
        Neighbours.FULL,
        false);
  }

  private static PlainMfcm.Choices choices(double m, String loss, String kernel, String penalty) {
    // Each kernel has its own scale of distances.
    double scale = kernel.equals("none") ? 1 : kernel.equals("rbf") ? 0.3 : 0.05;
    return new PlainMfcm.Choices(
        m,
        loss,
        1.5 * Math.sqrt(scale),
        kernel,
        kernel.equals("rbf") ? 0.2 : 0.04,
        penalty,
        scale * (penalty.equals("s1") ? 0.05 : 0.3));
  }

  private static void compare(
      PlainMfcm.Choices choices, FeatureStack stack, Neighbours neighbours, boolean learn) {
    double[][] centres = new double[3][stack.features()];
    for (int k = 0; k < centres.length; k++) {
      Arrays.fill(centres[k], 0.8 * k - 0.9);
    }
    int area = stack.extent().area();
    double[][] points = new double[(int) stack.extent().pixels()][];
    Arrays.setAll(
        points, n -> stack.isValid(n / area, n % area) ? stack.point(n / area, n % area) : null);
    PlainMfcm plain =
        new PlainMfcm(choices, points, neighbours(stack, neighbours, points), centres);
    Smoothing smoothing =
        new Smoothing(
            choices.penalty().equals("s1") ? Penalty.S1 : Penalty.S2, neighbours, choices.gamma());
    Refinement tuned =
        new Refinement(List.of(stack), model(choices, centres), smoothing, Job.serial());

    for (int i = 0; i < ITERATIONS; i++) {
      plain.iterate(i >= WARM_UP, learn);
      tuned.iterate(learn ? Refinement.Centres.LEARNED : Refinement.Centres.FIXED);
    }

    double worst = 0;
    for (int k = 0; k < centres.length; k++) {
      assertThat(((MfcmModel) tuned.term()).centres()[k])
          .containsExactly(plain.centres()[k], within(TOLERANCE));
      for (int n = 0; n < points.length; n++) {
        worst =
            Math.max(
                worst,
                Math.abs(tuned.memberships(0)[n / area][k][n % area] - plain.membership(n, k)));
      }
    }
    assertThat(worst).isLessThan(TOLERANCE);
  }

  private static MfcmModel model(PlainMfcm.Choices choices, double[][] centres) {
    Geometry geometry =
        switch (choices.kernel()) {
          case "rbf" -> new Geometry.Gaussian(choices.b());
          case "poly" -> new Geometry.Polynomial(choices.b(), PlainMfcm.OFFSET, PlainMfcm.DEGREE);
          case "tanh" -> new Geometry.Sigmoid(choices.b(), PlainMfcm.OFFSET);
          default -> new Geometry.Euclidean();
        };
    return new MfcmModel(
        centres, choices.m(), MfcmOptions.LOSS.parse(choices.loss()), choices.beta(), geometry);
  }

  /** Noisy runs of three levels. */
  private static FeatureStack stack(Extent extent, Spacing spacing, int features, double masked) {
    Random random = new Random(extent.hashCode());
    float[][][] values = new float[extent.planes()][features][extent.area()];
    byte[][] valid = new byte[extent.planes()][];
    for (int plane = 0; plane < valid.length; plane++) {
      byte[] flags = new byte[extent.area()];
      for (int i = 0; i < flags.length; i++) {
        flags[i] = (byte) (random.nextDouble() < masked ? 0 : 1);
        int level = (int) ((plane * (long) flags.length + i) * 6 / extent.pixels()) % 3;
        for (int f = 0; f < features; f++) {
          values[plane][f][i] = flags[i] * (float) (level - 1 + 0.3 * random.nextGaussian());
        }
      }
      valid[plane] = masked > 0 ? flags : null;
    }
    return new FeatureStack(extent, spacing, values, valid);
  }

  private static List<List<PlainMfcm.Neighbour>> neighbours(
      FeatureStack stack, Neighbours kind, double[][] points) {
    int[] sizes = {stack.extent().width(), stack.extent().height(), stack.extent().depth()};
    int[] strides = {1, sizes[0], sizes[0] * sizes[1]};
    double[] steps = {stack.spacing().x(), stack.spacing().y(), stack.spacing().z()};
    double finest =
        IntStream.range(0, 3)
            .filter(a -> sizes[a] > 1)
            .mapToDouble(a -> steps[a])
            .min()
            .orElseThrow();
    List<List<PlainMfcm.Neighbour>> all = new ArrayList<>();
    for (int n = 0; n < points.length; n++) {
      List<PlainMfcm.Neighbour> near = new ArrayList<>();
      for (int code = 0; code < 27; code++) {
        int[] move = {code % 3 - 1, code / 3 % 3 - 1, code / 9 - 1};
        int moved = 0;
        int other = n;
        double weight = 1;
        for (int a = 0; a < 3; a++) {
          int place = n / strides[a] % sizes[a] + move[a];
          moved += Math.abs(move[a]);
          other += move[a] * strides[a];
          weight *=
              place < 0 || place >= sizes[a] ? 0 : Math.pow(finest / steps[a], Math.abs(move[a]));
        }
        if (weight > 0
            && points[other] != null
            && (moved == 1 || (moved > 1 && kind == Neighbours.FULL))) {
          near.add(new PlainMfcm.Neighbour(other, weight));
        }
      }
      all.add(near);
    }
    return all;
  }
}
