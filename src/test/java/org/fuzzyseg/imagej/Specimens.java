package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.testing.Phantom;

/** Small images for the tests, as ImageJ holds them. */
final class Specimens {
  private Specimens() {}

  /** A noisy rectangle and disc in 16 bits, calibrated. */
  static ImagePlus shapes(String title, int width, int height, long seed) {
    ImagePlus image = new ImagePlus(title, plane(width, height, seed));
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().pixelHeight = 0.5;
    image.resetDisplayRange();
    return image;
  }

  /** The same shapes in 2 channels, 3 slices and 2 frames. */
  static ImagePlus hyperstack(String title) {
    ImagePlus image = shapes(title, 48, 40, 0);
    ImageStack stack = new ImageStack(48, 40);
    IntStream.range(0, 12).forEach(seed -> stack.addSlice(plane(48, 40, seed)));
    image.setStack(stack, 2, 3, 2);
    image.setOpenAsHyperStack(true);
    image.getCalibration().pixelDepth = 2;
    image.getCalibration().frameInterval = 7;
    return image;
  }

  static Roi example(int x, int y, int group) {
    Roi roi = new Roi(x, y, 4, 4);
    roi.setName("example-" + x + "-" + y);
    roi.setGroup(group);
    return roi;
  }

  static Path save(ImagePlus image, Path folder) throws IOException {
    Path file = Files.createDirectories(folder).resolve(image.getTitle());
    assertThat(new FileSaver(image).saveAsTiff(file.toString())).isTrue();
    return file;
  }

  /** All planes of an 8-bit image, one after another. */
  static byte[] bytes(ImagePlus image) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    IntStream.rangeClosed(1, image.getStackSize())
        .forEach(plane -> all.writeBytes((byte[]) image.getStack().getPixels(plane)));
    return all.toByteArray();
  }

  static byte[] bytes(Path file) {
    assertThat(file).exists();
    return bytes(IJ.openImage(file.toString()));
  }

  /** The labels that the library gives. */
  static byte[] labels(ImagePlus image, Settings settings) {
    return Phantom.labels(new Segmenter(settings).segment(ImagePlusSource.of(image)));
  }

  /** A folder's name with spaces and brackets, and an accent if the locale allows one. */
  static String awkwardName() {
    boolean accents =
        Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode('é');
    return accents ? "été [day 1] x" : "summer [day 1] x";
  }

  private static ImageProcessor plane(int width, int height, long seed) {
    float[] pixels =
        Phantom.shapes(width, height)
            .withGaussianNoise(22, seed)
            .map(value -> value + 200)
            .pixels();
    return new FloatProcessor(width, height, pixels).convertToShortProcessor(false);
  }
}
