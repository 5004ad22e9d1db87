package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.measure.Calibration;
import ij.plugin.LutLoader;
import ij.process.ByteProcessor;
import ij.process.ShortProcessor;
import java.nio.file.Path;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Units;
import org.fuzzyseg.render.ImagePlusSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that ImageJ saved means the same to us as the window that ImageJ makes of it. */
class ImageJFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"8-bit", "16-bit", "32-bit", "RGB"})
  void hyperstacksKeepAxesAndCalibration(String type) {
    ImagePlus image = IJ.createImage("", type + " noise", 9, 7, type.equals("RGB") ? 1 : 2, 3, 4);
    Calibration calibration = image.getCalibration();
    calibration.setUnit("um");
    calibration.pixelWidth = 0.25;
    calibration.pixelHeight = 0.5;
    calibration.frameInterval = 3;
    assertThat(saved(image).image().spacing())
        .isEqualTo(new Spacing(0.25, 0.5, 1, Units.MICRON, 3, "sec"));
  }

  @Test
  void signedPixelsHaveTheirRealValues() {
    ImagePlus image =
        new ImagePlus("", new ShortProcessor(2, 1, new short[] {31768, -32768}, null));
    image.getCalibration().setSigned16BitCalibration();
    assertThat(Pixels.of(saved(image).image())).containsExactly(-1000, 0);
  }

  @Test
  void aCalibrationCurveIsAppliedButNotToLabels() {
    ImagePlus image = new ImagePlus("", new ByteProcessor(2, 1, new byte[] {0, 10}));
    image.getCalibration().setFunction(Calibration.POLY2, new double[] {1, 2, 3}, "mg");
    ImageFile file = saved(image);
    assertThat(Pixels.of(file.image())).containsExactly(1, 321);
    assertThat(Pixels.of(file.labels())).containsExactly(0, 10);
    assertThat(file.notes()).containsExactly("Values are calibrated, in mg.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"green", "fire", "ice", "spectrum", "inverted"})
  void aDisplayTableChangesNoValue(String table) {
    ImagePlus image = new ImagePlus("", new ByteProcessor(3, 1, new byte[] {0, 10, -56}));
    if (table.equals("inverted")) {
      image.getProcessor().invertLut();
    } else {
      image.getProcessor().setColorModel(LutLoader.getLut(table));
    }
    assertThat(Pixels.of(saved(image).image())).containsExactly(0, 10, 200);
    Path png = folder.resolve("tinted.png");
    new FileSaver(image).saveAsPng(png.toString());
    assertThat(Pixels.of(png)).containsExactly(0, 10, 200);
  }

  private ImageFile saved(ImagePlus image) {
    Path path = folder.resolve("saved.tif");
    new FileSaver(image).saveAsTiff(path.toString());
    ImageFile file = ImageFiles.open(path);
    SourceImage window = ImagePlusSource.of(new Opener().openImage(path.toString()));
    assertThat(Pixels.sizes(file.image())).isEqualTo(Pixels.sizes(window));
    assertThat(Pixels.of(file.image())).isEqualTo(Pixels.of(window));
    assertThat(file.image().isRgb()).isEqualTo(window.isRgb());
    return file;
  }
}
