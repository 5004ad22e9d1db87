package org.fuzzyseg.plan.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.IJ;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.run.Note;
import org.fuzzyseg.testing.KindSet;
import org.fuzzyseg.testing.LabelledImage;
import org.fuzzyseg.testing.Structures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The looks on colour, on what is rare or faint, and on real images. */
class LookCasesTest {
  private static final int[] SOIL = {150, 120, 100};
  private static final int[] LEAF = {90, 160, 70};

  private static Settings find(String look) {
    return Settings.defaults().with("find", look);
  }

  private static int[] labels(Settings settings, SourceImage image) {
    return LabelledImage.labels(new Segmenter(settings).segment(image));
  }

  /** Structures of any brightness, by their place, on a ground of 100 with noise of 3. */
  private static LabelledImage even(Structures shapes, IntToDoubleFunction height) {
    Random random = new Random(2);
    float[] pixels = new float[shapes.truth().length];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] =
          (float)
              (100 + (shapes.truth()[i] - 1) * height.applyAsDouble(i) + 3 * random.nextGaussian());
    }
    return new LabelledImage(
        "even",
        SourceImage.of(ArrayImgs.floats(pixels, shapes.side(), shapes.side())),
        shapes.truth());
  }

  @Test
  void darkThingsAreSoughtInTheColourThatTheyAbsorb() {
    LabelledImage vessels =
        Structures.lines(160, 1, 3, 4).coloured(new int[] {230, 130, 40}, new int[] {225, 95, 38});
    Segmentation result = new Segmenter(find("dark-lines")).segment(vessels.image());
    SegmentationModel saved = SegmentationModel.fromJson(result.model().toJson());

    assertThat(result.notes().get(0)).contains("--absorbed green");
    assertThat(vessels.dice(LabelledImage.labels(result), 2, k -> k == 2)).isGreaterThan(0.8);
    assertThat(
            LabelledImage.labels(new Segmenter(Settings.defaults()).apply(saved, vessels.image())))
        .isEqualTo(LabelledImage.labels(result));
  }

  @Test
  void aFaintStainCountsAsMuchAsAStrongOne() {
    SourceImage tissue = ImagePlusSource.of(IJ.openImage("test-images/ihc.png"));

    assertThat(new Segmenter(find("colour").withClasses(3)).fit(List.of(tissue)).notes().get(0))
        .contains("--features hdab", "--scaling zscore");
  }

  @Test
  void anAbsorbedColourNeedsAColourImage() {
    SourceImage grey = Structures.balls(60, 1, 2, 9).drawn(-40).image();

    assertThatThrownBy(() -> labels(find("dark").with("absorbed", "red"), grey))
        .hasMessageContaining("needs red, green and blue");
  }

  @ParameterizedTest
  @CsvSource({"200, 1, 6, 30", "300, 1, 1, 22", "64, 12, 3, 14"})
  void colourTellsHuesApartUnderUnevenLightHoweverRare(
      int side, int depth, int count, int diameter) {
    LabelledImage leaves = Structures.balls(side, depth, count, diameter).coloured(SOIL, LEAF);
    int[] found = labels(find("colour").withClasses(2), leaves.image());

    assertThat(Math.max(leaves.dice(found, 1, k -> k == 2), leaves.dice(found, 2, k -> k == 2)))
        .isGreaterThan(0.9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "2"})
  void regionsKeepAClassOfHalfAPercent(String classes) {
    LabelledImage rare = even(Structures.balls(300, 1, 1, 24), i -> 30);

    assertThat(
            rare.dice(
                labels(find("regions").with("classes", classes), rare.image()), 2, k -> k == 2))
        .isGreaterThan(0.9);
  }

  @Test
  void regionsOfNoiseAreOneClass() {
    Segmentation result =
        new Segmenter(find("regions"))
            .segment(even(Structures.balls(200, 1, 1, 9), i -> 0).image());

    assertThat(result.classes()).isEqualTo(1);
    assertThat(result.typedNotes()).anyMatch(note -> note.kind() == Note.Kind.WARNING);
  }

  @Test
  void faintObjectsAreFoundBesideFiveTimesBrighterOnes() {
    Structures discs =
        Structures.of(200, 1, (x, y, z) -> Math.hypot(x % 50 - 25, y % 50 - 25) < 11);
    LabelledImage sample = even(discs, i -> i % 200 < 100 ? 40 : 200);

    assertThat(sample.dice(labels(find("bright"), sample.image()), 2, k -> k == 2))
        .isGreaterThan(0.88);
  }

  @Test
  void aMaskThatIsAPixelTooWideLeavesNoLineAlongItsEdge() {
    Structures field = Structures.of(160, 1, (x, y, z) -> Math.hypot(x - 80, y - 80) < 70);
    byte[] inside = new byte[160 * 160];
    IntStream.range(0, inside.length)
        .forEach(
            i ->
                inside[i] =
                    (byte) (Math.hypot(i % 160 - 80, Math.floorDiv(i, 160) - 80) < 70.7 ? 1 : 0));
    SourceImage masked =
        even(field, i -> 20).image().withMask(SourceImage.of(ArrayImgs.bytes(inside, 160, 160)));

    assertThat(labels(find("dark-lines"), masked)).doesNotContain(2);
  }

  @Test
  void aLookKeepsToTheChosenChannel() {
    LabelledImage sample =
        Structures.balls(120, 1, 5, 16).coloured(new int[] {60, 200, 60}, new int[] {160, 40, 60});

    assertThat(
            sample.dice(labels(find("bright").with("channels", 1), sample.image()), 2, k -> k == 2))
        .isGreaterThan(0.88);
  }

  @Test
  void largeObjectsAreFoundFromThePatchesOfALargeImage() {
    LabelledImage sample =
        Structures.of(1800, 1, (x, y, z) -> Math.hypot(x % 360 - 180, y % 450 - 200) < 80)
            .drawn(60);

    assertThat(sample.dice(labels(find("bright"), sample.image()), 2, k -> k == 2))
        .isGreaterThan(0.95);
  }

  /** The sets of small images; the report has all fourteen. */
  @ParameterizedTest
  @CsvSource({
    "DSB_FLUORESCENCE, bright, 0",
    "NIST_PHASE, texture, 0.03",
    "DRIVE, dark-lines, 0",
    "TILE_BLOWHOLES, dark-spots, 0.5",
    "WBC_RAPID, regions, -0.03"
  })
  void aLookKeepsItsLeadOverTheBestFilterAndThreshold(KindSet set, String look, double lead) {
    assertThat(set.dice(find(look))).isGreaterThan(set.rivals().bestFiltered() + lead);
  }
}
