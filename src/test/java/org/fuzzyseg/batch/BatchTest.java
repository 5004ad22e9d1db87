package org.fuzzyseg.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.cli.CommandLineRun;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void name() {
    in = folder.resolve("in");
    out = folder.resolve("out");
  }

  private void images(String... names) {
    IntStream.range(0, names.length).forEach(i -> Disk.shapes(in.resolve(names[i]), i));
  }

  private CommandLineRun run(Object... options) {
    return CommandLineRun.of(
        Stream.concat(
                Stream.of("segment", in, "--out", out, "--classes", 3, "--method", "pmfcm"),
                Stream.of(options))
            .toArray());
  }

  private List<String> summary(String column) {
    return Disk.column(out.resolve("summary.csv"), column);
  }

  private List<String> resultNames() {
    return summary("results").stream()
        .map(path -> out.relativize(Path.of(path)).toString())
        .toList();
  }

  @Test
  void takesAFolderAsItReallyIs() throws IOException {
    images("b10.TIF", "b2.tif", "my cells [1].tiff", "._b2.tif");
    for (String junk : List.of(".DS_Store", "Thumbs.db", "notes.txt")) {
      Files.writeString(in.resolve(junk), "junk");
    }
    assertThat(run().status()).isZero();
    assertThat(resultNames()).containsExactly("b2", "b10", "my cells [1]");
  }

  @Test
  void keepsAccents() {
    assumeTrue(
        "UTF-8".equals(System.getProperty("native.encoding")), "File names need a UTF-8 locale.");
    images("Zellgröße é.tif");
    assertThat(run("--names", "GRÖßE").status()).isZero();
    assertThat(out.resolve("Zellgröße é-labels.tif")).exists();
  }

  @Test
  void givesClashingInputsNamesOfTheirOwn() {
    List<Input> inputs =
        Stream.of("x/a.tif", "x/a.png", "y/a.png", "x/B.tif", "x/b.tif", "x/c.tif", "x/pooled.tif")
            .map(Path::of)
            .map(path -> new Input(path, Path.of(ImageFiles.stem(path))))
            .toList();
    assertThat(ResultNames.distinct(inputs, Set.of("pooled")))
        .map(input -> input.name().toString())
        .containsExactly("a_tif", "x_a_png", "y_a_png", "B", "b_2", "c", "pooled_2");
  }

  @Test
  void filtersNamesAndMirrorsSubfoldersWithoutGoingInCircles() throws IOException {
    images("a_dapi.tif", "a_gfp.tif", "day1/a_DAPI.tif", ".trash/a_dapi.tif");
    Files.createSymbolicLink(in.resolve("day1/loop"), in);
    run("--names", "*_dapi.tif", "--subfolders");
    assertThat(resultNames()).containsExactly("a_dapi", "day1/a_DAPI");
    assertThat(run("--names", "cy5").err()).contains("no image", "'cy5'");
  }

  @Test
  void doesNotSegmentItsOwnResults() {
    images("a.tif", "a-dapi.tif", "lone-labels.tif");
    out = in;
    Object[] call = {
      "segment",
      in,
      "--out",
      in,
      "--method",
      "pfcm",
      "--classes",
      3,
      "--outputs",
      "default,masks,maps",
      "--overwrite"
    };
    CommandLineRun.of(call);
    assertThat(CommandLineRun.of(call).err()).contains("results of an earlier run");
    assertThat(resultNames()).containsExactlyInAnyOrder("a", "a-dapi", "lone-labels");
  }

  @Test
  void aBadFileDoesNotStopTheRest() throws IOException {
    images("a.tif", "b.tif", "d.tif");
    Files.write(in.resolve("b.tif"), Arrays.copyOf(Files.readAllBytes(in.resolve("b.tif")), 900));
    Disk.write(in.resolve("c.tif"), Phantom.halves().map(value -> 7));
    CommandLineRun run = run();
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("2 done, 2 failed");
    assertThat(run.err()).contains("b.tif: ", "c.tif: ");
    assertThat(summary("status")).containsExactly("done", "failed", "failed", "done");
    assertThat(summary("message").get(2)).contains("distinct value");
    assertThat(Disk.names(out)).noneMatch(name -> name.matches("[.bc].*"));
  }

  @Test
  void aPooledModelNumbersClassesAlikeWhereOneIsAbsent() {
    images("a.tif", "b.tif");
    Disk.write(
        in.resolve("c.tif"),
        Phantom.draw((x, y, z) -> x / 24, new float[] {0, 170}, 48, 40).withGaussianNoise(12, 5));
    Disk.write(in.resolve("a colour.tif"), SourceImage.of(ArrayImgs.floats(8, 8, 3), "XYC"));
    run("--mode", "pooled");
    assertThat(summary("status")).containsExactlyInAnyOrder("failed", "done", "done", "done");
    assertThat(Disk.column(out.resolve("c-classes.csv"), "pixels"))
        .containsExactly("960", "0", "960");
    assertThat(out.resolve("a-model.json"))
        .hasSameTextualContentAs(out.resolve("pooled-model.json"));
  }

  @Test
  void aPooledFitSaysOnceThatItTakesOutShadingAndASavedOneForEachImage() {
    images("a.tif", "b.tif");
    String pooled = run("--mode", "pooled", "--shading", "on").err();
    Path model = out.resolve("pooled-model.json");
    String saved =
        CommandLineRun.of("segment", in, "--model", model, "--out", folder.resolve("again")).err();
    assertThat(pooled).containsOnlyOnce("lit differently");
    assertThat(saved.lines().filter(line -> line.contains("lit differently"))).hasSize(2);
  }

  @Test
  void resumingSkipsWhatIsFinishedAndKeepsItsRowInTheSummary() throws IOException {
    images("a.tif", "b.tif");
    run();
    List<String> means = summary("class_3_mean_1");
    Files.delete(out.resolve("b-labels.tif"));
    Disk.shapes(in.resolve("c.tif"), 9);
    assertThat(run("--resume").status()).isZero();
    assertThat(summary("status")).containsExactly("skipped", "done", "done");
    assertThat(summary("class_3_mean_1")).startsWith(means.toArray(String[]::new));
    assertThat(out.resolve("b-labels.tif")).exists();
  }

  @Test
  void theSummaryOfOtherFilesIsKept() {
    images("a.tif", "b.tif");
    run("--names", "a");
    run("--names", "b", "--overwrite");
    assertThat(resultNames()).containsExactly("a");
    assertThat(out.resolve("summary-2.csv")).content().contains("b.tif");
  }

  @Test
  void takesEachImagesMaskFromAFolder() {
    images("a.tif", "b.tif");
    Disk.write(
        folder.resolve("masks/a_mask.tif"),
        Phantom.draw((x, y, z) -> y / 20, new float[] {0, 1}, 48, 40));
    assertThat(run("--mask", folder.resolve("masks")).err())
        .contains("b.tif: There is no mask for it");
    assertThat(
            Disk.column(out.resolve("a-classes.csv"), "pixels").stream()
                .mapToInt(Integer::parseInt)
                .sum())
        .isEqualTo(48 * 20);
  }

  @Test
  void readsAFolderOfSlicesAsOneVolume() {
    images("z1.tif", "z2.tif", "z10.tif");
    assertThat(run("--slices").status()).isZero();
    assertThat(ImageFiles.open(out.resolve("in-labels.tif")).labels().extent())
        .isEqualTo(new Extent(48, 40, 3, 1));
  }

  @Test
  void heapAndThreadsStayFlatOverFiveHundredImages() throws IOException {
    Path first = Disk.write(folder.resolve("first.tif"), Phantom.shapes(128, 96));
    Files.createDirectories(in);
    for (int i = 0; i < 500; i++) {
      Files.createLink(in.resolve(i + ".tif"), first);
    }
    Options options =
        Options.of(
            Map.of(
                "out",
                out.toString(),
                "method",
                "pmfcm",
                "classes",
                "3",
                "iterations",
                "2",
                "threads",
                "3"));
    List<Long> heaps = new ArrayList<>();
    List<Integer> threads = new ArrayList<>();
    Consumer<Outcome> watch =
        outcome -> {
          threads.add(ManagementFactory.getThreadMXBean().getThreadCount());
          if (threads.size() == 50 || threads.size() == 500) {
            System.gc();
            heaps.add(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
          }
        };
    BatchReport report =
        new Batch(BatchRequest.of(List.of(in), options), Progress.NONE, note -> {}, watch).run();
    assertThat(report.count(Outcome.Status.DONE)).isEqualTo(500);
    assertThat(threads.get(499)).isLessThanOrEqualTo(threads.get(49) + 2);
    // Holding on to the labels alone would take 5 MB.
    assertThat(heaps.get(1) - heaps.get(0)).isLessThan(3L << 20);
  }
}
