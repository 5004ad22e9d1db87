package org.fuzzyseg.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.ParticleAnalyzer;
import ij.process.ByteProcessor;
import java.util.List;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResultImagesTest {
  /** A bright square that grows with each of 3 slices and 2 frames. */
  private static ImagePlus source() {
    ImageStack stack = new ImageStack(20, 16);
    for (int plane = 0; plane < 6; plane++) {
      ByteProcessor pixels = new ByteProcessor(20, 16);
      pixels.setValue(200);
      pixels.fill(new Roi(3, 3, 4 + plane, 4 + plane));
      stack.addSlice(pixels);
    }
    ImagePlus image = new ImagePlus("squares", stack);
    image.setDimensions(1, 3, 2);
    Calibration calibration = image.getCalibration();
    calibration.setUnit("mm");
    calibration.pixelWidth = 0.5;
    calibration.pixelDepth = 3;
    calibration.frameInterval = 7;
    calibration.xOrigin = 4;
    calibration.setFunction(Calibration.STRAIGHT_LINE, new double[] {10, 2}, "OD");
    return image;
  }

  private final ImagePlus source = source();
  private final Segmentation result =
      new Segmenter(Settings.defaults().withClasses(2).withMethod("fcm"))
          .segment(ImagePlusSource.of(source));
  private final ResultImages images =
      new ResultImages("squares", result, source.getCalibration(), ClassColours.PLAIN);

  @Test
  void everyImageKeepsAxesAndCalibrationButNotTheDensityFunction() {
    for (ImagePlus image :
        List.of(images.labels(), images.memberships(), images.uncertainty(), images.mask(2))) {
      assertThat(image.getDimensions())
          .containsExactly(20, 16, image.getTitle().endsWith("memberships") ? 2 : 1, 3, 2);
      Calibration calibration = image.getCalibration();
      assertThat(
              List.of(
                  calibration.pixelWidth,
                  calibration.pixelDepth,
                  calibration.frameInterval,
                  calibration.xOrigin))
          .containsExactly(0.5, 3.0, 7.0, 4.0);
      assertThat(calibration.getUnit()).isEqualTo("mm");
      assertThat(calibration.calibrated()).isFalse();
    }
  }

  @Test
  void membershipsHaveAChannelForEachClass() {
    ImagePlus memberships = images.memberships();
    ImageStack stack = memberships.getStack();

    // Only the last plane's square reaches this pixel.
    assertThat(stack.getProcessor(memberships.getStackIndex(2, 3, 2)).getf(11, 11))
        .isCloseTo(1, within(1e-3f));
    assertThat(stack.getProcessor(memberships.getStackIndex(2, 2, 2)).getf(11, 11))
        .isCloseTo(0, within(1e-3f));
  }

  @Test
  void analyzeParticlesTakesAMaskAsItIs() {
    ResultsTable particles = new ResultsTable();

    new ParticleAnalyzer(0, Measurements.AREA, particles, 0, Double.MAX_VALUE)
        .analyze(images.mask(2));

    assertThat(particles.getColumn("Area")).containsExactly(4 * 4 * 0.5);
  }

  @ParameterizedTest
  @EnumSource(ClassOverlay.Style.class)
  void anOverlayIsTiedToItsPlaneAndReplacesOnlyOurOwn(ClassOverlay.Style style) {
    Roi own = new OvalRoi(1, 1, 5, 5);
    source.setOverlay(new Overlay(own));
    List<Roi> first =
        ClassOverlay.draw(
            style, ClassColours.PLAIN, result.labelPlane(0, 0), result.extent(), 1, 0, 0);
    List<Roi> second =
        ClassOverlay.draw(
            style, ClassColours.PLAIN, result.labelPlane(2, 1), result.extent(), 1, 2, 1);

    ClassOverlay.replace(source, first);

    assertThat(ClassOverlay.replace(source, second)).isEqualTo(first);
    assertThat(source.getOverlay().toArray()).hasSize(second.size() + 1).endsWith(own);
    assertThat(second).allMatch(roi -> roi.getZPosition() == 3 && roi.getTPosition() == 2);
  }
}
