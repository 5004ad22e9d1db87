package org.fuzzyseg.testing;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** Makes the phantoms of test-images/, each with its truth. */
public final class TestImages {
  public static final Path FOLDER = Path.of("test-images");

  private TestImages() {}

  /** The images by file name. */
  public static Map<String, ImagePlus> all() {
    Phantom shapes = Phantom.shapes(256, 256);
    Phantom volume = Phantom.shapes(48, 48, 32);
    return Map.of(
        "nuclei.png",
        Nuclei.image(),
        "plate/control.png",
        Nuclei.image(48, 20),
        "plate/dose-1.png",
        Nuclei.image(31, 30),
        "plate/dose-2.png",
        Nuclei.image(14, 40),
        "brain.tif",
        Brain.image(),
        "shapes-gaussian.png",
        picture(shapes.map(level -> level + 40).withGaussianNoise(40, 1)),
        "shapes-salt-and-pepper.png",
        picture(shapes.withSaltAndPepper(0.2, 0, 255, 2)),
        "truth/shapes.png",
        truth(shapes),
        "volume.tif",
        picture(volume.map(level -> level + 40).withGaussianNoise(35, 3)),
        "truth/volume.tif",
        truth(volume));
  }

  public static void main(String[] arguments) throws IOException {
    for (Map.Entry<String, ImagePlus> entry : all().entrySet()) {
      Files.createDirectories(FOLDER.resolve(entry.getKey()).getParent());
      FileSaver saver = new FileSaver(entry.getValue());
      String path = FOLDER.resolve(entry.getKey()).toString();
      if (!(path.endsWith(".png") ? saver.saveAsPng(path) : saver.saveAsTiff(path))) {
        throw new IOException("Could not write " + path);
      }
    }
  }

  private static ImagePlus picture(Phantom phantom) {
    byte[] bytes = new byte[phantom.pixels().length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Math.max(0, Math.min(255, Math.round(phantom.pixels()[i])));
    }
    return stack(bytes, phantom.sizes());
  }

  private static ImagePlus truth(Phantom phantom) {
    return stack(phantom.truth(), phantom.sizes());
  }

  private static ImagePlus stack(byte[] bytes, long[] sizes) {
    ImageStack stack = new ImageStack((int) sizes[0], (int) sizes[1]);
    int area = stack.getWidth() * stack.getHeight();
    for (int start = 0; start < bytes.length; start += area) {
      stack.addSlice(null, Arrays.copyOfRange(bytes, start, start + area));
    }
    return new ImagePlus("", stack);
  }
}
