package org.fuzzyseg.render;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImagePlusSourceTest {
  private static double at(SourceImage image, int... position) {
    return image.pixels().getAt(position).getRealDouble();
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32})
  void sharesThePixelsOfAHyperstackInItsOwnOrder(int bits) {
    ImagePlus image = IJ.createHyperStack("stack", 5, 4, 2, 3, 4, bits);
    SourceImage source = ImagePlusSource.of(image);
    image.getStack().getProcessor(image.getStackIndex(2, 3, 2)).setf(4, 1, 200);

    assertThat(source.extent()).isEqualTo(new Extent(5, 4, 3, 4));
    assertThat(at(source, 4, 1, 1, 2, 1)).isEqualTo(200);
    assertThat(at(source, 4, 1, 0, 2, 1)).isZero();
  }

  @Test
  void givesCalibratedValuesButStoredLabels() {
    ImagePlus image = IJ.createImage("ct", 2, 2, 1, 16);
    image.getProcessor().set(1, 0, 31768);
    image.getCalibration().setSigned16BitCalibration();
    assertThat(at(ImagePlusSource.of(image), 1, 0, 0, 0, 0)).isEqualTo(-1000);

    image.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {1, 0.5}, "OD");
    assertThat(at(ImagePlusSource.of(image), 1, 0, 0, 0, 0)).isEqualTo(15885);
    assertThat(at(ImagePlusSource.ofLabels(image), 1, 0, 0, 0, 0)).isEqualTo(31768);
  }

  @Test
  void splitsRgbAndMendsAnUnknownDepth() {
    ImagePlus image = new ImagePlus("rgb", new ColorProcessor(2, 1, new int[] {0, 0x0A14FA}));
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().pixelDepth = 0;
    SourceImage source = ImagePlusSource.of(image);

    assertThat(source.isRgb()).isTrue();
    assertThat(IntStream.range(0, 3).mapToDouble(c -> at(source, 1, 0, c, 0, 0)))
        .containsExactly(10.0, 20.0, 250.0);
    assertThat(source.spacing().z()).isEqualTo(0.5);
  }

  @Test
  void theDepthOfAVoxelIsInItsOwnUnit() {
    ImagePlus image = new ImagePlus("stack", ImageStack.create(4, 4, 3, 8));
    image.getCalibration().setUnit("nm");
    image.getCalibration().setZUnit("um");
    image.getCalibration().pixelWidth = 500;
    image.getCalibration().pixelHeight = 500;
    image.getCalibration().pixelDepth = 0.5;

    assertThat(ImagePlusSource.of(image).spacing().z()).isBetween(499.999, 500.001);
  }

  @Test
  void readsOnlyThePlanesOfAVirtualStackThatAreAskedFor() {
    List<Integer> read = new ArrayList<>();
    VirtualStack stack =
        new VirtualStack(3, 3, 1000) {
          @Override
          public ImageProcessor getProcessor(int n) {
            read.add(n);
            ImageProcessor plane = new ByteProcessor(3, 3);
            plane.set(n % 256);
            return plane;
          }
        };
    SourceImage source = ImagePlusSource.of(new ImagePlus("virtual", stack));

    assertThat(at(source, 1, 1, 0, 99, 0) + at(source, 2, 2, 0, 99, 0)).isEqualTo(200);
    assertThat(read).containsOnly(1, 100).containsOnlyOnce(100);
  }
}
