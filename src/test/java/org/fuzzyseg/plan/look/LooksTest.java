package org.fuzzyseg.plan.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Note;
import org.fuzzyseg.testing.LabelledImage;
import org.fuzzyseg.testing.Structures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LooksTest {
  private static Settings find(String look) {
    return Settings.defaults().with("find", look).with("threads", 1);
  }

  private static Segmentation segment(Settings settings, SourceImage image) {
    return new Segmenter(settings).segment(image);
  }

  private static long sought(Segmentation result) {
    return IntStream.of(LabelledImage.labels(result)).filter(k -> k == result.classes()).count();
  }

  static Stream<Arguments> structures() {
    return Stream.of(
        arguments("bright", Structures.balls(200, 1, 12, 20).drawn(60), 0.93),
        arguments("dark", Structures.balls(200, 1, 1, 60).drawn(-60), 0.93),
        arguments("bright", Structures.balls(256, 1, 1, 14).drawn(60), 0.88),
        arguments("bright", Structures.balls(200, 1, 5, 30).drawn(15), 0.8),
        arguments("dark", Structures.balls(64, 16, 4, 14).drawn(-60), 0.88),
        arguments("bright-spots", Structures.balls(256, 1, 3, 5).drawn(50), 0.8),
        arguments("dark-spots", Structures.balls(200, 1, 150, 8).drawn(-50), 0.88),
        arguments("bright-spots", Structures.balls(64, 16, 8, 7).drawn(50), 0.75),
        arguments("dark-lines", Structures.lines(300, 1, 1, 3).drawn(-40), 0.8),
        arguments("bright-lines", Structures.lines(200, 1, 6, 7).drawn(50), 0.88),
        arguments("bright-lines", Structures.lines(64, 15, 2, 6).drawn(50), 0.8),
        arguments("texture", Structures.balls(200, 1, 2, 50).textured(), 0.9),
        arguments("texture", Structures.balls(80, 20, 1, 30).textured(), 0.8));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("structures")
  void aLookFindsItsStructuresAsTheLastOfTwoClasses(
      String look, LabelledImage sample, double least) {
    Segmentation result = segment(find(look), sample.image());
    assertThat(result.classes()).isEqualTo(2);
    assertThat(result.model().hasSoughtClass()).isTrue();
    assertThat(sample.dice(LabelledImage.labels(result), 2, k -> k == 2))
        .as(result.notes().get(0))
        .isGreaterThan(least);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bright", "dark", "bright-spots", "dark-lines", "texture"})
  void whatIsAbsentIsNotFoundEvenAlongAMask(String look) {
    Structures inside = Structures.of(160, 1, (x, y, z) -> Math.hypot(x - 80, y - 80) < 70);
    byte[] flags = new byte[inside.truth().length];
    IntStream.range(0, flags.length).forEach(i -> flags[i] = (byte) (inside.truth()[i] - 1));
    SourceImage masked =
        inside.drawn(300).image().withMask(SourceImage.of(ArrayImgs.bytes(flags, 160, 160)));
    Segmentation result = segment(find(look), masked);
    assertThat(sought(result)).as(result.notes().get(0)).isZero();
    assertThat(result.typedNotes())
        .anyMatch(note -> note.kind() == Note.Kind.WARNING && note.text().contains("stand out"));
  }

  @Test
  void anEvenImageIsAllBackground() {
    SourceImage even = SourceImage.of(ArrayImgs.floats(new float[40 * 30], 40, 30));
    for (String look : new String[] {"bright", "dark-spots", "dark-lines", "texture"}) {
      assertThat(LabelledImage.labels(segment(find(look), even))).containsOnly(1);
    }
  }

  @Test
  void sizeChoosesBetweenLinesOfTwoWidths() {
    LabelledImage both =
        Structures.of(160, 1, (x, y, z) -> Math.abs(y - 30) < 1.5 || Math.abs(y - 100) < 12)
            .drawn(60);
    int[] thin = LabelledImage.labels(segment(find("bright-lines").with("size", 3), both.image()));
    int[] wide = LabelledImage.labels(segment(find("bright-lines").with("size", 24), both.image()));
    assertThat(new int[] {thin[30 * 160 + 80], thin[100 * 160 + 80], wide[100 * 160 + 80]})
        .containsExactly(2, 1, 2);
  }

  @ParameterizedTest
  @CsvSource({"auto, 2", "auto, 3", "k-means, 2", "gmm-em, 2", "fcm, 3"})
  void darkThingsComeLastWithAnyMethodAndCount(String method, int classes) {
    LabelledImage sample = Structures.balls(120, 1, 6, 16).drawn(-80);
    int[] labels =
        LabelledImage.labels(
            segment(find("dark").withMethod(method).withClasses(classes), sample.image()));
    assertThat(sample.dice(labels, classes, k -> k == 2)).isGreaterThan(0.8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dark", "dark-spots", "dark-lines", "texture", "regions"})
  void thePrintedOptionsAndTheSavedModelRepeatARun(String look) {
    SourceImage image = Structures.balls(120, 1, 10, 10).drawn(-80).image();
    Segmentation first = segment(find(look), image);
    String[] words = first.notes().get(0).split(" --");
    Settings printed = find(look);
    for (int i = 1; i < words.length; i++) {
      printed = printed.with(words[i].split(" ", 2)[0], words[i].split(" ", 2)[1]);
    }
    SegmentationModel saved = SegmentationModel.fromJson(first.model().toJson());
    assertThat(LabelledImage.labels(first))
        .isEqualTo(LabelledImage.labels(segment(printed, image)))
        .isEqualTo(LabelledImage.labels(new Segmenter(Settings.defaults()).apply(saved, image)));
  }

  @ParameterizedTest
  @CsvSource({
    "find, dark-spots",
    "method, pmfcm",
    "method, fcm",
    "method, k-means",
    "method, gmm-em"
  })
  void sensitivityGrowsTheLastClassAndNeedsNoNewFit(String key, String value) {
    SourceImage image = Structures.balls(120, 1, 20, 9).drawn(-40).image();
    Settings settings = Settings.defaults().withClasses(2).with(key, value);
    Segmenter plain = new Segmenter(Settings.defaults());
    SegmentationModel model = segment(settings, image).model();
    assertThat(Stream.of(-1, 0, 1).map(s -> sought(plain.apply(model.withSensitivity(s), image))))
        .isSorted()
        .doesNotHaveDuplicates();
    Segmentation fitted = segment(settings.with("sensitivity", 1), image);
    SegmentationModel saved = SegmentationModel.fromJson(fitted.model().toJson());
    assertThat(LabelledImage.labels(fitted))
        .isEqualTo(LabelledImage.labels(plain.apply(model.withSensitivity(1), image)))
        .isEqualTo(LabelledImage.labels(plain.apply(saved, image)));
  }

  @ParameterizedTest
  @CsvSource({
    "colour, seed, 1, colour image",
    "auto, size, 5, Set find too",
    "auto, cut, 5, one feature that seeks",
    "bright, features, texture, chooses the features itself",
    "bright, sensitivity, 6, -5 to 5"
  })
  void optionsThatCannotWorkSayWhy(String look, String key, String value, String message) {
    SourceImage image = Structures.balls(60, 1, 2, 9).drawn(40).image();
    assertThatThrownBy(() -> segment(find(look).with(key, value), image))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContaining(message);
  }
}
