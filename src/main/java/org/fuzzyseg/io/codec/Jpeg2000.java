package org.fuzzyseg.io.codec;

import com.sun.media.imageioimpl.plugins.jpeg2000.J2KImageReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.SampleType;

/** JPEG 2000, by the decoder that Bio-Formats uses too. No other class loads that library. */
public final class Jpeg2000 {
  /** The markers that start a code stream and its segment of sizes (T.800, A.5.1). */
  private static final String START = "\u00ffO\u00ffQ";

  private static final String END = "\u00ff\u00d9";
  private static final int SIZES_LENGTH = 42;
  private static final int MOST_TILES = 1 << 16;

  private static final int TILE_PART = 0xFF90;
  private static final int TILE_NUMBER = 4;
  private static final int PART_LENGTH = 6;
  private static final int PART_COUNT = 11;

  private Jpeg2000() {}

  /** The planar, little-endian samples of an image of this size and type. */
  public static byte[] decode(byte[] stream, Dims size, SampleType type) throws FormatException {
    String text = new String(stream, StandardCharsets.ISO_8859_1);
    // Some writers wrap the code stream in the boxes of a JP2 file.
    int start = text.indexOf(START);
    int end = text.lastIndexOf(END) + END.length();
    if (start < 0 || end < start + SIZES_LENGTH) {
      throw FormatException.damaged("its JPEG 2000 data lack their start or their end");
    }
    byte[] code = Arrays.copyOfRange(stream, start, end);
    requireSize(ByteBuffer.wrap(code), size);
    Limits.piece(size.volume() * Integer.BYTES);
    ImageReader reader = new J2KImageReader(null);
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(code))) {
      recountParts(ByteBuffer.wrap(code));
      reader.setInput(in, false, true);
      return JdkReader.planes(reader.readRaster(0, null), size.c(), type);
    } catch (IOException | RuntimeException | Error e) {
      // The library throws plain Errors, and takes memory on the word of a damaged header.
      throw FormatException.undecodable("JPEG 2000", e);
    } finally {
      reader.dispose();
    }
  }

  /**
   * A tile comes in parts, each of which says how many there are (A.4.2). Some encoders count one
   * too few, and the library would then leave out the finest detail without a word.
   */
  private static void recountParts(ByteBuffer code) {
    int at = Short.BYTES;
    while (code.getChar(at) != TILE_PART) {
      at += Short.BYTES + code.getChar(at + Short.BYTES);
    }
    Map<Character, List<Integer>> tiles = new HashMap<>();
    while (code.getChar(at) == TILE_PART) {
      tiles.computeIfAbsent(code.getChar(at + TILE_NUMBER), tile -> new ArrayList<>()).add(at);
      int length = code.getInt(at + PART_LENGTH);
      if (length <= 0) {
        break; // the last part may leave its length open
      }
      at += length;
    }
    for (List<Integer> parts : tiles.values()) {
      for (int part : parts) {
        int stated = Byte.toUnsignedInt(code.get(part + PART_COUNT));
        code.put(part + PART_COUNT, (byte) Math.max(stated, parts.size()));
      }
    }
  }

  private static void requireSize(ByteBuffer sizes, Dims size) throws FormatException {
    int width = sizes.getInt(8);
    int height = sizes.getInt(12);
    double tiles = (double) width / sizes.getInt(24) * height / sizes.getInt(28);
    if (width - sizes.getInt(16) != size.x()
        || height - sizes.getInt(20) != size.y()
        || sizes.getChar(40) != size.c()
        || !(tiles > 0 && tiles <= MOST_TILES)) {
      throw FormatException.damaged("its JPEG 2000 data are of another size than the image");
    }
  }
}
