package org.fuzzyseg.io.picture;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DirectColorModel;
import java.awt.image.IndexColorModel;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import javax.imageio.ImageReader;
import org.fuzzyseg.io.codec.JdkReader;
import org.fuzzyseg.io.codec.Jpeg;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Palettes;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredImage;

/** Reads the formats that the JDK decodes. A picture is one chunk. */
public final class PictureReader {
  private static final int PNG_END = 0x49454E44;

  private PictureReader() {}

  public static StoredImage jpeg(Path path) throws IOException {
    Jpeg jpeg;
    try (InputStream in = stream(path)) {
      jpeg = Jpeg.header(in);
    }
    Dims shape = jpeg.shape();
    Raster.Source source = cell -> new Block(cell, jpeg.decode(stream(path)));
    StoredImage image = StoredImage.of(new Raster(shape, shape, SampleType.UINT8, source));
    return shape.c() == 4 ? image.asInks() : image.asColour();
  }

  /** Reads a file whose format is "PNG", "GIF" or "BMP". */
  public static StoredImage read(Path path, String format) throws IOException {
    return JdkReader.read(format, stream(path), reader -> describe(path, format, reader));
  }

  private static StoredImage describe(Path path, String format, ImageReader reader)
      throws IOException {
    ColorModel colours = reader.getImageTypes(0).next().getColorModel();
    int channels = colours instanceof IndexColorModel ? 1 : colours.getNumColorComponents();
    Dims shape = Dims.plane(reader.getWidth(0), reader.getHeight(0), channels);
    SampleType type = SampleType.integer(colours.getComponentSize(0), false);
    Raster.Source source = cell -> new Block(cell, decode(path, format, shape, type));
    StoredImage image = StoredImage.of(new Raster(shape, shape, type, source)).asColour();
    if (colours instanceof IndexColorModel indexed) {
      int[] palette = new int[indexed.getMapSize()];
      Arrays.setAll(palette, i -> indexed.getRGB(i) & 0xFFFFFF);
      image = Palettes.apply(image, palette);
    } else if (colours.hasAlpha()) {
      image = image.noting("The alpha channel is ignored.");
    }
    int frames = format.equals("GIF") ? reader.getNumImages(true) : 1;
    return frames > 1
        ? image.noting("Only the first of " + frames + " frames is used. Save as TIFF for all.")
        : image;
  }

  private static byte[] decode(Path path, String format, Dims shape, SampleType type)
      throws IOException {
    if (format.equals("PNG")) {
      verifyChecksums(path);
    }
    return JdkReader.read(
        format,
        stream(path),
        reader -> {
          BufferedImage picture = reader.read(0);
          byte[] planes = JdkReader.planes(picture.getRaster(), shape.c(), type);
          if (planes.length != shape.volume() * type.bytes()) {
            throw FormatException.damaged("its headers disagree on the size");
          }
          if (picture.getColorModel() instanceof DirectColorModel packed) {
            stretch(planes, packed);
          }
          return planes;
        });
  }

  /** A 16-bit BMP has five bits of red and six of green; equal light must give equal values. */
  private static void stretch(byte[] planes, DirectColorModel packed) {
    int area = planes.length / 3;
    for (int channel = 0; channel < 3; channel++) {
      int top = (1 << packed.getComponentSize(channel)) - 1;
      for (int i = channel * area; top < 255 && i < (channel + 1) * area; i++) {
        planes[i] = (byte) ((planes[i] * 255 + top / 2) / top);
      }
    }
  }

  /** The JDK's reader skips them, and would return the pixels of a damaged file. */
  private static void verifyChecksums(Path path) throws IOException {
    try (BinaryFile file = new BinaryFile(path)) {
      long at = Long.BYTES;
      for (int kind = 0; kind != PNG_END; ) {
        int length = file.read(at, Integer.BYTES, ByteOrder.BIG_ENDIAN).getInt();
        ByteBuffer chunk =
            file.read(at + 4, Integer.toUnsignedLong(length) + 8, ByteOrder.BIG_ENDIAN);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.slice(0, length + 4));
        kind = chunk.getInt(0);
        boolean critical = Character.isUpperCase(chunk.get(0));
        if (critical && chunk.getInt(length + 4) != (int) checksum.getValue()) {
          throw FormatException.damaged("a PNG checksum is wrong");
        }
        at += length + 12L;
      }
    }
  }

  private static InputStream stream(Path path) throws IOException {
    return new BufferedInputStream(Files.newInputStream(path), 1 << 16);
  }
}
