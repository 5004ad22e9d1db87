package org.fuzzyseg.imagej;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.measure.Calibration;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.ImageFile;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Units;
import org.fuzzyseg.run.FuzzySegException;

/** ImageJ opens a microscope's TIFF with its print resolution, or none, as the pixel size. */
final class HeaderScale {
  private static final double SAME = 1e-3;

  private HeaderScale() {}

  /** A sentence for the user if the file knows better than an image that nobody has calibrated. */
  static Optional<String> warning(ImagePlus image) {
    Calibration shown = image.getCalibration();
    if (!shown.getUnit().matches(" ?|pixels?|inch(es)?|cm")) {
      return Optional.empty();
    }
    return stored(image)
        .filter(file -> file.extent().width() == image.getWidth())
        .map(SourceImage::spacing)
        .filter(voxel -> Units.isLength(voxel.unit()) && differs(shown, voxel))
        .map(
            voxel ->
                "ImageJ has not taken the scale from the file's header, which gives a pixel width of "
                    + Numbers.exact(Numbers.round(voxel.x(), 6))
                    + " "
                    + voxel.unit()
                    + ". Enter that under Image > Properties, and run again.");
  }

  private static boolean differs(Calibration shown, Spacing voxel) {
    return !Units.isLength(shown.getUnit())
        || Math.abs(Units.convert(shown.pixelWidth, shown.getUnit(), voxel.unit()) / voxel.x() - 1)
            > SAME;
  }

  private static Optional<SourceImage> stored(ImagePlus image) {
    FileInfo origin = image.getOriginalFileInfo();
    if (origin == null || origin.fileFormat != FileInfo.TIFF || image.getStackSize() > 1) {
      return Optional.empty();
    }
    try {
      ImageFile file = ImageFiles.open(new File(origin.directory, origin.fileName).toPath());
      file.release();
      return Optional.of(file.image());
    } catch (FuzzySegException | InvalidPathException e) {
      return Optional.empty(); // the file has gone, or only ImageJ can read it
    }
  }
}
