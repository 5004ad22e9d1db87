package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.batch.Batch;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentCommandTest {
  private static final Phantom SHAPES = Phantom.shapes(48, 40).withGaussianNoise(12, 1);

  @TempDir Path folder;
  private Path image;
  private Path out;

  @BeforeEach
  void writeImage() {
    image =
        Disk.write(
            folder.resolve("a.tif"), SHAPES.image().withSpacing(Spacing.of(0.5, 0.5, 1, "micron")));
    out = folder.resolve("out");
  }

  private CommandLineRun segment(Object... options) {
    return CommandLineRun.of(
        Stream.concat(Stream.of("segment", image, "--out", out), Stream.of(options)).toArray());
  }

  private CommandLineRun succeed(Object... options) {
    CommandLineRun run = segment(options);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  @Test
  void theGalleryIsOnePictureAndItsOptionsAreAlsoPrinted() throws IOException {
    CommandLineRun run = succeed("--outputs", "gallery", "--smoothness", 2);

    assertThat(Disk.names(out)).containsExactly("a-gallery.png");
    assertThat(ImageIO.read(out.resolve("a-gallery.png").toFile()).getWidth()).isGreaterThan(600);
    assertThat(run.err()).contains("best supported first: --find ", "--classes 4 --smoothness 2");
  }

  @Test
  void writesTheFiveDefaultResultsWithTheLibrarysPixels() throws IOException {
    succeed("--classes", 3);
    assertThat(Disk.names(out))
        .containsExactly(
            "a-classes.csv", "a-labels.tif", "a-memberships.tif", "a-model.json", "a-overlay.png");
    Segmentation expected =
        new Segmenter(Settings.defaults().withClasses(3)).segment(SHAPES.image());
    assertThat(Disk.values(out.resolve("a-labels.tif"))).isEqualTo(Disk.values(expected.labels()));
    assertThat(Disk.values(out.resolve("a-memberships.tif")))
        .isEqualTo(Disk.values(expected.memberships()));
    assertThat(ImageIO.read(out.resolve("a-overlay.png").toFile()).getWidth()).isEqualTo(48);
    Path table = out.resolve("a-classes.csv");
    assertThat(Disk.column(table, "size_unit")).containsOnly("micron^2");
    assertThat(Disk.column(table, "size").stream().mapToDouble(Double::parseDouble).sum())
        .isEqualTo(48 * 40 / 4);
  }

  @Test
  void writesTheOtherResultsOnRequest() throws IOException {
    succeed("--classes", 3, "--outputs", "labels,masks,uncertainty,rois,plots");
    assertThat(Disk.names(out))
        .containsExactly(
            "a-convergence.png",
            "a-histogram.png",
            "a-labels.tif",
            "a-mask-1.tif",
            "a-mask-2.tif",
            "a-mask-3.tif",
            "a-rois.zip",
            "a-uncertainty.tif");
    float[] labels = Disk.values(out.resolve("a-labels.tif"));
    float[] mask = Disk.values(out.resolve("a-mask-2.tif"));
    assertThat(IntStream.range(0, labels.length))
        .allMatch(i -> mask[i] == (labels[i] == 2 ? 255 : 0));
    try (ZipFile rois = new ZipFile(out.resolve("a-rois.zip").toFile())) {
      assertThat(rois.size()).isEqualTo(3);
    }
  }

  @Test
  void writesAMethodsOwnMapByNameAndRefusesOneThatItLacks() {
    succeed("--method", "pfcm", "--outputs", "typicality");
    assertThat(Disk.names(out)).containsExactly("a-typicality.tif");
    CommandLineRun run = segment("--method", "fcm", "--outputs", "labls");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Did you mean labels?");
  }

  @Test
  void aSavedModelGivesTheSamePixelsAndIsNotReplaced() {
    succeed("--classes", 3);
    float[] fitted = Disk.values(out.resolve("a-memberships.tif"));
    succeed("--model", out.resolve("a-model.json"), "--overwrite");
    assertThat(Disk.values(out.resolve("a-memberships.tif"))).isEqualTo(fitted);
    assertThat(out.resolve("a-model.json")).exists();
  }

  @Test
  void replacesResultsOnlyWithOverwrite() {
    succeed("--classes", 3, "--outputs", "default,masks");
    float[] first = Disk.values(out.resolve("a-labels.tif"));
    CommandLineRun refused = segment("--classes", 2);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("already there", "overwrite");
    assertThat(segment("--classes", 2, "--resume").err()).contains("other settings");
    assertThat(Disk.values(out.resolve("a-labels.tif"))).isEqualTo(first);
    succeed("--classes", 2, "--outputs", "default,masks", "--overwrite");
    assertThat(Disk.values(out.resolve("a-labels.tif"))).containsOnly(1, 2);
    assertThat(out.resolve("a-mask-3.tif")).doesNotExist();
  }

  @Test
  void neverReplacesAnInput() {
    Path mask = Disk.write(out.resolve("a-labels.tif"), SHAPES.map(value -> 1));
    CommandLineRun run = segment("--mask", mask, "--overwrite");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("would replace an input");
    assertThat(Disk.values(mask)).containsOnly(1);
  }

  @Test
  void leavesOutWhatTheMaskExcludes() {
    Phantom mask = Phantom.draw((x, y, z) -> x / 24, new float[] {0, 255}, 48, 40);
    succeed("--mask", Disk.write(folder.resolve("m.tif"), mask));
    float[] labels = Disk.values(out.resolve("a-labels.tif"));
    assertThat(IntStream.range(0, labels.length)).allMatch(i -> (labels[i] == 0) == (i % 48 < 24));
  }

  @Test
  void examplesFixTheClassNumbers() {
    Phantom examples =
        Phantom.draw(
            (x, y, z) -> x % 4 == 0 ? 4 - SHAPES.truth()[y * 48 + x] : 0,
            new float[] {0, 1, 2, 3},
            48,
            40);
    succeed("--examples", Disk.write(folder.resolve("e.tif"), examples));
    assertThat(
            Disk.column(out.resolve("a-classes.csv"), "mean_1").stream()
                .map(Double::valueOf)
                .toList())
        .hasSize(3)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--classes 1|classes must be",
        "--clases 3|Did you mean --classes?",
        "--method fcm --loss huber|does not use the option loss",
        "--model m.json --classes 3|Leave out classes",
        "--model m.json --mode pooled|no other mode",
        "--mode model|needs a model file",
        "--pairs p.csv|does not use pairs",
        "--outputs labels;masks|outputs must be",
      })
  void aWrongCallGetsStatusTwoAndWritesNothing(String options, String message) {
    CommandLineRun run = segment((Object[]) options.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void noMethodHasAnOptionWithTheKeyOfAFileOption() {
    assertThat(
            Catalogue.methods().stream()
                .flatMap(method -> Declarations.of(method.info().id()).stream())
                .map(Option::key))
        .doesNotContainAnyElementsOf(BatchOptions.ALL.stream().map(Option::key).toList());
  }

  @Test
  void helpFitsOneScreenAndNamesOnlyWhatHelpAllHas() {
    String brief = CommandLineRun.of("segment", "--help").out();
    String all = CommandLineRun.of("segment", "--help-all").out();
    assertThat(brief.lines()).hasSizeLessThanOrEqualTo(24).allMatch(line -> line.length() <= 80);
    assertThat(
            Pattern.compile("--(?!help)[a-z-]+").matcher(brief).results().map(MatchResult::group))
        .hasSizeGreaterThan(10)
        .allMatch(flag -> all.contains(flag + " ") || all.contains(flag + "["));
    assertThat(new SegmentCommand(Batch::run).options())
        .allMatch(option -> all.contains("--" + option.key()));
  }
}
