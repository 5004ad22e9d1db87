package org.fuzzyseg.io.medical;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.fuzzyseg.io.codec.Codec;
import org.fuzzyseg.io.codec.Jpeg;
import org.fuzzyseg.io.codec.LosslessJpeg;
import org.fuzzyseg.io.medical.DicomHeader.Element;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleType;

/** Decodes the frames of a DICOM file: uncompressed, RLE, baseline JPEG or lossless JPEG. */
final class DicomFrames {
  private static final String RLE = DicomHeader.IMPLICIT + ".5";
  private static final String JPEG = DicomHeader.IMPLICIT + ".4.50";
  private static final Set<String> LOSSLESS_JPEG =
      Set.of(DicomHeader.IMPLICIT + ".4.57", DicomHeader.IMPLICIT + ".4.70");
  private static final int RLE_HEADER = 64;
  private static final char JPEG_START = 0xFFD8;

  private record Fragment(long start, long length) {}

  private final Path path;
  private final DicomHeader header;
  private final Dims plane;
  private final SampleType type;
  private final String syntax;
  private final boolean lumaChroma;

  /** The fragments of each frame; empty if the pixels are not compressed. */
  private final List<List<Fragment>> fragments = new ArrayList<>();

  DicomFrames(Path path, DicomHeader header, Dims shape, SampleType type) throws IOException {
    this.path = path;
    this.header = header;
    this.type = type;
    plane = Dims.plane(shape.x(), shape.y(), shape.c());
    syntax = header.text(Element.SYNTAX);
    lumaChroma = header.text(Element.PHOTOMETRIC).startsWith("YBR") && shape.c() == 3;
    int frames = shape.z() * shape.t();
    try (BinaryFile file = new BinaryFile(path)) {
      if (header.pixelsLength() == DicomHeader.UNDEFINED) {
        findFragments(file, frames);
      } else if (header.text(Element.PHOTOMETRIC).endsWith("422")) {
        throw FormatException.unsupported("subsampled colours");
      } else if (header.pixelsLength() < shape.volume() * type.bytes()) {
        throw FormatException.damaged("its header claims " + shape + " pixels, and it has fewer");
      } else {
        file.require(header.pixelsStart(), (long) (shape.volume() * type.bytes()));
      }
    }
  }

  /** The samples of a frame, planar and little-endian. */
  byte[] read(int frame) throws IOException {
    try (BinaryFile file = new BinaryFile(path)) {
      byte[] samples = fragments.isEmpty() ? plain(file, frame) : decode(joined(file, frame));
      if (lumaChroma && type == SampleType.UINT8) {
        Jpeg.toRgb(samples, plane.x() * plane.y());
      }
      dropUnusedBits(samples);
      return samples;
    }
  }

  private void findFragments(BinaryFile file, int frames) throws IOException {
    if (!syntax.equals(RLE) && !syntax.equals(JPEG) && !LOSSLESS_JPEG.contains(syntax)) {
      throw FormatException.unsupported("the DICOM compression " + syntax);
    }
    if (LOSSLESS_JPEG.contains(syntax) && plane.c() > 1) {
      throw FormatException.unsupported("lossless JPEG in colour");
    }
    // The first item is a table of offsets, which is often empty.
    for (long at = header.pixelsStart(); ; ) {
      ByteBuffer item = file.read(at, Long.BYTES, ByteOrder.LITTLE_ENDIAN);
      if (Integer.rotateLeft(item.getInt(), Short.SIZE) != DicomHeader.ITEM) {
        break;
      }
      Fragment fragment = new Fragment(at + Long.BYTES, Integer.toUnsignedLong(item.getInt()));
      file.require(fragment.start, fragment.length);
      if (at > header.pixelsStart()) {
        if (fragments.isEmpty() || (frames > 1 && startsFrame(file, fragment))) {
          fragments.add(new ArrayList<>());
        }
        fragments.get(fragments.size() - 1).add(fragment);
      }
      at = fragment.start + fragment.length;
    }
    if (fragments.size() != frames) {
      throw FormatException.damaged("it holds " + fragments.size() + " of " + frames + " frames");
    }
  }

  private boolean startsFrame(BinaryFile file, Fragment fragment) throws IOException {
    return syntax.equals(RLE)
        || file.read(fragment.start, 2, ByteOrder.BIG_ENDIAN).getChar() == JPEG_START;
  }

  private byte[] joined(BinaryFile file, int frame) throws IOException {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    for (Fragment fragment : fragments.get(frame)) {
      stream.writeBytes(file.read(fragment.start, fragment.length));
    }
    return stream.toByteArray();
  }

  private byte[] plain(BinaryFile file, int frame) throws IOException {
    long length = (long) Region.of(plane).count() * type.bytes();
    byte[] samples = file.read(header.pixelsStart() + frame * length, length);
    Bytes.toLittleEndian(samples, type.bytes(), header.order());
    return Bytes.planar(
        samples, header.integer(Element.PLANAR, 0) == 0 ? plane.c() : 1, type.bytes());
  }

  private byte[] decode(byte[] stream) throws IOException {
    if (syntax.equals(RLE)) {
      return runLengths(stream);
    }
    if (LOSSLESS_JPEG.contains(syntax)) {
      return LosslessJpeg.decode(stream, plane, type);
    }
    Jpeg jpeg = Jpeg.header(new ByteArrayInputStream(stream)).withLumaChroma(false);
    if (!jpeg.shape().equals(plane) || type.bytes() > 1) {
      throw FormatException.damaged("its JPEG data are of another size than the image");
    }
    return jpeg.decode(new ByteArrayInputStream(stream));
  }

  /** PS3.5, annex G: a PackBits segment for each byte of each channel, high bytes first. */
  private byte[] runLengths(byte[] stream) throws FormatException {
    int bytes = type.bytes();
    int segments = plane.c() * bytes;
    ByteBuffer table = Bytes.little(Arrays.copyOf(stream, RLE_HEADER));
    int area = plane.x() * plane.y();
    byte[] samples = new byte[area * segments];
    for (int segment = 0; segment < segments; segment++) {
      int start = segments < RLE_HEADER / Integer.BYTES ? table.getInt(4 * (segment + 1)) : 0;
      if (table.getInt(0) != segments || start < RLE_HEADER || start > stream.length) {
        throw FormatException.damaged("its RLE header does not fit the image");
      }
      byte[] part = Codec.PACKBITS.decode(Arrays.copyOfRange(stream, start, stream.length), area);
      int first = segment / bytes * area * bytes + bytes - 1 - segment % bytes;
      for (int i = 0; i < area; i++) {
        samples[first + i * bytes] = part[i];
      }
    }
    return samples;
  }

  /** The bits beside the stored ones may hold an overlay, and need not repeat the sign. */
  private void dropUnusedBits(byte[] samples) {
    int allocated = type.bytes() * Byte.SIZE;
    int stored = header.integer(Element.BITS_STORED, allocated);
    int high = header.integer(Element.HIGH_BIT, stored - 1);
    if (stored < 1 || stored >= allocated || high >= allocated || high < stored - 1) {
      return;
    }
    boolean signed = header.integer(Element.SIGNED, 0) == 1;
    ByteBuffer buffer = Bytes.little(samples);
    for (int i = 0; i < samples.length / type.bytes(); i++) {
      long atTop = ((long) type.get(buffer, i)) << (Long.SIZE - 1 - high);
      type.putBits(
          buffer, i, signed ? atTop >> (Long.SIZE - stored) : atTop >>> (Long.SIZE - stored));
    }
  }
}
