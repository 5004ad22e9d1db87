package org.fuzzyseg.plan.auto;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.batch.Batch;
import org.fuzzyseg.batch.BatchReport;
import org.fuzzyseg.batch.BatchRequest;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.testing.AccuracySet;
import org.fuzzyseg.testing.KindSet;
import org.fuzzyseg.testing.Phantom;
import org.fuzzyseg.testing.Specimen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountAndDoubtsTest {
  private static final Extent PLANE = new Extent(200, 180, 1, 1);

  private final Random random = new Random(1);

  private static Segmentation segment(Settings settings, Specimen specimen) {
    return new Segmenter(settings).segment(specimen.image());
  }

  private Specimen noise(String kind) {
    Specimen blank = Specimen.of(PLANE, 0, 1, 1);
    return switch (kind) {
      case "counts" -> blank.paint(s -> (int) random.nextExponential());
      case "shaded" -> blank.paint(s -> 100 + 20 * s.x() + 3 * random.nextGaussian());
      default -> blank.paint(s -> random.nextGaussian());
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"normal", "counts", "shaded"})
  void noiseIsOneClassOrGetsAWarning(String kind) {
    Specimen noise = noise(kind);
    Segmentation free = segment(Settings.defaults(), noise);
    assertThat(Phantom.labels(free)).containsOnly(1);
    assertThat(SegmentationModel.fromJson(free.model().toJson()).classes()).isEqualTo(1);
    assertThat(segment(Settings.defaults().withClasses(2), noise).notes())
        .anyMatch(note -> note.contains("its classes mean nothing"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "fcm"})
  void oneClassTooManyGetsAWarning(String method) {
    Specimen specimen =
        Specimen.of(PLANE, 9, 12, 1).paint(s -> s.value() + 0.2 * random.nextGaussian());
    Settings settings = Settings.defaults().withMethod(method);
    assertThat(segment(settings.withClasses(2), specimen).notes())
        .noneMatch(note -> note.contains("not really apart"));
    assertThat(segment(settings.withClasses(3), specimen).notes())
        .anyMatch(note -> note.contains("not really apart"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void objectsOfEveryBrightnessAreOneClass(int seed) {
    Specimen specimen =
        Specimen.of(PLANE, 14, 10, seed)
            .paint(s -> 20 + s.value() * 150 * Math.exp(s.x()) + 4 * random.nextGaussian());
    Segmentation result = segment(Settings.defaults(), specimen);
    assertThat(result.model().classes()).isEqualTo(2);
    assertThat(specimen.dice(result, 2)).isGreaterThan(0.95);
  }

  @Test
  void aSmallSpecimenIsNotTakenForNoise() {
    assertThat(KindSet.IBSR.images())
        .allMatch(
            slice -> new Segmenter(Settings.defaults()).fit(List.of(slice.image())).classes() > 1);
  }

  @Test
  void noisyPhasesWithRealBordersGetNoWarning() {
    Segmenter segmenter = new Segmenter(Settings.defaults().withClasses(2));
    assertThat(
            AccuracySet.SUPERALLOY
                .images()
                .flatMap(each -> segmenter.fit(List.of(each.image())).notes().stream()))
        .noneMatch(note -> note.contains("not really apart"));
  }

  @Test
  void theGreyLevelsOfACoarseBackgroundAreNoClasses() {
    Specimen specimen =
        Specimen.of(PLANE, 9, 12, 1)
            .paint(s -> Math.rint(3 + 6 * s.value() + 0.6 * random.nextGaussian()));
    assertThat(segment(Settings.defaults(), specimen).model().classes()).isEqualTo(2);
  }

  @Test
  void aFolderGetsOneCountAndItsWarningsInTheSummary(@TempDir Path folder) throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    for (int i = 0; i < 3; i++) {
      Phantom phantom =
          (i == 1 ? Phantom.halves() : Phantom.shapes(64, 64)).withGaussianNoise(6, i);
      new FileSaver(new ImagePlus("", new FloatProcessor(64, 64, phantom.pixels())))
          .saveAsTiff(in.resolve(i + ".tif").toString());
    }
    Path out = folder.resolve("out");
    BatchRequest request = BatchRequest.of(List.of(in), Options.of(Map.of("out", out.toString())));
    BatchReport report = new Batch(request, Progress.NONE, note -> {}, outcome -> {}).run();

    assertThat(report.outcomes())
        .hasSize(3)
        .allMatch(outcome -> outcome.measurements().classes() == 3);
    Table summary = TableReader.read(out.resolve("summary.csv"), Options.NONE);
    assertThat(summary.cells(summary.indexOf("warning")).stream().map(String::isEmpty))
        .containsExactly(true, false, true);
  }
}
