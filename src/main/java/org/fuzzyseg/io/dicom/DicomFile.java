package org.fuzzyseg.io.dicom;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FileHead;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleType;

/** A DICOM file whose header has been read, as the slices that it holds. */
public final class DicomFile {
  private static final int PREAMBLE = 128;

  /** Directories, presentation states, raw data, reports, documents, plans, and Philips' own. */
  private static final Pattern WITHOUT_PIXELS =
      Pattern.compile(
          "(?s)\2\0\2\0UI..(1\\.2\\.840\\.10008\\.(1\\.3\\.10|5\\.1\\.4\\.1\\.1\\.(11|66|88|104|481\\.[35]))|1\\.3\\.46\\.670589\\.11\\.0\\.0\\.12\\.[24])(?!\\d|\\.4\\b)");

  private final Path path;
  private final DicomHeader header;
  private final Dims plane;
  private final SampleType type;
  private final DicomFrames frames;
  private final List<DicomSlice> slices = new ArrayList<>();

  /** The picture of a mosaic, which would otherwise be decoded for each of its tiles. */
  private SoftReference<byte[]> picture = new SoftReference<>(null);

  public DicomFile(Path path) throws IOException {
    this.path = path;
    header = new DicomHeader(path);
    Elements whole = header.whole();
    int bits = whole.integer(Element.BITS_ALLOCATED, 0);
    if (bits != Byte.SIZE && bits != Short.SIZE && bits != Integer.SIZE) {
      throw FormatException.unsupported("DICOM pixels of " + bits + " bits");
    }
    if (whole.text(Element.PHOTOMETRIC).equals("PALETTE COLOR")) {
      throw FormatException.unsupported("a DICOM colour palette");
    }
    type = SampleType.integer(bits, whole.integer(Element.SIGNED, 0) == 1);
    int count = header.frameCount();
    Dims shape =
        Limits.image(
            new Dims(
                whole.integer(Element.COLUMNS, 0),
                whole.integer(Element.ROWS, 0),
                whole.integer(Element.SAMPLES, 1),
                count,
                1));
    plane = Dims.plane(shape.x(), shape.y(), shape.c());
    Limits.piece(plane.volume() * type.bytes());
    frames = new DicomFrames(header, shape, type);
    if (Mosaic.isOne(whole) && count == 1) {
      Mosaic mosaic = Mosaic.of(whole, plane);
      for (int i = 0; i < mosaic.tiles(); i++) {
        slices.add(
            new DicomSlice(
                this, 0, mosaic.tile(i, plane), whole, mosaic.position(i, whole, plane)));
      }
    } else {
      Region all = Region.of(plane);
      for (int i = 0; i < count; i++) {
        slices.add(
            new DicomSlice(
                this, i, all, header.frame(i), header.frame(i).triple(Element.POSITION, 0)));
      }
    }
  }

  /** Whether a file has the mark of DICOM. */
  public static boolean isMarked(FileHead head) {
    return head.text().startsWith("DICM", PREAMBLE);
  }

  /** Old scanners leave out the mark, and start with an element of group 2 or 8. */
  public static boolean matches(FileHead head) {
    return isMarked(head) || head.text().matches("(?s)[\2\10]\0.\0.*");
  }

  /** Whether a file declares itself to be of a kind that has no pixels, such as a DIRFILE. */
  public static boolean isNoImage(FileHead head) {
    return isMarked(head) && WITHOUT_PIXELS.matcher(head.text()).find();
  }

  String name() {
    return String.valueOf(path.getFileName());
  }

  Elements elements() {
    return header.whole();
  }

  SampleType type() {
    return type;
  }

  List<DicomSlice> slices() {
    return slices;
  }

  /** The stored samples of a part of a frame. */
  byte[] read(int frame, Region part) throws IOException {
    if (part.size().equals(plane)) {
      return frames.read(frame);
    }
    Block tile = new Block(part, new byte[part.count() * type.bytes()]);
    new Block(Region.of(plane), picture()).copyTo(tile, type.bytes());
    return tile.samples();
  }

  private synchronized byte[] picture() throws IOException {
    byte[] samples = picture.get();
    if (samples == null) {
      samples = frames.read(0);
      picture = new SoftReference<>(samples);
    }
    return samples;
  }
}
