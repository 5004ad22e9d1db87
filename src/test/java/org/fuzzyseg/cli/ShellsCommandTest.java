package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.EllipseRoi;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.io.RoiDecoder;
import ij.measure.Measurements;
import ij.process.ByteProcessor;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import ij.process.ImageStatistics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.shell.Drawings;
import org.fuzzyseg.shell.Ellipse;
import org.fuzzyseg.shell.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellsCommandTest {
  @TempDir Path folder;

  private Table fit(ImagePlus mask, Object... flags) {
    Path file = folder.resolve("mask.tif");
    new FileSaver(mask).saveAsTiff(file.toString());
    CommandLineRun run =
        CommandLineRun.of(
            Stream.concat(Stream.of("shells", file, "--out", folder), Stream.of(flags)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return TableReader.read(folder.resolve("mask-shells.csv"), Options.NONE);
  }

  private static double value(Table table, int row, String column) {
    return Double.parseDouble(table.cells(table.indexOf(column)).get(row));
  }

  private List<Roi> rois() throws IOException {
    List<Roi> rois = new ArrayList<>();
    try (ZipInputStream zip =
        new ZipInputStream(Files.newInputStream(folder.resolve("mask-shells.zip")))) {
      while (zip.getNextEntry() != null) {
        rois.add(RoiDecoder.openFromByteArray(zip.readAllBytes()));
      }
    }
    return rois;
  }

  @Test
  void recoversThreeOverlappingNoisyEllipsesWithinAPixel() throws IOException {
    byte[] pixels = Drawings.edges(Drawings.OVERLAPPING, Drawings.SIDE, 1, 0.003, 7);
    Table table =
        fit(new ImagePlus("mask", new ByteProcessor(Drawings.SIDE, Drawings.SIDE, pixels)));
    List<Shell> read =
        IntStream.range(0, table.rows().size())
            .mapToObj(
                row ->
                    new Ellipse(
                        value(table, row, "x"),
                        value(table, row, "y"),
                        value(table, row, "semi_major"),
                        value(table, row, "semi_minor"),
                        -Math.toRadians(value(table, row, "angle"))))
            .map(ellipse -> new Shell(ellipse.conic(), 0, 0, 0, 0, 0))
            .toList();
    assertThat(read).hasSize(3);
    assertThat(Drawings.worstError(Drawings.OVERLAPPING, read)).isLessThan(1);
    assertThat(rois()).extracting(Roi::getName).containsExactly("shell-1", "shell-2", "shell-3");
  }

  @Test
  void agreesWithImagejsEllipseInCalibratedUnitsOnTheRightSlice() throws IOException {
    ImagePlus mask = IJ.createImage("mask", "8-bit black", 120, 100, 2);
    mask.getCalibration().pixelWidth = 0.5;
    mask.getCalibration().pixelHeight = 0.5;
    mask.getCalibration().setUnit("mm");
    Roi drawn = new EllipseRoi(20, 70, 100, 30, 0.5);
    ImageProcessor second = mask.getStack().getProcessor(2);
    second.setColor(255);
    second.fill(drawn);
    second.setRoi(drawn);
    ImageStatistics expected =
        ImageStatistics.getStatistics(
            second, Measurements.ELLIPSE | Measurements.AREA, mask.getCalibration());

    Table table = fit(mask);
    assertThat(table.cells(table.indexOf("slice"))).containsExactly("2");
    assertThat(table.cells(table.indexOf("unit"))).containsExactly("mm");
    assertThat(value(table, 0, "x")).isCloseTo(expected.xCentroid, within(0.05));
    assertThat(value(table, 0, "y")).isCloseTo(expected.yCentroid, within(0.05));
    assertThat(2 * value(table, 0, "semi_major")).isCloseTo(expected.major, within(0.2));
    assertThat(value(table, 0, "angle")).isCloseTo(expected.angle, within(0.5));
    assertThat(value(table, 0, "area")).isCloseTo(expected.area, withinPercentage(1));
    assertThat(rois().get(0).getPosition()).isEqualTo(2);
    assertThat(((EllipseRoi) rois().get(0)).getParams())
        .satisfies(ends -> assertThat(ends[4]).isCloseTo(0.5, within(0.01)));
    assertThat(rois().get(0).getContourCentroid())
        .containsExactly(drawn.getContourCentroid(), within(0.2));
  }

  @Test
  void givesAnOpenCurveAsALineAndCoefficients() throws IOException {
    ByteProcessor branch = new ByteProcessor(100, 100);
    DoubleUnaryOperator hyperbola = x -> Math.sqrt(900 + 2 * (x - 50) * (x - 50)) - 20;
    for (double x = 0; x < 100; x += 0.1) {
      branch.putPixel((int) x, (int) hyperbola.applyAsDouble(x), 255);
    }
    Table table = fit(new ImagePlus("mask", branch), "--shape", "conic", "--method", "mfcqs");
    assertThat(value(table, 0, "a") / value(table, 0, "c")).isCloseTo(-2, within(0.2));
    FloatPolygon line = rois().get(0).getFloatPolygon();
    assertThat(line.npoints).isGreaterThan(100);
    for (int i = 0; i < line.npoints; i++) {
      assertThat(line.ypoints[i] + 0.5)
          .isCloseTo(hyperbola.applyAsDouble(line.xpoints[i] + 0.5), within(0.7));
    }
  }
}
