package org.fuzzyseg.io.codec;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.SampleType;

/**
 * The header of a JPEG stream, and its samples as stored. ImageIO's own colour handling is left
 * out, since it fails on CMYK and bends values through embedded profiles.
 *
 * @param lumaChroma whether the first three channels are stored as Y, Cb and Cr
 * @param inverted whether inks are stored as 255 minus their amount, as Adobe does
 */
public record Jpeg(Dims shape, boolean lumaChroma, boolean inverted) {
  private static final int START_OF_SCAN = 0xDA;
  private static final int ADOBE = 0xEE;
  private static final int PROGRESSIVE = 0xC2;

  /** Warnings after which libjpeg makes up the pixels that it lacks. */
  private static final Pattern LOSS =
      Pattern.compile("(?i)truncated|premature|bad huffman|instead of RST|inconsistent");

  public static Jpeg header(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(stream);
    byte[] frame = null;
    int transform = -1;
    try {
      in.skipNBytes(2);
      for (int marker = marker(in); marker != START_OF_SCAN; marker = marker(in)) {
        byte[] body = new byte[Math.max(0, in.readUnsignedShort() - 2)];
        in.readFully(body);
        if (marker == ADOBE && body.length >= 12) {
          transform = body[11];
        } else if (isFrame(marker) && body.length >= 9) {
          if (marker > PROGRESSIVE || body[0] != Byte.SIZE) {
            throw FormatException.unsupported("lossless, arithmetic or 12-bit JPEG");
          }
          frame = body;
        }
      }
    } catch (EOFException e) {
      throw FormatException.truncated();
    }
    return of(frame, transform);
  }

  /** The same stream where its container says what the channels are. */
  public Jpeg withLumaChroma(boolean stated) {
    return new Jpeg(shape, stated && shape.c() >= 3, false);
  }

  /** Decodes the stream to planes of grey, RGB or CMYK. */
  public byte[] decode(InputStream in) throws IOException {
    Limits.piece(shape.volume());
    List<String> warnings = new ArrayList<>();
    byte[] planes =
        JdkReader.read(
            "JPEG",
            in,
            reader -> {
              reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
              return JdkReader.planes(reader.readRaster(0, null), shape.c(), SampleType.UINT8);
            });
    for (String warning : warnings) {
      if (LOSS.matcher(warning).find()) {
        throw FormatException.damaged("its JPEG data are incomplete (" + warning + ")");
      }
    }
    if (planes.length != shape.volume()) {
      throw FormatException.damaged("its JPEG headers disagree on the size");
    }
    int area = shape.x() * shape.y();
    if (lumaChroma) {
      toRgb(planes, area);
    }
    // In YCCK, the step to RGB has already undone the inversion of the first three inks.
    for (int i = lumaChroma ? 3 * area : 0; inverted && i < planes.length; i++) {
      planes[i] = (byte) ~planes[i];
    }
    return planes;
  }

  /** Turns three planes of Y, Cb and Cr into R, G and B, by the equations of JFIF 1.02. */
  public static void toRgb(byte[] planes, int area) {
    for (int i = 0; i < area; i++) {
      float luma = (planes[i] & 0xFF) + 0.5f;
      int blue = (planes[area + i] & 0xFF) - 128;
      int red = (planes[2 * area + i] & 0xFF) - 128;
      planes[i] = clamp(luma + 1.402f * red);
      planes[area + i] = clamp(luma - 0.34414f * blue - 0.71414f * red);
      planes[2 * area + i] = clamp(luma + 1.772f * blue);
    }
  }

  private static Jpeg of(byte[] frame, int transform) throws FormatException {
    if (frame == null) {
      throw FormatException.damaged("its JPEG data have no frame header");
    }
    ByteBuffer fields = ByteBuffer.wrap(frame);
    Dims shape = Limits.image(Dims.plane(fields.getChar(3), fields.getChar(1), frame[5]));
    boolean namedRgb = frame[6] == 'R';
    boolean lumaChroma =
        shape.c() == 3 ? transform != 0 && !namedRgb : shape.c() == 4 && transform == 2;
    return new Jpeg(shape, lumaChroma, shape.c() == 4 && transform >= 0);
  }

  private static boolean isFrame(int marker) {
    return marker >> 4 == 0xC && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
  }

  private static int marker(DataInputStream in) throws IOException {
    int previous = in.readUnsignedByte();
    int next = in.readUnsignedByte();
    while (previous != 0xFF || next == 0xFF || next == 0) {
      previous = next;
      next = in.readUnsignedByte();
    }
    return next;
  }

  private static byte clamp(float value) {
    return (byte) Math.max(0, Math.min(255, (int) value));
  }
}
