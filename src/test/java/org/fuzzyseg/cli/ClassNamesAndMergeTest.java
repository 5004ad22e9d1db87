package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.io.ModelFile;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassNamesAndMergeTest {
  private static final Phantom SHAPES = Phantom.shapes(48, 40).withGaussianNoise(30, 1);
  private static final Settings THREE = Settings.defaults().withClasses(3).withMethod("pmfcm");

  @TempDir Path folder;

  private CommandLineRun segment(String out, Object... options) {
    Path images = folder.resolve("images");
    if (!Files.exists(images)) {
      Disk.write(images.resolve("a.tif"), SHAPES);
    }
    Stream<Object> start = Stream.of("segment", images, "--out", folder.resolve(out));
    return CommandLineRun.of(Stream.concat(start, Stream.of(options)).toArray());
  }

  private Path succeed(String out, Object... options) {
    CommandLineRun run = segment(out, options);
    assertThat(run.status()).as(run.err()).isZero();
    return folder.resolve(out);
  }

  @Test
  void mergingAddsTheMembershipsAndLabelsByTheirSums() {
    Segmentation apart = new Segmenter(THREE).segment(SHAPES.image());
    Segmentation merged = new Segmenter(THREE.with("merge", "3+1")).segment(SHAPES.image());
    float[] outer = apart.membershipPlane(0, 0, 0);
    float[] bright = apart.membershipPlane(2, 0, 0);
    float[] middle = apart.membershipPlane(1, 0, 0);
    byte[] labels = new byte[outer.length];
    int inOuter = 0;
    for (int i = 0; i < outer.length; i++) {
      outer[i] += bright[i];
      labels[i] = (byte) (outer[i] >= middle[i] ? 1 : 2);
      inOuter += 2 - labels[i];
    }
    assertThat(merged.classes()).isEqualTo(2);
    assertThat(merged.membershipPlane(0, 0, 0)).isEqualTo(outer);
    assertThat(merged.membershipPlane(1, 0, 0)).isEqualTo(middle);
    assertThat(merged.labelPlane(0, 0)).isEqualTo(labels);
    assertThat(merged.classTable().column("pixels"))
        .containsExactly(inOuter, outer.length - inOuter);
  }

  @Test
  void namesReachTheTablesTheRoisAndTheModel() throws IOException {
    Path out =
        succeed("out", "--class-names", "air, =fat,µ/cell", "--outputs", "classes,rois,model");
    List<String> cells = List.of("air", "=fat", "µ/cell");
    assertThat(Files.readString(out.resolve("a-classes.csv"))).contains(",'=fat");
    assertThat(Disk.column(out.resolve("a-classes.csv"), "name")).isEqualTo(cells);
    assertThat(ModelFile.read(out.resolve("a-model.json")).classNames())
        .containsExactly("air", "=fat", "µ/cell");
    try (ZipFile rois = new ZipFile(out.resolve("a-rois.zip").toFile())) {
      assertThat(rois.stream().map(ZipEntry::getName))
          .containsExactly("class-1-air.roi", "class-2-=fat.roi", "class-3-µ_cell.roi");
    }
  }

  @Test
  void aSavedModelIsMergedAndNamedAsAFreshFitIsInBlocksToo() {
    Path fresh = succeed("fresh", "--merge", "2+3", "--class-names", "air,tissue");
    Path model = succeed("three", "--classes", 3).resolve("a-model.json");
    Path applied =
        succeed(
            "applied",
            "--model",
            model,
            "--merge",
            "2+3",
            "--class-names",
            ",tissue",
            "--block",
            32);
    assertThat(Disk.values(applied.resolve("a-labels.tif")))
        .containsOnly(1, 2)
        .isEqualTo(Disk.values(fresh.resolve("a-labels.tif")));
    assertThat(Disk.column(applied.resolve("a-classes.csv"), "name"))
        .containsExactly("class 1", "tissue");
    assertThat(Disk.column(fresh.resolve("summary.csv"), "class_2_name")).containsExactly("tissue");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "merge|2+4|names class 4, but there are only 3",
        "merge|1+2+3|Keep at least two apart",
        "merge|1+2,2+3|no class twice",
        "merge|2|such as 2+3",
        "class-names|a,b|has 2 names, but there are 3 classes",
        "class-names|a,b,a|a different name for each"
      })
  void saysWhatIsWrong(String key, String value, String message) {
    CommandLineRun run = segment("out", "--classes", 3, "--" + key, value);
    assertThat(run.status()).isNotZero();
    assertThat(run.err()).contains(message);
  }
}
