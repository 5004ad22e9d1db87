package org.fuzzyseg.io.tiff;

import java.util.Arrays;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;

/**
 * What a microscope wrote into its TIFF.
 *
 * @param barRows the height of the bar of text at the bottom; 0 if there is none, or it is unknown
 */
record InstrumentHeader(String maker, StoredGeometry geometry, int barRows) {
  StoredImage applyTo(StoredImage image) throws FormatException {
    StoredImage scaled = image.with(geometry);
    if (geometry.spacing().equals(Spacing.PIXELS)) {
      scaled =
          scaled.noting(
              "The "
                  + maker
                  + " header gives no pixel size, so lengths are in pixels. Set voxel-size and unit if you know it.");
    }
    Dims shape = image.values().shape().withChannels(1);
    if (barRows < 1 || barRows >= shape.y()) {
      return scaled;
    }
    Raster.Source aboveBar =
        cell -> {
          byte[] inside = new byte[cell.count()];
          int rows = Math.max(0, Math.min(cell.size().y(), shape.y() - barRows - cell.min().y()));
          Arrays.fill(inside, 0, rows * cell.size().x(), (byte) 1);
          return new Block(cell, inside);
        };
    Dims chunk = Dims.plane(shape.x(), Raster.bandRows(shape.x()), 1);
    return scaled.validWhere(
        new Raster(shape, chunk, SampleType.UINT8, aboveBar),
        "The last " + barRows + " rows are the microscope's data bar");
  }
}
