package org.fuzzyseg.io.picture;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleLayout;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredArray;
import org.fuzzyseg.io.raster.StoredImage;

/** Reads PBM, PGM and PPM, both binary and as text. Values are not stretched to the full range. */
public final class NetpbmReader implements Closeable {
  private static final int LARGEST_VALUE = 0xFFFF;

  private final InputStream in;
  private long position;

  private NetpbmReader(Path path, long start) throws IOException {
    in = new BufferedInputStream(Files.newInputStream(path));
    position = in.skip(start);
  }

  public static StoredImage read(Path path) throws IOException {
    try (NetpbmReader header = new NetpbmReader(path, 1)) {
      int kind = header.next() - '0';
      boolean bilevel = kind % 3 == 1;
      Dims shape = Dims.plane(header.number(false), header.number(false), kind % 3 == 0 ? 3 : 1);
      int top = bilevel ? 1 : header.number(false);
      if (top < 1 || top > LARGEST_VALUE) {
        throw FormatException.damaged("its header gives " + top + " as the largest value");
      }
      SampleType type = top > 0xFF ? SampleType.UINT16 : SampleType.UINT8;
      long start = header.position;
      Raster raster;
      if (kind > 4) {
        raster =
            StoredArray.raw(path, start)
                .raster(shape, SampleLayout.of("CXY", type, ByteOrder.BIG_ENDIAN));
      } else if (shape.volume() / (kind == 4 ? Byte.SIZE : 1) > Files.size(path) - start) {
        throw FormatException.truncated();
      } else {
        Raster.Source source =
            cell -> {
              try (NetpbmReader body = new NetpbmReader(path, start)) {
                return new Block(cell, kind == 4 ? body.bits(cell) : body.text(cell, type, top));
              }
            };
        raster = new Raster(shape, shape, type, source);
      }
      return bilevel ? StoredImage.of(raster).asMinIsWhite() : StoredImage.of(raster).asColour();
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private byte[] bits(Region whole) throws IOException {
    byte[] samples = new byte[whole.count()];
    int eight = 0;
    for (int i = 0; i < samples.length; i++) {
      int bit = i % whole.size().x() % Byte.SIZE;
      eight = bit == 0 ? required() : eight;
      samples[i] = (byte) ((eight >> (7 - bit)) & 1);
    }
    return samples;
  }

  private byte[] text(Region whole, SampleType type, int top) throws IOException {
    int count = whole.count();
    ByteBuffer samples = ByteBuffer.allocate(count * type.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < count; i++) {
      int value = number(top == 1);
      if (value > top) {
        throw FormatException.damaged("the value " + value + " is above its largest, " + top);
      }
      type.putBits(samples, i, value);
    }
    return Bytes.planar(samples.array(), whole.size().c(), type.bytes());
  }

  /** The next number, with the one character that ends it. Bilevel digits need no spaces. */
  private int number(boolean oneDigit) throws IOException {
    int character = required();
    for (boolean comment = false; comment || character <= ' ' || character == '#'; ) {
      comment = character == '#' || (comment && character != '\n' && character != '\r');
      character = required();
    }
    long value = 0;
    do {
      value = value * 10 + character - '0';
      if (character < '0' || character > '9' || value > Integer.MAX_VALUE) {
        throw FormatException.damaged("there is no valid number at byte " + position);
      }
      character = oneDigit ? ' ' : next();
    } while (character > ' ');
    return (int) value;
  }

  private int required() throws IOException {
    int character = next();
    if (character < 0) {
      throw FormatException.truncated();
    }
    return character;
  }

  private int next() throws IOException {
    position++;
    return in.read();
  }
}
