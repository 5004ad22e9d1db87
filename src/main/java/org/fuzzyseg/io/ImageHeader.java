package org.fuzzyseg.io;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.Pose;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.render.Palette;

/**
 * An image that is to be written.
 *
 * @param layers a name for each channel
 * @param lut the colours of a label image as 0xRRGGBB; empty for any other
 */
public record ImageHeader(
    Extent extent,
    Spacing spacing,
    List<String> layers,
    SampleType type,
    int[] lut,
    Optional<Pose> pose) {

  public ImageHeader(
      Extent extent, Spacing spacing, List<String> layers, SampleType type, int[] lut) {
    this(extent, spacing, layers, type, lut, Optional.empty());
  }

  /** Class numbers, shown in the colours of the classes. */
  public static ImageHeader labels(Extent extent, Spacing spacing) {
    return new ImageHeader(extent, spacing, List.of("labels"), SampleType.UINT8, Palette.table());
  }

  /** Unsigned 8-bit layers, such as masks. */
  public static ImageHeader bytes(Extent extent, Spacing spacing, List<String> layers) {
    return new ImageHeader(extent, spacing, List.copyOf(layers), SampleType.UINT8, new int[0]);
  }

  public static ImageHeader floats(Extent extent, Spacing spacing, List<String> layers) {
    return new ImageHeader(extent, spacing, List.copyOf(layers), SampleType.FLOAT32, new int[0]);
  }

  /** One layer of unsigned integers or floats, such as the numbers of objects. */
  public static ImageHeader numbers(Extent extent, Spacing spacing, String name, SampleType type) {
    return new ImageHeader(extent, spacing, List.of(name), type, new int[0]);
  }

  /** The same image at a place in the world, which NIfTI and OME-Zarr store and TIFF cannot. */
  public ImageHeader placed(Optional<Pose> place) {
    return new ImageHeader(extent, spacing, layers, type, lut, place);
  }

  boolean isLabels() {
    return lut.length > 0;
  }

  StoredGeometry geometry() {
    return new StoredGeometry(spacing, true, pose, "");
  }

  Dims shape() {
    return new Dims(
        extent.width(), extent.height(), layers.size(), extent.depth(), extent.frames());
  }

  /** One layer of a region, which must lie inside the image. */
  Region box(int layer, PixelPair.Place corner, Extent size) {
    Region box =
        new Region(
            new Dims(corner.x(), corner.y(), layer, corner.slice(), corner.frame()),
            new Dims(size.width(), size.height(), 1, size.depth(), size.frames()));
    if (!box.within(Region.of(shape())).equals(box)) {
      throw new IllegalArgumentException(box + " leaves the image of " + shape());
    }
    return box;
  }

  /** A region with its little-endian samples, which must be of this image's type and fill it. */
  Block block(int layer, PixelPair.Place corner, Extent size, byte[] samples) {
    if (samples.length != size.pixels() * type.bytes()) {
      throw new IllegalArgumentException(
          samples.length + " bytes do not fill " + size + " pixels of " + type);
    }
    return new Block(box(layer, corner, size), samples);
  }
}
