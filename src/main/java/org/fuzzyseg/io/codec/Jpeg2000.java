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
import java.util.Set;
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
  private static final int DATA = 0xFF93;
  private static final Set<Integer> GATHERED_HEADERS = Set.of(0xFF60, 0xFF61);
  private static final int TILE_NUMBER = 4;
  private static final int PART_LENGTH = 6;
  private static final int PART_COUNT = 11;

  /**
   * The library reads the headers of packets byte by byte, and never leaves one that meets the end
   * of the stream or two bytes of 0xFF. A sound one has neither (B.10.1).
   */
  private static final class GuardedStream extends MemoryCacheImageInputStream {
    private long afterOnes = -1;

    GuardedStream(byte[] code) {
      super(new ByteArrayInputStream(code));
    }

    @Override
    public int read() throws IOException {
      boolean followsOnes = streamPos == afterOnes;
      int next = super.read();
      if (next < 0 || (next == 0xFF && followsOnes)) {
        // Unchecked, since the library would print an IOException on the console.
        throw new IllegalStateException("a packet has no end");
      }
      afterOnes = next == 0xFF ? streamPos : -1;
      return next;
    }
  }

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
    try (ImageInputStream in = new GuardedStream(code)) {
      recountParts(ByteBuffer.wrap(code));
      reader.setInput(in, false, true);
      return JdkReader.planes(reader.readRaster(0, null), size.c(), type);
    } catch (FormatException e) {
      throw e;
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
  private static void recountParts(ByteBuffer code) throws FormatException {
    int at = endOfHeader(code, Short.BYTES, TILE_PART);
    Map<Character, List<Integer>> tiles = new HashMap<>();
    while (code.getChar(at) == TILE_PART) {
      tiles.computeIfAbsent(code.getChar(at + TILE_NUMBER), tile -> new ArrayList<>()).add(at);
      endOfHeader(code, at, DATA);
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

  /** Skips segments up to a marker. On a damaged one of gathered headers the library would hang. */
  private static int endOfHeader(ByteBuffer code, int start, int marker) throws FormatException {
    int at = start;
    while (code.getChar(at) != marker) {
      if (GATHERED_HEADERS.contains((int) code.getChar(at))) {
        throw FormatException.unsupported(
            "JPEG 2000 with gathered packet headers", "unpack it with GDCM's gdcmconv --raw");
      }
      at += Short.BYTES + code.getChar(at + Short.BYTES);
    }
    return at;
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
