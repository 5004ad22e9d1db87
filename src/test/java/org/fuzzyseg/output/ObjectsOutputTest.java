package org.fuzzyseg.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.gui.Roi;
import ij.io.Opener;
import ij.io.RoiDecoder;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cli.CommandLineRun;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.UsageException;
import org.fuzzyseg.testing.DiscField;
import org.fuzzyseg.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Objects and planes through the real command, and through the library. */
class ObjectsOutputTest {
  private static final Settings SETTINGS =
      Settings.defaults().withClasses(2).withMethod("fcm").with("channels", "1");

  @TempDir Path folder;

  private CommandLineRun segment(Path input, String out, Object... options) {
    Stream<Object> fixed =
        Stream.of(
            "segment",
            input,
            "--out",
            folder.resolve(out),
            "--classes",
            2,
            "--method",
            "fcm",
            "--channels",
            1);
    CommandLineRun run = CommandLineRun.of(Stream.concat(fixed, Stream.of(options)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private double[] numbers(String file, String column) {
    return Disk.column(folder.resolve(file), column).stream()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void theFilesHoldTheLibrarysObjectsForEachFrame() {
    SourceImage image = DiscField.of(3, 0, 7);
    CommandLineRun run =
        segment(Disk.write(folder.resolve("a.tif"), image), "out", "--outputs", "objects");
    assertThat(run.err()).contains("Found 20 objects of class 2.");
    assertThat(Disk.names(folder.resolve("out"))).containsExactly("a-objects.csv", "a-objects.tif");
    SegmentedObjects objects = new Segmenter(SETTINGS).segment(image).objects();
    assertThat(IntStream.range(0, 3).map(objects::count)).containsExactly(6, 0, 14);
    assertThat(Disk.values(folder.resolve("out/a-objects.tif")))
        .isEqualTo(Disk.values(objects.labels()));
    for (String column : objects.columns()) {
      assertThat(numbers("out/a-objects.csv", column))
          .as(column)
          .containsExactly(objects.column(column), within(1e-4));
    }
    // The channel that took no part in the classes holds X, in pixels.
    assertThat(Arrays.stream(objects.column("mean_2")).map(x -> 0.5 * (x + 0.5)).toArray())
        .containsExactly(objects.column("centroid_x"), within(1e-9));
    assertThat(Arrays.stream(objects.labels(objects.bounds(20))).filter(n -> n == 20).count())
        .isEqualTo((long) objects.column("pixels")[19]);
    assertThat(objects.labelPlane(0, 2)).contains(7, 20).doesNotContain(6);
  }

  @Test
  void theRoisOfTheZipCoverJustTheirObjects() throws IOException {
    segment(
        Disk.write(folder.resolve("a.tif"), DiscField.grey(2)),
        "out",
        "--outputs",
        "objects,object-rois");
    ImageProcessor painted = new ShortProcessor(DiscField.WIDTH, DiscField.HEIGHT);
    try (ZipInputStream zip =
        new ZipInputStream(Files.newInputStream(folder.resolve("out/a-object-rois.zip")))) {
      while (zip.getNextEntry() != null) {
        Roi roi = RoiDecoder.openFromByteArray(zip.readAllBytes());
        painted.setValue(Integer.parseInt(roi.getName()));
        painted.fill(roi);
      }
    }
    assertThat(painted.getPixels())
        .isEqualTo(
            new Opener()
                .openImage(folder.resolve("out/a-objects.tif").toString())
                .getProcessor()
                .getPixels());
  }

  @Test
  void blocksAndZarrChangeNothing() {
    Path image = Disk.write(folder.resolve("a.tif"), DiscField.of(15, 4));
    segment(image, "whole", "--outputs", "objects,planes");
    segment(image, "cut", "--outputs", "objects,planes", "--block", 32, "--format", "zarr");
    segment(image, "nifti", "--outputs", "objects", "--format", "nifti");
    assertThat(Disk.values(folder.resolve("nifti/a-objects.nii")))
        .isEqualTo(Disk.values(folder.resolve("whole/a-objects.tif")));
    assertThat(folder.resolve("cut/a-objects.csv"))
        .hasSameTextualContentAs(folder.resolve("whole/a-objects.csv"));
    assertThat(folder.resolve("cut/a-planes.csv"))
        .hasSameTextualContentAs(folder.resolve("whole/a-planes.csv"));
    assertThat(Disk.values(folder.resolve("cut/a-objects.ome.zarr")))
        .isEqualTo(Disk.values(folder.resolve("whole/a-objects.tif")));
  }

  @Test
  void theOptionsGoWithASavedModelAndWithTheLibrarysSettings() {
    SourceImage field = DiscField.of(4);
    Path image = Disk.write(folder.resolve("a.tif"), field);
    segment(image, "fit", "--outputs", "model");
    CommandLineRun run =
        CommandLineRun.of(
            "segment",
            image,
            "--out",
            folder.resolve("out"),
            "--model",
            folder.resolve("fit/a-model.json"),
            "--outputs",
            "objects",
            "--split",
            "off",
            "--exclude-edges");
    assertThat(run.err()).contains("Found 4 objects");
    Segmentation result = new Segmenter(SETTINGS.with("split", "off")).segment(field);
    assertThat(result.objects().count()).isEqualTo(4);
    assertThat(result.objects(Settings.defaults()).count()).isEqualTo(8);
    assertThat(result.background()).isEqualTo(1);
    assertThat(result.model().settings().asMap()).doesNotContainKey("split");
    assertThatThrownBy(() -> result.objects(Settings.defaults().with("spilt", "off")))
        .isInstanceOf(UsageException.class);
  }

  @Test
  void aFolderGetsOneTableAndCountsAlsoWhenResumed() throws IOException {
    Path in = folder.resolve("in");
    Disk.write(in.resolve("=1+1.tif"), DiscField.of(2));
    segment(in, "out", "--outputs", "objects");

    Disk.write(in.resolve("b, grey.tif"), DiscField.grey(1));
    segment(in, "out", "--outputs", "objects", "--resume");
    assertThat(Disk.column(folder.resolve("out/summary.csv"), "objects")).containsExactly("4", "2");
    Path all = folder.resolve("out/objects.csv");
    assertThat(
            Disk.column(all, "file").stream().map(file -> Path.of(file).getFileName().toString()))
        .containsExactly(
            "=1+1.tif", "=1+1.tif", "=1+1.tif", "=1+1.tif", "b, grey.tif", "b, grey.tif");
    assertThat(Disk.column(all, "mean_2").stream().map(String::isEmpty))
        .containsExactly(false, false, false, false, true, true);
    assertThat(Disk.column(all, "size_unit")).containsOnly("micron^2", "pixel^2");

    String before = Files.readString(all);
    Disk.write(folder.resolve("other/c.tif"), DiscField.of(5));
    segment(folder.resolve("other"), "out", "--outputs", "objects", "--overwrite");
    assertThat(all).hasContent(before);
    assertThat(numbers("out/objects-2.csv", "object")).hasSize(10);
  }

  @Test
  void theLabelImageCanNumberMoreThanSixteenBitsDo() {
    float[] dots = new float[520 * 510];
    for (int i = 0; i < dots.length; i += 2) {
      dots[i] = 1 - i / 520 % 2;
    }
    Path image =
        Disk.write(folder.resolve("a.tif"), SourceImage.of(ArrayImgs.floats(dots, 520, 510)));
    segment(image, "out", "--outputs", "objects", "--object-class", 2, "--split", "off");
    assertThat(Disk.values(folder.resolve("out/a-objects.tif"))[508 * 520 + 518])
        .isEqualTo(260 * 255);
    assertThat(
            new Opener()
                .openImage(folder.resolve("out/a-objects.tif").toString())
                .getProcessor()
                .getf(518, 508))
        .isEqualTo(260 * 255);
  }

  @Test
  void eachPlaneHasItsOwnSizesAndMeans() {
    SourceImage image = DiscField.of(1, 6);
    segment(Disk.write(folder.resolve("a.tif"), image), "out", "--outputs", "planes,classes");
    double pair = new Segmenter(SETTINGS).segment(image).classTable().column("pixels")[1] / 7;
    double all = DiscField.WIDTH * DiscField.HEIGHT;
    assertThat(numbers("out/a-planes.csv", "frame")).containsExactly(1, 1, 2, 2);
    assertThat(numbers("out/a-planes.csv", "size"))
        .containsExactly((all - pair) / 4, pair / 4, (all - 6 * pair) / 4, 6 * pair / 4);
    assertThat(numbers("out/a-planes.csv", "mean_1"))
        .containsExactly(new double[] {30, 150, 30, 150}, within(1.5));
    assertThat(numbers("out/a-planes.csv", "mean_2")[1]).isEqualTo(20);
  }

  @Test
  void contradictoryLimitsAreRefusedBeforeAnyWork() {
    CommandLineRun run =
        CommandLineRun.of(
            "segment",
            folder.resolve("absent.tif"),
            "--out",
            folder,
            "--outputs",
            "objects",
            "--min-size",
            9,
            "--max-size",
            3);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("above max-size");
  }
}
