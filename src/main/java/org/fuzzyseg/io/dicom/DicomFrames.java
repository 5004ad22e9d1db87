package org.fuzzyseg.io.dicom;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fuzzyseg.io.codec.Codec;
import org.fuzzyseg.io.codec.Jpeg;
import org.fuzzyseg.io.codec.Jpeg2000;
import org.fuzzyseg.io.codec.JpegLs;
import org.fuzzyseg.io.codec.LosslessJpeg;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleType;

/** Decodes the frames of a DICOM file, however they are compressed. */
final class DicomFrames {
  private static final String RLE = DicomHeader.IMPLICIT + ".5";
  private static final Set<String> JPEG =
      Set.of(DicomHeader.IMPLICIT + ".4.50", DicomHeader.IMPLICIT + ".4.51");
  private static final Set<String> LOSSLESS_JPEG =
      Set.of(DicomHeader.IMPLICIT + ".4.57", DicomHeader.IMPLICIT + ".4.70");
  private static final Set<String> JPEG_LS =
      Set.of(DicomHeader.IMPLICIT + ".4.80", DicomHeader.IMPLICIT + ".4.81");
  private static final Set<String> JPEG_2000 =
      Set.of(DicomHeader.IMPLICIT + ".4.90", DicomHeader.IMPLICIT + ".4.91");
  private static final String UNPACK = "unpack it with DCMTK's dcmdjpeg or GDCM's gdcmconv --raw";
  private static final int RLE_HEADER = 64;

  /** How a frame starts in JPEG, in JPEG 2000, and in a JP2 file. */
  private static final Pattern FRAME_START =
      Pattern.compile("(?s)\u00ff(\u00d8\u00ff|O\u00ffQ).*|\0\0\0\fjP");

  private record Fragment(long start, long length) {}

  private final DicomHeader header;
  private final Dims plane;
  private final SampleType type;
  private final Elements elements;
  private final String syntax;
  private final boolean lumaChroma;

  /** The fragments of each frame; empty if the pixels are not compressed. */
  private final List<List<Fragment>> fragments = new ArrayList<>();

  DicomFrames(DicomHeader header, Dims shape, SampleType type) throws IOException {
    elements = header.whole();
    this.header = header;
    this.type = type;
    plane = Dims.plane(shape.x(), shape.y(), shape.c());
    syntax = elements.text(Element.SYNTAX);
    // JPEG 2000 undoes its own colour transforms, YBR_RCT and YBR_ICT.
    lumaChroma =
        elements.text(Element.PHOTOMETRIC).matches("YBR_(FULL|PARTIAL).*") && shape.c() == 3;
    int frames = shape.z() * shape.t();
    try (BinaryFile file = header.open()) {
      if (header.pixelsLength() == DicomHeader.UNDEFINED) {
        findFragments(file, frames);
      } else if (elements.text(Element.PHOTOMETRIC).endsWith("422")) {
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
    try (BinaryFile file = header.open()) {
      byte[] samples = fragments.isEmpty() ? plain(file, frame) : decode(joined(file, frame));
      if (lumaChroma && type == SampleType.UINT8) {
        Jpeg.toRgb(samples, plane.x() * plane.y());
      }
      dropUnusedBits(samples);
      return samples;
    }
  }

  private void requireSupported() throws FormatException {
    if (!syntax.equals(RLE)
        && Stream.of(JPEG, LOSSLESS_JPEG, JPEG_LS, JPEG_2000)
            .noneMatch(known -> known.contains(syntax))) {
      throw FormatException.unsupported("the DICOM compression " + syntax, UNPACK);
    }
    if (JPEG.contains(syntax) && type.bytes() > 1) {
      throw FormatException.unsupported("12-bit JPEG", UNPACK);
    }
    if (LOSSLESS_JPEG.contains(syntax) && plane.c() > 1) {
      throw FormatException.unsupported("lossless JPEG in colour", UNPACK);
    }
  }

  private void findFragments(BinaryFile file, int frames) throws IOException {
    requireSupported();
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
        || FRAME_START
            .matcher(
                new String(
                    file.read(fragment.start, Math.min(6, fragment.length)),
                    StandardCharsets.ISO_8859_1))
            .matches();
  }

  private byte[] joined(BinaryFile file, int frame) throws IOException {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    for (Fragment fragment : fragments.get(frame)) {
      Limits.piece((double) stream.size() + fragment.length);
      stream.writeBytes(file.read(fragment.start, fragment.length));
    }
    return stream.toByteArray();
  }

  private byte[] plain(BinaryFile file, int frame) throws IOException {
    long length = (long) Region.of(plane).count() * type.bytes();
    byte[] samples = file.read(header.pixelsStart() + frame * length, length);
    Bytes.toLittleEndian(samples, type.bytes(), header.order());
    return Bytes.planar(
        samples, elements.integer(Element.PLANAR, 0) == 0 ? plane.c() : 1, type.bytes());
  }

  private byte[] decode(byte[] stream) throws IOException {
    if (syntax.equals(RLE)) {
      return runLengths(stream);
    }
    if (LOSSLESS_JPEG.contains(syntax)) {
      return LosslessJpeg.decode(stream, plane, type);
    }
    if (JPEG_LS.contains(syntax)) {
      return JpegLs.decode(stream, plane, type);
    }
    if (JPEG_2000.contains(syntax)) {
      return Jpeg2000.decode(stream, plane, type);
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
    int stored = elements.integer(Element.BITS_STORED, allocated);
    int high = elements.integer(Element.HIGH_BIT, stored - 1);
    if (stored < 1 || stored >= allocated || high >= allocated || high < stored - 1) {
      return;
    }
    boolean signed = elements.integer(Element.SIGNED, 0) == 1;
    ByteBuffer buffer = Bytes.little(samples);
    for (int i = 0; i < samples.length / type.bytes(); i++) {
      long atTop = ((long) type.get(buffer, i)) << (Long.SIZE - 1 - high);
      type.putBits(
          buffer, i, signed ? atTop >> (Long.SIZE - stored) : atTop >>> (Long.SIZE - stored));
    }
  }
}
