package org.fuzzyseg.io.tiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.Region;

/**
 * One page of a TIFF file.
 *
 * @param lengths null if the file leaves them out, which some do for uncompressed pages
 * @param shift what to add to each offset, for planes that have no directory of their own
 */
record Page(
    Path path, PageFormat format, SegmentCoding coding, Field offsets, Field lengths, long shift) {
  /** Uncompressed rows longer than this are cut, so that a tile of a huge plane reads little. */
  private static final int WIDEST_BAND = 8192;

  private static final int TABLE_PART = 1 << 16;

  static Page of(Path path, Directory directory) throws IOException {
    PageFormat format = PageFormat.of(directory);
    Field offsets =
        directory
            .field(Tag.TILE_OFFSETS)
            .or(() -> directory.field(Tag.STRIP_OFFSETS))
            .orElseThrow(() -> FormatException.damaged("a page has no pixels"));
    Field lengths =
        directory.field(Tag.TILE_LENGTHS).or(() -> directory.field(Tag.STRIP_LENGTHS)).orElse(null);
    return new Page(path, format, SegmentCoding.of(directory, format.shape()), offsets, lengths, 0);
  }

  /** This page with the description of another if that is equal, which saves memory in a stack. */
  Page sharingWith(Page other) {
    return other != null && format.equals(other.format) && coding.equals(other.coding)
        ? new Page(path, other.format, other.coding, offsets, lengths, shift)
        : this;
  }

  /** The plane that lies so many planes after this one in an uncompressed run. */
  Page following(long planes) {
    return new Page(path, format, coding, offsets, lengths, planes * bytes());
  }

  /** The length of the page without compression. */
  long bytes() {
    return rowBytes() * format.shape().y() * (format.shape().c() / coding.segment().c());
  }

  /** Checks that the file holds every segment, so that a cut file fails before any work is done. */
  void verify(BinaryFile file) throws IOException {
    Dims grid = grid();
    if (grid.volume() > offsets.count() || (lengths == null && !isPlain())) {
      throw FormatException.damaged(
          "its header claims " + format.shape() + " pixels but lists too few strips or tiles");
    }
    if (coding.tiled() || !isPlain()) {
      Limits.piece(coding.segment().volume() * format.type().bytes());
    }
    Segments.requireSupported(this, file);
    double ratio = coding.greatestRatio();
    long segments = (long) grid.volume();
    for (long first = 0; first < segments; first += TABLE_PART) {
      int count = (int) Math.min(TABLE_PART, segments - first);
      long[] starts = offsets.integers(file, first, count);
      long[] sizes = isPlain() ? null : lengths.integers(file, first, count);
      for (int i = 0; i < count; i++) {
        long plain = segmentBytes(rows((int) ((first + i) / grid.x() % grid.y())));
        if (!isEmpty(starts[i])) {
          long size = sizes == null ? plain : sizes[i];
          file.require(starts[i] + shift, size);
          if (size * ratio < plain) {
            throw FormatException.damaged(
                "its header claims " + format.shape() + " pixels, far more than its data hold");
          }
        }
      }
    }
  }

  Raster raster() throws FormatException {
    Dims segment = coding.segment();
    int width = isCutFreely() ? Math.min(segment.x(), WIDEST_BAND) : segment.x();
    int band = Raster.bandRows((long) width * segment.c() * format.type().bytes());
    int rows = isCutFreely() ? band : Math.max(1, band / segment.y()) * segment.y();
    Dims chunk = Dims.plane(width, coding.tiled() ? segment.y() : rows, segment.c());
    return new Raster(format.shape(), chunk, format.type(), this::read);
  }

  private Block read(Region cell) throws IOException {
    List<Region> segments = cell.cells(coding.segment());
    Dims corner = Dims.of(axis -> cell.min().get(axis) / coding.segment().get(axis));
    // A cell is one tile or a run of strips, so its segments follow each other in the tables.
    long first = Region.of(grid()).index(corner);
    int bytes = format.type().bytes();
    try (BinaryFile file = new BinaryFile(path)) {
      long[] starts = offsets.integers(file, first, segments.size());
      if (isCutFreely()) {
        return new Block(cell, RowDecoder.decode(this, plainRows(file, cell, starts), cell.size()));
      }
      long[] sizes = isPlain() ? null : lengths.integers(file, first, segments.size());
      Block whole = null;
      for (int i = 0; i < starts.length; i++) {
        Dims size = Dims.plane(coding.segment().x(), rows(corner.y() + i), cell.size().c());
        long length = sizes == null ? segmentBytes(size.y()) : sizes[i];
        byte[] samples =
            isEmpty(starts[i])
                ? new byte[Region.of(size).count() * bytes]
                : Segments.decode(this, file, file.read(starts[i] + shift, length), size);
        Block part = new Block(new Region(segments.get(i).min(), size), samples);
        if (starts.length == 1) {
          return part;
        }
        whole = i == 0 ? new Block(cell, new byte[cell.count() * bytes]) : whole;
        part.copyTo(whole, bytes);
      }
      return whole;
    }
  }

  /** Reads a cell of uncompressed strips, in one go where its rows lie end to end. */
  private byte[] plainRows(BinaryFile file, Region cell, long[] starts) throws IOException {
    int pixelBytes = coding.segment().c() * format.bits() / Byte.SIZE;
    int length = cell.size().x() * pixelBytes;
    int stripRows = coding.segment().y();
    byte[] rows = new byte[length * cell.size().y()];
    long runStart = 0;
    int runLength = 0;
    for (int row = 0; row < cell.size().y(); row++) {
      int y = cell.min().y() + row;
      long strip = starts[y / stripRows - cell.min().y() / stripRows] + shift;
      long start = strip + y % stripRows * rowBytes() + (long) cell.min().x() * pixelBytes;
      if (start != runStart + runLength) {
        file.read(runStart, rows, row * length - runLength, runLength);
        runStart = start;
        runLength = 0;
      }
      runLength += length;
    }
    file.read(runStart, rows, rows.length - runLength, runLength);
    return rows;
  }

  /** The length of so many rows of a segment without compression. */
  long segmentBytes(int rows) {
    return coding.isSubsampled()
        ? coding.lumaChroma().bytes(coding.segment().x(), rows)
        : rowBytes() * rows;
  }

  private long rowBytes() {
    return ((long) coding.segment().x() * coding.segment().c() * format.bits() + 7) / Byte.SIZE;
  }

  boolean isPlain() {
    return coding.compression() == SegmentCoding.NONE;
  }

  /** Whether any box can be read without its whole strip. */
  private boolean isCutFreely() {
    return isPlain()
        && !coding.tiled()
        && format.bits() % Byte.SIZE == 0
        && !coding.reversedBits()
        && coding.lumaChroma() == null;
  }

  /** Sparse files give no place for tiles that hold only zeros. */
  private boolean isEmpty(long offset) {
    return offset == 0 && coding.tiled();
  }

  private int rows(int segmentRow) {
    int rows = coding.segment().y();
    return coding.tiled() ? rows : Math.min(rows, format.shape().y() - segmentRow * rows);
  }

  private Dims grid() {
    return Dims.of(axis -> (format.shape().get(axis) - 1) / coding.segment().get(axis) + 1);
  }
}
