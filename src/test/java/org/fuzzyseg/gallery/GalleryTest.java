package org.fuzzyseg.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Find;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.testing.Structures;
import org.junit.jupiter.api.Test;

class GalleryTest {
  private static final SourceImage DARK_DISCS = Structures.balls(160, 1, 8, 20).drawn(-200).image();

  private static Segmenter typed(String flags) {
    Settings settings = Settings.defaults();
    String[] words = flags.split(" ", -1);
    for (int i = 0; i < words.length; i += 2) {
      settings = settings.with(words[i].substring(2), words[i + 1]);
    }
    return new Segmenter(settings);
  }

  private static LabelMap labels(Structures structures) {
    byte[] values = new byte[structures.truth().length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (byte) structures.truth()[i];
    }
    return new LabelMap(values, structures.side(), 2);
  }

  @Test
  void theOptionsUnderATileGiveItsLabels() {
    Options asked =
        Options.of(Map.of("method", "fcm", "features", "variance", "sensitivity", "0.5"));
    Gallery gallery = Gallery.of(DARK_DISCS, asked, Job.serial());

    assertThat(gallery.tiles())
        .hasSizeGreaterThan(2)
        .allSatisfy(
            tile -> {
              assertThat(tile.recipe().flags()).contains("--sensitivity 0.5").doesNotContain("fcm");
              assertThat(tile.labels().values())
                  .isEqualTo(typed(tile.recipe().flags()).segment(DARK_DISCS).labelPlane(0, 0));
            });
  }

  @Test
  void aLargeStackIsFittedWholeAndLabelledWhereItIsShown() {
    SourceImage stack = Structures.balls(200, 40, 30, 16).drawn(100).image();
    Recipe recipe = Recipe.all(Options.NONE, false).get(1);
    Segmenter segmenter = typed(recipe.flags());

    GalleryTile tile =
        new FieldOfView(stack, List.of(0), 17, 0, Job.serial()).tile(recipe, segmenter);

    assertThat(tile.labels().isBlank()).isFalse();
    assertThat(tile.labels().values()).isEqualTo(segmenter.segment(stack).labelPlane(17, 0));
  }

  @Test
  void theRightLookComesFirstAndItsLikesAreShownOnce() {
    List<Integer> pending = new ArrayList<>();
    Gallery gallery =
        Gallery.of(
            DARK_DISCS, Options.NONE, 0, 0, Job.serial(), soFar -> pending.add(soFar.pending()));

    assertThat(gallery.tiles().get(0).recipe().find()).isEqualTo(Find.DARK);
    assertThat(gallery.footnote()).contains("dark-spots (like dark)");
    assertThat(gallery.tiles().size() + gallery.omitted().size()).isEqualTo(11);
    assertThat(pending).containsExactly(10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  }

  @Test
  void colourIsTriedOnlyOnColourAndAGivenCountIsTriedToo() {
    assertThat(Recipe.all(Options.NONE, false)).noneMatch(recipe -> recipe.find() == Find.COLOUR);
    assertThat(Recipe.all(Options.of(Map.of("classes", "6")), true))
        .map(Recipe::name)
        .contains("auto 6", "regions 6", "regions 3", "colour 2", "colour 6", "dark");
  }

  @Test
  void aTileReplacesTheFitOfARunAndKeepsTheRest() {
    Options run =
        Options.of(
            Map.of(
                "method", "fcm", "classes", "5", "size", "9", "channels", "2", "outputs", "rois"));

    assertThat(Recipe.all(run, false).get(1).replacingFitOf(run).given())
        .isEqualTo(Map.of("find", "bright", "channels", "2", "outputs", "rois"));
  }

  @Test
  void labelsResembleWhateverTheirNumbersButNotIfARareClassDiffers() {
    byte[] one = new byte[1000];
    Arrays.fill(one, (byte) 1);
    byte[] elsewhere = one.clone();
    Arrays.fill(one, 0, 10, (byte) 2);
    Arrays.fill(elsewhere, 10, 20, (byte) 2);
    byte[] swapped = new byte[1000];
    Arrays.fill(swapped, (byte) 2);
    Arrays.fill(swapped, 0, 11, (byte) 1);

    assertThat(new LabelMap(one, 100, 2).resembles(new LabelMap(swapped, 100, 2))).isTrue();
    assertThat(new LabelMap(one, 100, 2).resembles(new LabelMap(elsewhere, 100, 2))).isFalse();
  }

  @Test
  void aLoneSpeckGetsACloseUpAndALargeObjectTheWholeView() {
    Rectangle speck =
        Closeup.of(
            labels(Structures.of(800, 1, (x, y, z) -> Math.hypot(x - 700, y - 90) < 4)), 300);
    Rectangle large =
        Closeup.of(
            labels(Structures.of(800, 1, (x, y, z) -> Math.hypot(x - 700, y - 90) < 60)), 300);

    assertThat(speck.contains(new Rectangle(685, 75, 30, 30))).isTrue();
    assertThat(speck.width).isLessThanOrEqualTo(200);
    assertThat(large).isEqualTo(new Rectangle(800, 800));
  }

  @Test
  void anEvenOrTinyImageStillGetsASheet() {
    Gallery even = Gallery.of(SourceImage.of(ArrayImgs.floats(30, 20)), Options.NONE, Job.serial());
    Gallery row =
        Gallery.of(
            SourceImage.of(ArrayImgs.floats(new float[] {0, 0, 9, 9, 0}, 5, 1)),
            Options.NONE,
            Job.serial());

    assertThat(even.tiles()).isEmpty();
    assertThat(even.footnote()).contains("bright (nothing found)");
    assertThat(GallerySheet.of(even).getHeight()).isLessThan(GalleryTile.SIDE);
    assertThat(GallerySheet.of(row).getHeight()).isGreaterThan(GalleryTile.SIDE);
  }

  @Test
  void itStopsWhenCancelled() {
    AtomicBoolean seen = new AtomicBoolean();
    Job job =
        new Job(
            1,
            new Progress() {
              @Override
              public void report(String stage, double fraction) {}

              @Override
              public boolean isCancelled() {
                return seen.get();
              }
            });

    assertThatThrownBy(
            () ->
                Gallery.of(
                    DARK_DISCS,
                    Options.NONE,
                    0,
                    0,
                    job,
                    soFar -> assertThat(seen.getAndSet(true)).isFalse()))
        .isInstanceOf(CancellationException.class);
  }
}
