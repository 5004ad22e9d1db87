package org.fuzzyseg.method.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.measure.Agreement;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the graph methods are for: classes that no centre describes, in unknown number. */
class ShapesTest {
  private static final double TURN = 2 * Math.PI;
  private static final Blobs RINGS =
      new Blobs(1).arc(120, 0, 0, 1, 0, TURN, 0.1).arc(120, 0, 0, 3, 0, TURN, 0.1);
  private static final Blobs MOONS =
      new Blobs(1).arc(150, 0, 0, 1, 0, TURN / 2, 0.06).arc(150, 1, 0.5, 1, TURN / 2, TURN, 0.06);
  private static final Blobs THREE =
      new Blobs(1).round(50, 0, 0, 1).round(50, 9, 0, 1).round(50, 30, 5, 1);

  @ParameterizedTest
  @ValueSource(strings = {"afcm-spectral", "afcm-graph", "gmpcl", "fgmpcl", "meap", "psvc", "coll"})
  void separatesTwoRingsThatFcmCannot(String id) {
    assertThat(Fitted.of("fcm", RINGS.samples(), 2, "").against(RINGS.truth()).accuracy())
        .isLessThan(0.7);
    assertThat(Fitted.of(id, RINGS.samples(), 2, "").against(RINGS.truth()).accuracy())
        .isEqualTo(1);
  }

  /** Each pixel's two channels lie on one of the rings, and there are too many for an exact fit. */
  @ParameterizedTest
  @CsvSource({
    "fcm, 0.5, 0.7",
    "afcm-spectral, 0.999, 1",
    "afcm-graph, 0.999, 1",
    "gmpcl, 0.999, 1",
    "meap, 0.999, 1",
    "psvc, 0.999, 1",
    "coll, 0.999, 1"
  })
  void extendsTheRingsToEveryPixel(String id, double least, double most) {
    int half = 128 * 64;
    Blobs rings = new Blobs(2).arc(half, 0, 0, 1, 0, TURN, 0.1).arc(half, 0, 0, 3, 0, TURN, 0.1);
    float[][] channels = rings.samples().planar();
    float[] pixels = Arrays.copyOf(channels[0], 4 * half);
    System.arraycopy(channels[1], 0, pixels, 2 * half, 2 * half);

    byte[] labels =
        Phantom.labels(
            new Segmenter(Settings.defaults().withMethod(id).withClasses(2))
                .segment(SourceImage.of(ArrayImgs.floats(pixels, 128, 128, 2), "XYC")));

    assertThat(
            Agreement.of(
                    IntStream.range(0, labels.length).map(i -> labels[i]).toArray(), rings.truth())
                .accuracy())
        .isBetween(least, most);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gmpcl", "psvc"})
  void countsTwoMoons(String id) {
    assertThat(
            Fitted.of(id, MOONS.samples(), Problem.UNKNOWN, "")
                .against(MOONS.truth())
                .adjustedRand())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gmpcl", "fgmpcl", "meap", "psvc"})
  void saysHowManyClassesItFound(String id) {
    Blobs blobs = new Blobs(1).round(50, 0, 0, 1).round(50, 12, 0, 1).round(50, 6, 10, 1);
    Method method = Catalogue.find(id);
    Problem problem = Problem.of(method, blobs.samples(), Problem.UNKNOWN, Options.NONE);
    assertThat(method.findsClassCount()).isTrue();
    assertThat(
            new Fitted(method.fit(problem), blobs.samples()).against(blobs.truth()).adjustedRand())
        .isEqualTo(1);
    assertThat(problem.job().notes()).containsExactly("Method " + id + " found 3 classes.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gmpcl", "meap", "psvc"})
  void honoursAGivenCount(String id) {
    int[] nearPairTogether = IntStream.of(THREE.truth()).map(k -> k / 2).toArray();
    assertThat(Fitted.of(id, THREE.samples(), 2, "").against(nearPairTogether).accuracy())
        .isEqualTo(1);
    for (int classes : new int[] {4, 7, 20}) {
      Fitted fitted = Fitted.of(id, THREE.samples(), classes, "");
      assertThat(IntStream.of(fitted.labels()).distinct()).hasSize(classes);
      assertThat(fitted.against(THREE.truth()).purity()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gmpcl", "meap", "psvc"})
  void examplesDecideWhichPartsGoTogether(String id) {
    Method method = Catalogue.find(id);
    Guidance outerTogether =
        new Guidance(List.of(new int[] {0, 1, 100, 101}, new int[] {50, 51}), List.of());
    Fit fit =
        method.fit(
            new Problem(
                THREE.samples(),
                2,
                Options.NONE.withDefaults(method.options()),
                outerTogether,
                Job.serial()));
    assertThat(fit.model().labelsOf(THREE.samples()))
        .isEqualTo(IntStream.of(THREE.truth()).map(k -> k % 2).toArray());
  }

  /** The levels of a grey image are evenly spaced, so only their counts show the classes. */
  @ParameterizedTest
  @ValueSource(strings = {"afcm-spectral", "afcm-graph", "gmpcl", "meap", "psvc"})
  void cutsAHistogramInItsValley(String id) {
    double[][] levels = Equations.matrix(140, 1, (level, f) -> level);
    double[] counts =
        Equations.vector(
            140,
            level ->
                1
                    + 3e4 * Math.exp(-Equations.square(level - 20) / 128)
                    + 1e4 * Math.exp(-Equations.square(level - 80) / 288));
    int[] labels = Fitted.of(id, new Samples(levels, counts), 2, "").labels();
    assertThat(Arrays.copyOfRange(labels, 0, 38)).containsOnly(labels[0]);
    assertThat(Arrays.copyOfRange(labels, 58, 140)).containsOnly(1 - labels[0]);
  }

  @Test
  void aLargeTableIsSummarisedWithANoticeAndKeepsARareClass() {
    Blobs blobs = new Blobs(1).round(3000, 0, 0, 1).round(6, 20, 0, 0.1);
    Problem problem =
        Problem.of(Catalogue.find("gmpcl"), blobs.samples(), 2, Options.NONE.with("nodes", "50"));
    Nodes nodes = Nodes.of(problem);
    assertThat(nodes.size()).isEqualTo(50);
    assertThat(Equations.sum(50, i -> nodes.point(i)[0] > 10 ? nodes.mass(i) : 0))
        .isCloseTo(50 * 6 / 3006.0, within(1e-12));
    assertThat(problem.job().notes()).singleElement().asString().contains("summary of 50 points");
  }
}
