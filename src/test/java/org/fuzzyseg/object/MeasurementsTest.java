package org.fuzzyseg.object;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fuzzyseg.object.Sketch.PLAIN;
import static org.fuzzyseg.object.Sketch.column;
import static org.fuzzyseg.object.Sketch.square;

import ij.ImagePlus;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.ParticleAnalyzer;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.Python;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The table against ImageJ's Analyze Particles, scikit-image and geometry. */
class MeasurementsTest {
  private static final String REGION_PROPERTIES =
      """
      import sys, numpy as np
      from skimage import measure
      image = np.fromfile(sys.argv[1], '>f4').reshape(int(sys.argv[2]), 90, 120).squeeze().astype(float)
      for r in measure.regionprops(measure.label(image > 40), image):
          spread = np.linalg.eigvalsh(np.cov(r.coords.T, bias=True)) + 1 / 12
          axes = 2 * np.sqrt((image.ndim + 2) * spread)
          outline = [r.perimeter_crofton] if image.ndim == 2 else []
          print(r.area, r.centroid[-1] + 0.5, r.centroid[-2] + 0.5, r.equivalent_diameter, r.mean_intensity,
                r.min_intensity, r.max_intensity, axes[-1], axes[0], *outline)
      """;

  /** Tilted ellipsoids, some of which overlap or are cut by the edge. */
  private static Sketch ellipsoids(int depth) {
    Random random = new Random(4);
    Sketch sketch = new Sketch(120, 90, depth);
    for (int i = 0; i < 9; i++) {
      double atX = 120 * random.nextDouble();
      double atY = 90 * random.nextDouble();
      double atZ = random.nextInt(depth);
      double tilt = random.nextGaussian();
      sketch.draw(
          90 + 10 * i,
          (x, y, z) ->
              square((x - atX) / 11)
                      + square((y - atY - tilt * (x - atX)) / 6)
                      + square((z - atZ + (x - atX) / 4 * Math.signum(depth - 1)) / 5)
                  < 1);
    }
    return sketch.noise(4, 0);
  }

  @Test
  void analyzeParticlesMeasuresTheSame() {
    Sketch sketch = ellipsoids(1).spaced(Spacing.of(0.25, 0.25, 1, "um"));
    ImagePlus image = new ImagePlus("", new FloatProcessor(120, 90, sketch.values));
    image.getCalibration().pixelWidth = 0.25;
    image.getCalibration().pixelHeight = 0.25;
    image.getProcessor().setThreshold(40, 1e9, ImageProcessor.NO_LUT_UPDATE);
    ResultsTable theirs = new ResultsTable();
    new ParticleAnalyzer(0, Measurements.ALL_STATS, theirs, 0, Double.MAX_VALUE).analyze(image);
    FoundObjects ours = sketch.objects(PLAIN);
    assertThat(theirs.size()).isGreaterThan(4);
    Map<String, String> names =
        Map.ofEntries(
            Map.entry("size", "Area"),
            Map.entry("centroid_x", "X"),
            Map.entry("centroid_y", "Y"),
            Map.entry("bounds_x", "BX"),
            Map.entry("bounds_y", "BY"),
            Map.entry("bounds_width", "Width"),
            Map.entry("bounds_height", "Height"),
            Map.entry("feret_diameter", "Feret"),
            Map.entry("angle", "Angle"),
            Map.entry("mean_1", "Mean"),
            Map.entry("sd_1", "StdDev"),
            Map.entry("min_1", "Min"),
            Map.entry("max_1", "Max"),
            Map.entry("sum_1", "RawIntDen"));
    names.forEach(
        (own, other) ->
            assertThat(column(ours, own))
                .as(own)
                .containsExactly(theirs.getColumn(other), within(1e-4)));
    // ImageJ turns its caliper in steps of half a degree, and scales its ellipse to the area.
    assertThat(column(ours, "min_feret_diameter"))
        .containsExactly(theirs.getColumn("MinFeret"), within(0.02));
    for (int row = 0; row < theirs.size(); row++) {
      assertThat(column(ours, "major_axis")[row] / column(ours, "minor_axis")[row])
          .isCloseTo(theirs.getValue("AR", row), within(1e-4));
    }
  }

  @Test
  void scikitImageMeasuresTheSame(@TempDir Path folder) throws IOException {
    Python.require("numpy skimage");
    List<String> names =
        List.of(
            "pixels",
            "centroid_x",
            "centroid_y",
            "equivalent_diameter",
            "mean_1",
            "min_1",
            "max_1",
            "major_axis",
            "minor_axis",
            "perimeter");
    for (int depth : new int[] {1, 14}) {
      Sketch sketch = ellipsoids(depth);
      ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * sketch.values.length);
      bytes.asFloatBuffer().put(sketch.values);
      Path file = Files.write(folder.resolve("pixels"), bytes.array());
      List<String[]> theirs =
          Python.run(
                  "-W", "ignore", "-c", REGION_PROPERTIES, file.toString(), Integer.toString(depth))
              .lines()
              .map(line -> line.split(" ", -1))
              .toList();
      FoundObjects ours = sketch.objects(PLAIN);
      for (int index = 0; index < theirs.get(0).length; index++) {
        int at = index;
        assertThat(column(ours, names.get(at)))
            .as(names.get(at))
            .containsExactly(
                theirs.stream().mapToDouble(row -> Double.parseDouble(row[at])).toArray(),
                within(1e-6));
      }
    }
  }

  @Test
  void aBallInUnequalVoxelsHasItsTrueMeasures() {
    FoundObjects ball =
        new Sketch(60, 48, 26)
            .spaced(Spacing.of(0.4, 0.5, 1, "um"))
            .ball(100, 12.1, 12.2, 12.3, 10)
            .objects(PLAIN);
    Map.of(
            "size",
            4000 * Math.PI / 3,
            "surface",
            400 * Math.PI,
            "sphericity",
            1.0,
            "equivalent_diameter",
            20.0,
            "major_axis",
            20.0,
            "middle_axis",
            20.0,
            "minor_axis",
            20.0,
            "centroid_z",
            12.8)
        .forEach(
            (name, value) ->
                assertThat(column(ball, name)[0]).as(name).isCloseTo(value, withinPercentage(1)));
    assertThat(ball.sizeUnit()).isEqualTo("um^3");
  }

  @Test
  void aDiscInOblongPixelsIsCircular() {
    FoundObjects disc =
        new Sketch(100, 50, 1)
            .spaced(Spacing.of(1e-9, 2e-9, 1, "m"))
            .disc(5e-8, 5e-8, 4.05e-8)
            .objects(PLAIN);
    assertThat(column(disc, "perimeter")[0]).isCloseTo(8.1e-8 * Math.PI, withinPercentage(1));
    assertThat(column(disc, "circularity")[0]).isGreaterThan(0.98);
    assertThat(column(disc, "minor_axis")[0]).isCloseTo(8.1e-8, withinPercentage(1));
  }

  @Test
  void aBoxHasItsDiagonalAndItsMemberships() {
    FoundObjects box =
        new Sketch(9, 9, 9)
            .draw(60, (x, y, z) -> x >= 1 && x <= 3 && y >= 2 && y <= 5 && z >= 2 && z <= 7)
            .spaced(Spacing.of(1, 1, 2, "um"))
            .objects(PLAIN);
    assertThat(
            Arrays.stream(
                    new String[] {
                      "feret_diameter",
                      "weighted_size",
                      "mean_membership",
                      "bounds_z",
                      "bounds_depth",
                      "class"
                    })
                .map(name -> column(box, name)[0]))
        .containsExactly(13.0, 0.75 * 144, 0.75, 4.0, 12.0, 2.0);
  }
}
