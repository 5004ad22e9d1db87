package org.fuzzyseg.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.fuzzyseg.PixelMap;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.tiff.Hyperstack;

/**
 * Writes TIFF that ImageJ opens as a calibrated hyperstack, and BigTIFF past 4 GB.
 *
 * <pre>{@code
 * AtomicFile.write(path, TiffWriter.labels(segmentation));
 * }</pre>
 */
public final class TiffWriter {
  private static final int BUFFER = 1 << 18;

  /** Gives the planes of an image, with all indices counted from 0. */
  @FunctionalInterface
  public interface Planes<P> {
    P plane(int layer, int slice, int frame);
  }

  @FunctionalInterface
  private interface PlaneWriter {
    void write(Dims plane, OutputStream out) throws IOException;
  }

  private TiffWriter() {}

  public static AtomicFile.Content labels(Segmentation result) {
    return bytes(
        ImageHeader.labels(result.extent(), result.source().spacing()),
        (layer, slice, frame) -> result.labelPlane(slice, frame));
  }

  /** A float map, such as the memberships, with a channel for each layer. */
  public static AtomicFile.Content map(PixelMap map, SourceImage source) {
    return floats(ImageHeader.floats(source.extent(), source.spacing(), map.layers()), map::plane);
  }

  public static AtomicFile.Content bytes(ImageHeader header, Planes<byte[]> planes) {
    return content(header, (at, out) -> out.write(planes.plane(at.c(), at.z(), at.t())));
  }

  public static AtomicFile.Content floats(ImageHeader header, Planes<float[]> planes) {
    return content(header, (at, out) -> writeFloats(planes.plane(at.c(), at.z(), at.t()), out));
  }

  /** Starts a file to fill region by region. Close the writer before committing the file. */
  public static RegionWriter regions(AtomicFile file, ImageHeader header) {
    return FlatWriter.open(file.temporary(), file.target(), header, layout(header));
  }

  /** Fills a file in place. Pixels from an earlier writer with the same header are kept. */
  public static RegionWriter regions(Path file, ImageHeader header) {
    return FlatWriter.open(file, file, header, layout(header));
  }

  private static AtomicFile.Content content(ImageHeader header, PlaneWriter planes) {
    return out -> {
      Hyperstack layout = layout(header);
      out.write(layout.head());
      for (Dims plane : Region.of(header.shape()).planes()) {
        planes.write(plane, out);
      }
      layout.writeTail(out);
    };
  }

  private static void writeFloats(float[] values, OutputStream out) throws IOException {
    int most = Math.min(values.length, BUFFER / Float.BYTES);
    ByteBuffer buffer = ByteBuffer.allocate(most * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int from = 0; from < values.length; from += most) {
      int count = Math.min(most, values.length - from);
      buffer.asFloatBuffer().put(values, from, count);
      out.write(buffer.array(), 0, count * Float.BYTES);
    }
  }

  private static Hyperstack layout(ImageHeader header) {
    return new Hyperstack(
        header.shape(), header.type(), header.spacing(), header.layers(), header.lut());
  }
}
