package org.fuzzyseg.cli;

import java.nio.file.Path;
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
    this.file = file;
    image = ImageFiles.open(file).labels();
    if (image.channels() > 1 && !image.isRgb()) {
      throw new FuzzySegException(
          file
              + ": It has "
              + image.channels()
              + " channels, and a label image has one. Use NAME-labels.tif, not the memberships.");
    }
    reader = new PixelReader(image);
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
