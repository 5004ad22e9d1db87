package org.fuzzyseg.io;

import java.nio.file.Path;
import java.util.List;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.LazyPixels;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.StoredImage;

/**
 * An image on disk whose header has been read. Its pixels are read as they are touched, so it may
 * be of any size, and damage inside compressed data shows only then. There is nothing to close.
 */
public final class ImageFile {
  private final Path path;
  private final StoredImage stored;
  private final SourceImage image;

  ImageFile(Path path, StoredImage stored) {
    this.path = path;
    this.stored = stored;
    image = stored.rgb() ? lazy(stored.values()).asRgb() : lazy(stored.values());
  }

  /** The measurements: in real units, with a palette as colours, and without alpha. */
  public SourceImage image() {
    return image;
  }

  /** The pixels of a mask or label image, for which a palette is only decoration. */
  public SourceImage labels() {
    return stored.labels().equals(stored.values()) ? image : lazy(stored.labels());
  }

  /** What the user should know about how the file was understood. */
  public List<String> notes() {
    return stored.notes();
  }

  /** The size of the pieces in which the file is read. Boxes aligned with them read least. */
  public Extent chunk() {
    Dims chunk = stored.values().chunk();
    return new Extent(chunk.x(), chunk.y(), chunk.z(), chunk.t());
  }

  /** The size of all pixels when decoded. */
  public long bytes() {
    return (long) (stored.values().shape().volume() * stored.values().type().bytes());
  }

  private SourceImage lazy(Raster raster) {
    return SourceImage.of(
            LazyPixels.of(raster, box -> ImageErrors.reading(path, () -> raster.read(box))),
            "XYCZT")
        .withSpacing(stored.spacing());
  }
}
