package org.fuzzyseg.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.spatial.PixelReader;
import org.fuzzyseg.spatial.Span;

/** Reads a label image a few rows at a time. In a colour image each colour is a label. */
final class LabelReader {
  private final Path file;
  private final SourceImage image;
  private final PixelReader reader;

  LabelReader(Path file) {
    this(file, ImageFiles.open(file).labels());
  }

  private LabelReader(Path file, SourceImage image) {
    this.file = file;
    this.image = image;
    if (image.channels() > 1 && !image.isRgb()) {
      throw new FuzzySegException(
          file
              + ": It has "
              + image.channels()
              + " channels, and a label image has one. Use NAME-labels.tif, not the memberships.");
    }
    reader = new PixelReader(image);
  }

  /** Reads the truth for these labels, turned to lie on them where both files say how they lie. */
  LabelReader truth(Path trueFile, Consumer<String> notes) {
    return new LabelReader(
        trueFile,
        ImageFiles.open(trueFile).labelsOn(ImageFiles.open(file).image(), "truth", notes));
  }

  Extent extent() {
    return image.extent();
  }

  int[] read(Span span) {
    float[] values = new float[span.length()];
    int[] labels = new int[values.length];
    for (int channel = 0; channel < image.channels(); channel++) {
      reader.read(channel, span, values);
      for (int i = 0; i < values.length; i++) {
        if (values[i] != (int) values[i]) {
          throw new FuzzySegException(
              file
                  + ": It holds the value "
                  + values[i]
                  + ", and labels are whole numbers. Use a label image.");
        }
        labels[i] = (labels[i] << Byte.SIZE) + (int) values[i];
      }
    }
    return labels;
  }
}
