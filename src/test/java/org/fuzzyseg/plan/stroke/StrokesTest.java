package org.fuzzyseg.plan.stroke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.testing.KindSet;
import org.fuzzyseg.testing.LabelledImage;
import org.fuzzyseg.testing.Phantom;
import org.fuzzyseg.testing.Scribbles;
import org.fuzzyseg.testing.Structures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StrokesTest {
  private static final Segmenter AUTO = new Segmenter(Settings.defaults());
  private static final Structures DISCS = Structures.balls(200, 1, 12, 24);

  /** The background rises by more than the discs stand out, so no threshold finds them. */
  private static final LabelledImage SLOPED = DISCS.drawn(60);

  private static double dice(LabelledImage sample, Segmentation result) {
    return sample.dice(LabelledImage.labels(result), 2, truth -> truth == 2);
  }

  private static double dice(LabelledImage sample, Scribbles strokes) {
    return dice(sample, AUTO.segment(strokes.marked()));
  }

  private static LabelledImage of(Phantom phantom) {
    int[] truth = IntStream.range(0, phantom.truth().length).map(i -> phantom.truth()[i]).toArray();
    return new LabelledImage("phantom", phantom.image(), truth);
  }

  @Test
  void learnsWhatBrightnessCannotTell() {
    LabelledImage grainy = Structures.balls(200, 1, 4, 44).textured();
    SourceImage marked = new Scribbles(grainy, 1).inEachClass(6).marked();
    assertThat(dice(grainy, AUTO.segment(marked))).isGreaterThan(0.9);
    assertThat(dice(grainy, new Segmenter(Settings.defaults().withMethod("pmfcm")).segment(marked)))
        .isLessThan(0.6);
    assertThat(dice(SLOPED, new Scribbles(SLOPED, 1).inEachClass(6))).isGreaterThan(0.9);
  }

  @Test
  void aClassMayLookBothDarkerAndBrighterThanAnother() {
    LabelledImage levels = of(Phantom.shapes(160, 160).withGaussianNoise(25, 1));
    Scribbles strokes = new Scribbles(levels, 1).in(1, 3, 1).in(3, 3, 1).in(2, 4, 2);
    assertThat(dice(levels, strokes)).isGreaterThan(0.93);
  }

  @Test
  void strokesOnOneSliceLabelAVolume() {
    LabelledImage balls = Structures.balls(96, 20, 5, 20).drawn(60);
    assertThat(dice(balls, new Scribbles(balls, 1).inEachClass(6))).isGreaterThan(0.85);
  }

  @ParameterizedTest
  @CsvSource({"2", "6"})
  void findsTheOneChannelThatShowsTheClasses(int channels) {
    Random random = new Random(1);
    int[] truth = DISCS.truth();
    float[] pixels = new float[channels * truth.length];
    for (int i = 0; i < pixels.length; i++) {
      boolean isLast = i / truth.length == channels - 1;
      pixels[i] =
          (float)
              ((isLast ? 2 * truth[i % truth.length] : 0)
                  + (isLast ? 1 : 50) * random.nextGaussian());
    }
    LabelledImage image =
        new LabelledImage(
            "channels", SourceImage.of(ArrayImgs.floats(pixels, 200, 200, channels), "XYC"), truth);
    assertThat(dice(image, new Scribbles(image, 1).inEachClass(6))).isGreaterThan(0.88);
  }

  @Test
  void theClassesMayBeMarkedOnDifferentImages() {
    LabelledImage other = Structures.balls(200, 1, 11, 24).drawn(60);
    SegmentationModel model =
        AUTO.fit(
            List.of(
                new Scribbles(SLOPED, 1).in(1, 8).marked(),
                Structures.balls(200, 1, 9, 24).drawn(60).image(),
                new Scribbles(other, 1).in(2, 8).marked()));
    assertThat(dice(SLOPED, AUTO.apply(model, SLOPED.image()))).isGreaterThan(0.9);
  }

  @Test
  void leavesOutAStrayStrokeAndSaysWhere() {
    Segmentation result =
        AUTO.segment(new Scribbles(SLOPED, 1).inEachClass(6).in(2, 1, 1).marked());
    assertThat(result.notes()).anyMatch(note -> note.matches(".*x = \\d+, y = \\d+.*left out.*"));
    assertThat(dice(SLOPED, result)).isGreaterThan(0.9);
  }

  @Test
  void aClassIsNotSwampedByOneThatIsMarkedAllOver() {
    int[] few = new Scribbles(SLOPED, 1).in(2, 3).labels();
    int[] labels =
        IntStream.range(0, few.length)
            .map(i -> SLOPED.truth()[i] == 1 && i / 200 < 120 ? 1 : few[i])
            .toArray();
    SourceImage marked =
        SLOPED.image().withExamples(SourceImage.of(ArrayImgs.ints(labels, 200, 200)));
    assertThat(dice(SLOPED, AUTO.segment(marked))).isGreaterThan(0.88);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "255, 2"})
  void oneClassAloneIsLearnedAgainstTheRest(int value, int label) {
    Segmentation result = AUTO.segment(new Scribbles(SLOPED, 1).in(2, 6, value).marked());
    assertThat(result.classes()).isEqualTo(2);
    assertThat(SLOPED.dice(LabelledImage.labels(result), label, truth -> truth == 2))
        .isGreaterThan(0.85);
  }

  @Test
  void aClassWithoutStrokesKeepsItsNumberAndStaysEmpty() {
    Segmentation result = AUTO.segment(new Scribbles(SLOPED, 1).in(1, 4).in(2, 4, 3).marked());
    assertThat(result.classTable().column("pixels")[1]).isZero();
    assertThat(SLOPED.dice(LabelledImage.labels(result), 3, truth -> truth == 2))
        .isGreaterThan(0.85);
    assertThat(result.notes()).anyMatch(note -> note.contains("Class 2 has no example"));
  }

  @Test
  void aSavedModelRepeatsItsRunAndFollowsTheExposure() {
    Phantom levels = Phantom.shapes(128, 128).withGaussianNoise(25, 1);
    SourceImage marked = new Scribbles(of(levels), 1).inEachClass(4).marked();
    Segmentation first = AUTO.segment(marked);
    SegmentationModel saved = SegmentationModel.fromJson(first.model().toJson());
    assertThat(AUTO.apply(saved, levels.image()).membershipPlane(1, 0, 0))
        .isEqualTo(first.membershipPlane(1, 0, 0));

    Phantom dim = Phantom.shapes(128, 128).withGaussianNoise(25, 2).map(value -> 30 + 0.4 * value);
    Segmentation matched = AUTO.apply(saved, dim.image());
    assertThat(dim.accuracy(matched)).isGreaterThan(levels.accuracy(first) - 1).isGreaterThan(96);
    assertThat(matched.notes()).anyMatch(note -> note.contains("contrast was multiplied by 2."));
    Segmenter fixed =
        new Segmenter(Settings.defaults().withMethod("strokes").with("match-exposure", "false"));
    assertThat(dim.accuracy(fixed.apply(fixed.fit(List.of(marked)), dim.image()))).isLessThan(90);
  }

  @Test
  void anEmptyFieldIsNotTakenForADimOne() {
    Phantom cells =
        Phantom.draw((x, y, z) -> DISCS.truth()[y * 200 + x] - 1, new float[] {100, 400}, 200, 200);
    SegmentationModel model =
        AUTO.fit(
            List.of(new Scribbles(of(cells.withGaussianNoise(10, 1)), 1).inEachClass(4).marked()));
    Phantom empty = cells.map(value -> 100).withGaussianNoise(10, 2);
    assertThat(AUTO.apply(model, empty.image()).classTable().column("pixels")[1]).isZero();
  }

  @Test
  void optionsOfAnotherMethodLeaveTheExamplesToSteerThat() {
    SourceImage marked = new Scribbles(SLOPED, 1).inEachClass(3).marked();
    assertThat(
            new Segmenter(Settings.defaults().with("fuzziness", 3))
                .fit(List.of(marked))
                .settings()
                .asMap())
        .doesNotContainEntry("method", "strokes");
    assertThat(
            new Segmenter(Settings.defaults().with("filter", "median"))
                .fit(List.of(marked))
                .settings()
                .asMap())
        .containsEntry("method", "strokes")
        .containsEntry("filter", "median");
  }

  @Test
  void saysWhatIsWrongWithTheExamples() {
    Segmenter strokes = new Segmenter(Settings.defaults().withMethod("strokes"));
    refuses(strokes, SLOPED.image(), "Give examples");
    refuses(AUTO, new Scribbles(SLOPED, 1).marked(), "No example lies");
    refuses(AUTO, new Scribbles(SLOPED, 1).in(1, 1, 100).in(2, 1, 200).marked(), "[100, 200]");
    SourceImage three = new Scribbles(SLOPED, 1).in(1, 1).in(2, 1, 3).marked();
    refuses(new Segmenter(Settings.defaults().withClasses(2)), three, "show 3 classes but 2");
    refuses(
        new Segmenter(strokes.settings().with("features", "texture")), three, "its own features");
  }

  private static void refuses(Segmenter segmenter, SourceImage image, String message) {
    assertThatThrownBy(() -> segmenter.segment(image))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFlatImageAndSinglePixelsGiveNumbers() {
    SourceImage flat = SourceImage.of(ArrayImgs.floats(3, 1));
    Segmentation result =
        AUTO.segment(flat.withExamples(SourceImage.of(ArrayImgs.ints(new int[] {1, 0, 2}, 3, 1))));
    assertThat(Vectors.sum(result.classTable().column("weighted_size"))).isBetween(2.999, 3.001);
  }

  /** The sets of small images; {@code docs/measure strokes} has them all. */
  @ParameterizedTest
  @EnumSource(names = {"DSB_FLUORESCENCE", "NIST_PHASE", "WBC_RAPID", "IBSR", "TILE_BLOWHOLES"})
  void beatsTheForestOnRealImages(KindSet set) {
    double dice =
        set.images()
            .mapToDouble(
                each ->
                    set.diceByNumber(
                        each, LabelledImage.labels(AUTO.segment(set.withExamples(each)))))
            .average()
            .orElseThrow();
    assertThat(dice).isGreaterThan(set.rivals().forest());
  }
}
