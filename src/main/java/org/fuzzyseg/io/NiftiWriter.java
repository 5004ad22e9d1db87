package org.fuzzyseg.io;

import java.nio.file.Path;
import org.fuzzyseg.io.array.NiftiLayout;

/** Writes uncompressed NIfTI, with the affine that lays it over the scan in other programs. */
public final class NiftiWriter {
  private NiftiWriter() {}

  /** Fills a file in place. Pixels from an earlier writer with the same header are kept. */
  public static RegionWriter regions(Path file, ImageHeader header) {
    NiftiLayout layout =
        new NiftiLayout(header.shape(), header.type(), header.geometry(), header.isLabels());
    return FlatWriter.open(file, file, header, layout);
  }
}
