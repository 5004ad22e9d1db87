package org.fuzzyseg.io.codec;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.SampleType;

/**
 * Runs one of the JDK's own ImageIO readers. Plugins that Fiji has registered are neither used nor
 * disturbed, so a file gives the same pixels everywhere.
 */
public final class JdkReader {
  /** What to do with a reader that has its input. */
  @FunctionalInterface
  public interface Use<R> {
    R apply(ImageReader reader) throws IOException;
  }

  private JdkReader() {}

  /** Uses a reader for the format, such as "PNG", and closes the stream. */
  public static <R> R read(String format, InputStream in, Use<R> use) throws IOException {
    try (in;
        ImageInputStream input = new MemoryCacheImageInputStream(in)) {
      ImageReader reader = provider(format).createReaderInstance();
      try {
        reader.setInput(input, false, true);
        return use.apply(reader);
      } catch (FormatException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        throw e instanceof EOFException || e.getCause() instanceof EOFException
            ? FormatException.truncated()
            : FormatException.undecodable(format, e);
      } finally {
        reader.dispose();
      }
    }
  }

  /** The first so many bands as planes of 8-bit or 16-bit samples. */
  public static byte[] planes(java.awt.image.Raster raster, int bands, SampleType type) {
    int width = raster.getWidth();
    int bytes = type.bytes();
    byte[] planes = new byte[width * raster.getHeight() * bands * bytes];
    int[] row = new int[width];
    int to = 0;
    for (int band = 0; band < bands; band++) {
      for (int y = 0; y < raster.getHeight(); y++, to += width * bytes) {
        raster.getSamples(0, y, width, 1, band, row);
        for (int part = 0; part < bytes; part++) {
          for (int x = 0; x < width; x++) {
            planes[to + x * bytes + part] = (byte) (row[x] >> (8 * part));
          }
        }
      }
    }
    return planes;
  }

  private static ImageReaderSpi provider(String format) throws FormatException {
    Iterator<ImageReaderSpi> all =
        IIORegistry.getDefaultInstance().getServiceProviders(ImageReaderSpi.class, false);
    while (all.hasNext()) {
      ImageReaderSpi provider = all.next();
      if (provider.getClass().getModule().equals(ImageIO.class.getModule())
          && Arrays.asList(provider.getFormatNames()).contains(format)) {
        return provider;
      }
    }
    throw FormatException.unsupported(format + " (this Java has no reader for it)");
  }
}
