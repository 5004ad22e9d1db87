package org.fuzzyseg.testing;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import java.util.Random;

/** A made-up T1 scan of a brain without its skull, with a bias field and Rician noise. */
public final class Brain {
  /** In millimetres. */
  public static final double PIXEL = 1.25;

  public static final double SLICE = 2.5;

  private static final int WIDTH = 120;
  private static final int HEIGHT = 144;
  private static final int DEPTH = 40;

  /** Of air, fluid, grey and white matter. */
  private static final double[] LEVELS = {0, 45, 110, 160};

  private static final double NOISE = 13;

  private Brain() {}

  /** How many voxels hold air, fluid, grey and white matter. */
  public static int[] voxels() {
    int[] voxels = new int[LEVELS.length];
    for (int i = 0; i < WIDTH * HEIGHT * DEPTH; i++) {
      voxels[tissue(i % WIDTH, i / WIDTH % HEIGHT, i / WIDTH / HEIGHT)]++;
    }
    return voxels;
  }

  public static ImagePlus image() {
    Random random = new Random(9);
    ImageStack stack = new ImageStack(WIDTH, HEIGHT);
    for (int z = 0; z < DEPTH; z++) {
      ByteProcessor slice = new ByteProcessor(WIDTH, HEIGHT);
      for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
          double signal = LEVELS[tissue(x, y, z)] * (1.2 - 0.4 * y / HEIGHT);
          double value =
              StrictMath.hypot(
                  signal + NOISE * random.nextGaussian(), NOISE * random.nextGaussian());
          slice.putPixelValue(x, y, signal == 0 ? 0 : Math.max(1, value));
        }
      }
      stack.addSlice(slice);
    }
    ImagePlus image = new ImagePlus("brain.tif", stack);
    Calibration scale = image.getCalibration();
    scale.setUnit("mm");
    scale.pixelWidth = PIXEL;
    scale.pixelHeight = PIXEL;
    scale.pixelDepth = SLICE;
    return image;
  }

  private static int tissue(int column, int row, int slice) {
    double x = (column - WIDTH / 2.0) * PIXEL;
    double y = (row - HEIGHT / 2.0) * PIXEL;
    double z = (slice - DEPTH / 2.0) * SLICE;
    double radius = length(x / (67 + 0.08 * y), y / 85, z / 48);
    if (radius > 1) {
      return 0;
    }
    double bowed = Math.abs(x) - 7 - y * y / 110;
    if (length(bowed / 5, y / 30, z / 12) < 1) {
      return 1;
    }
    if (length((Math.abs(x) - 22) / 8, (y - 2) / 15, z / 11) < 1) {
      return 2;
    }
    // The distance from the surface, the midline's cleft or the nearest fold, in millimetres.
    double folds =
        StrictMath.sin(x / 7 + StrictMath.sin(y / 13))
            + StrictMath.sin(y / 6.5 + StrictMath.cos(z / 11))
            + StrictMath.cos(z / 8 + x / 19);
    double cleft = Math.abs(x) + Math.max(0, 38 - length(0, y, 2 * z));
    double fold = 5 * Math.abs(folds) + 60 * Math.max(0, 0.76 - radius);
    double depth = Math.min(Math.min(65 * (1 - radius) - 0.8, cleft), fold);
    return depth < 1.4 ? 1 : depth < 5.5 ? 2 : 3;
  }

  private static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }
}
