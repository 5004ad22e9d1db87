package org.fuzzyseg.reports;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.plugin.GaussianBlur3D;
import ij.process.AutoThresholder;
import ij.process.ImageProcessor;
import ij.process.StackStatistics;

/** What an ImageJ user would do to a volume: Gaussian Blur 3D, Otsu's threshold, save the mask. */
public final class ImageJThreshold {
  private ImageJThreshold() {}

  public static void main(String[] files) {
    ImagePlus volume = IJ.openImage(files[0]);
    GaussianBlur3D.blur(volume, 1, 1, 1);
    StackStatistics statistics = new StackStatistics(volume);
    int bin = new AutoThresholder().getThreshold(AutoThresholder.Method.Otsu, statistics.histogram);
    ImageStack masks = new ImageStack(volume.getWidth(), volume.getHeight());
    for (int slice = 1; slice <= volume.getStackSize(); slice++) {
      ImageProcessor plane = volume.getStack().getProcessor(slice);
      plane.setThreshold(statistics.histMin + (bin + 1) * statistics.binSize, 65_535);
      masks.addSlice(plane.createMask());
    }
    IJ.saveAsTiff(new ImagePlus("mask", masks), files[1]);
    System.exit(0);
  }
}
