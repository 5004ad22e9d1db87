package org.fuzzyseg.plan.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.testing.Dirt;
import org.fuzzyseg.testing.Phantom;
import org.fuzzyseg.testing.Specimen;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is left out or taken out, and what only looks as if it should be. */
class CleaningTest {
  private static final Extent PLANE = new Extent(160, 150, 1, 1);
  private static final Settings TWO = Settings.defaults().withClasses(2);

  private final Random random = new Random(1);

  private static Segmentation segment(Settings settings, Specimen specimen) {
    return new Segmenter(settings).segment(specimen.image());
  }

  private static String setting(Segmentation result, String key) {
    return result.model().settings().asMap().get(key);
  }

  @ParameterizedTest
  @EnumSource(names = {"BLACK_PADDING", "DATA_BAR", "NO_DATA_VALUE"})
  void whatIsFoundGetsLabelZeroAndTheUserIsTold(Dirt kind) {
    Specimen specimen = kind.draw(PLANE, 2);
    Segmentation result = segment(Settings.defaults(), specimen);
    byte[] labels = Phantom.labels(result);
    assertThat(IntStream.range(0, labels.length))
        .allMatch(i -> (labels[i] == 0) == (specimen.truth()[i] == 0));
    assertThat(result.model().classes()).isEqualTo(2);
    assertThat(result.notes()).anyMatch(note -> note.contains("get label 0"));

    SegmentationModel saved = SegmentationModel.fromJson(result.model().toJson());
    assertThat(Phantom.labels(new Segmenter(TWO).apply(saved, specimen.image()))).isEqualTo(labels);
    assertThat(Phantom.labels(segment(TWO.with("no-data", "none"), specimen))).doesNotContain(0);
  }

  @Test
  void givenValuesInfluenceNothing() {
    Specimen specimen =
        Specimen.of(PLANE, 9, 9, 1).paint(s -> s.value() + 0.2 * random.nextGaussian());
    Settings settings = TWO.withMethod("pmfcm").with("no-data", "7,-500");
    Segmentation one = segment(settings, specimen.spoil(s -> s.x() > 0.5, s -> 7));
    Segmentation other = segment(settings, specimen.spoil(s -> s.x() > 0.5, s -> -500));
    assertThat(one.membershipPlane(0, 0, 0)).isEqualTo(other.membershipPlane(0, 0, 0));
    assertThat(one.labelPlane(0, 0)[PLANE.width() - 1]).isZero();
  }

  @Test
  void paddingIsFoundRoundObjectsThatAreRare() {
    Specimen specimen =
        Dirt.SPARSE_SPOTS
            .draw(new Extent(260, 240, 1, 1), 3)
            .spoil(s -> s.x() + s.y() > 1.2, s -> 0);
    Segmentation result = segment(TWO, specimen);
    assertThat(setting(result, "no-data")).isEqualTo("0");
    assertThat(specimen.dice(result, 2)).isGreaterThan(0.9);
  }

  @Test
  void aSuddenLossOfContrastIsNotFading() {
    Specimen specimen =
        Specimen.of(new Extent(100, 100, 1, 10), 9, 9, 1)
            .paint(s -> s.value() * (s.plane() < 5 ? 200 : 140) + 5 * random.nextGaussian());
    assertThat(setting(segment(TWO, specimen), "fading")).isEqualTo("off");
  }

  @Test
  void aBackgroundThatWasClippedToZeroIsAClass() {
    Specimen specimen =
        Specimen.of(PLANE, 12, 9, 1)
            .paint(s -> s.value() * ((s.x() > 0 ? 200 : 120) + 8 * random.nextGaussian()));
    assertThat(specimen.dice(segment(TWO, specimen), 2)).isGreaterThan(0.99);
  }

  @Test
  void theAirRoundASpecimenStaysIfTheCountIncludesIt() {
    Specimen specimen =
        Specimen.of(PLANE, 12, 9, 1)
            .paint(s -> 100 + 60 * s.value() + 6 * random.nextGaussian())
            .spoil(s -> Math.hypot(s.x(), s.y()) > 0.9, s -> 0);
    Segmentation three = segment(TWO.withClasses(3), specimen);
    assertThat(three.labelPlane(0, 0)[0]).isEqualTo((byte) 1);
    assertThat(specimen.dice(three, 3)).isGreaterThan(0.95);
    assertThat(segment(TWO, specimen).labelPlane(0, 0)[0]).isZero();
  }

  @Test
  void measurementsKeepTheFadedValues() {
    Specimen specimen = Dirt.BLEACHING.draw(new Extent(100, 100, 1, 8), 1);
    Segmentation result = segment(TWO, specimen);
    byte[] labels = Phantom.labels(result);
    double mean =
        IntStream.range(0, labels.length)
            .filter(i -> labels[i] == 2)
            .mapToDouble(i -> specimen.channels().get(0)[i])
            .average()
            .orElseThrow();
    assertThat(setting(result, "fading")).isEqualTo("on");
    assertThat(result.classTable().column("mean_1")[1]).isCloseTo(mean, within(0.01));
  }

  static Stream<Named<Phantom.Shape>> changingObjects() {
    return Stream.of(
        Named.of("grow", (x, y, z) -> Math.hypot(x % 32 - 16, y % 32 - 16) < 2 + z * 0.6 ? 1 : 0),
        Named.of("appear", (x, y, z) -> z > 8 && x % 32 < 14 && y % 32 < 14 ? 1 : 0),
        Named.of("end", (x, y, z) -> x % 32 < 14 && y % 32 < 14 && z < 4 + x / 8 ? 1 : 0));
  }

  @ParameterizedTest
  @MethodSource("changingObjects")
  void objectsThatChangeWithDepthAreNotFading(Phantom.Shape shape) {
    Phantom phantom =
        Phantom.draw(shape, new float[] {50, 150}, 96, 96, 20).withGaussianNoise(10, 1);
    Segmentation result = new Segmenter(TWO).segment(phantom.image());
    assertThat(setting(result, "fading")).isEqualTo("off");
    assertThat(phantom.accuracy(result)).isGreaterThan(99.5);
  }

  @Test
  void aSlopeWithoutNoiseIsNotCorrectedAway() {
    assertThat(Phantom.labels(segment(TWO, Specimen.of(PLANE, 0, 1, 1).paint(s -> 9 + s.x()))))
        .contains(1, 2);
  }
}
