package org.fuzzyseg.io.raster;

import io.airlift.compress.bzip2.BZip2HadoopStreams;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.fuzzyseg.option.Units;

/**
 * The pixels of any format that keeps them as one array.
 *
 * @param start where the array begins in the file, or the compressed stream that holds it
 * @param skip the bytes that come before the array in that stream
 */
public record StoredArray(Path file, long start, Packing packing, long skip) {
  private static final int GREATEST_DEFLATE_RATIO = 1032;
  private static final int LONGEST_NUMBER = 64;
  private static final int BUFFER = 1 << 16;

  /** How the array is stored. */
  public enum Packing {
    RAW,
    GZIP,
    ZLIB,
    BZIP2,
    /** Decimal numbers. */
    TEXT
  }

  public static StoredArray raw(Path file, long start) {
    return new StoredArray(file, start, Packing.RAW, 0);
  }

  /** Checks that the file can hold such an array. Only a raw one can be read in parts. */
  public Raster raster(Dims shape, SampleLayout layout) throws IOException {
    double samples = Limits.image(shape).volume();
    double bytes = samples * layout.storedBytes();
    double least =
        switch (packing) {
          case RAW -> bytes;
          case TEXT -> samples;
          case BZIP2 -> 0; // it has no useful bound
          default -> (skip + bytes) / GREATEST_DEFLATE_RATIO;
        };
    if (start < 0 || skip < 0 || start + least > Files.size(file)) {
      throw FormatException.truncated();
    }
    if (packing == Packing.RAW) {
      return new Raster(
          shape, band(shape, layout), layout.type(), cell -> read(cell, shape, layout));
    }
    Limits.piece(
        samples * layout.type().bytes(),
        packing == Packing.GZIP && start == 0 ? "unpack it with gunzip" : "save it uncompressed");
    return new Raster(
        shape,
        shape,
        layout.type(),
        cell -> new Block(cell, layout.arranged(unpack(cell.count(), layout), shape)));
  }

  /** Up to so many bytes from the start of the unpacked stream. */
  public byte[] head(int count) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(count);
    } catch (EOFException | ZipException e) {
      throw failure(e);
    }
  }

  /** A run of the array of a handy size, which reaches no further than a plane if it can. */
  private static Dims band(Dims shape, SampleLayout layout) {
    String axes = layout.axes();
    int[] sides = {1, 1, 1, 1, 1};
    long bytes = layout.type().bytes();
    for (int axis :
        Dims.numbers(axes.substring(0, Math.max(axes.indexOf('X'), axes.indexOf('Y')) + 1))) {
      sides[axis] = Math.min(shape.get(axis), Raster.bandRows(bytes));
      bytes *= sides[axis];
      if (sides[axis] < shape.get(axis)) {
        break;
      }
    }
    return Dims.of(axis -> sides[axis]);
  }

  private Block read(Region cell, Dims shape, SampleLayout layout) throws IOException {
    long offset = start;
    long stride = layout.storedBytes();
    for (int axis : Dims.numbers(layout.axes())) {
      offset += stride * cell.min().get(axis);
      stride *= shape.get(axis);
    }
    try (BinaryFile opened = new BinaryFile(file)) {
      byte[] stored = opened.read(offset, (long) cell.count() * layout.storedBytes());
      return new Block(cell, layout.arranged(stored, cell.size()));
    }
  }

  private byte[] unpack(int count, SampleLayout layout) throws IOException {
    byte[] stored = new byte[count * layout.storedBytes()];
    try (DataInputStream in = new DataInputStream(open())) {
      in.skipNBytes(skip);
      if (packing == Packing.TEXT) {
        ByteBuffer samples = ByteBuffer.wrap(stored).order(layout.order());
        for (int i = 0; i < count; i++) {
          layout.type().put(samples, i, number(in));
        }
      } else {
        in.readFully(stored);
        in.skip(Limits.METADATA); // reaches the checksum, past any footer
      }
    } catch (FormatException | FileSystemException e) {
      throw e;
    } catch (IOException | IndexOutOfBoundsException e) {
      throw failure(e); // bzip2 has no exception of its own for damage
    }
    return stored;
  }

  private static double number(InputStream in) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int letter = in.read();
        letter >= 0 && text.length() < LONGEST_NUMBER;
        letter = in.read()) {
      if (letter > ' ' && letter != ',') {
        text.append((char) letter);
      } else if (!text.isEmpty()) {
        break;
      }
    }
    String word = text.toString().toLowerCase(Locale.ROOT);
    double value = Units.number(word.replace("inf", "Infinity"));
    if (Double.isNaN(value) && !word.endsWith("nan")) {
      throw word.isEmpty()
          ? FormatException.truncated()
          : FormatException.damaged("a pixel is no number");
    }
    return value;
  }

  private InputStream open() throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER);
    try {
      in.skipNBytes(start);
      return switch (packing) {
        case GZIP -> new GZIPInputStream(in, BUFFER);
        case ZLIB -> new InflaterInputStream(in);
        case BZIP2 -> Bzip2.unpacking(in);
        default -> in;
      };
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static FormatException failure(Exception e) {
    return e instanceof EOFException
        ? FormatException.truncated()
        : FormatException.undecodable("compressed", e);
  }

  /** Apart, so that the library is loaded only for files that need it. */
  private static final class Bzip2 {
    static InputStream unpacking(InputStream in) {
      return new BZip2HadoopStreams().createInputStream(in);
    }
  }
}
