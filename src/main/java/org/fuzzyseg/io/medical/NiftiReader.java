package org.fuzzyseg.io.medical;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.StoredImage;

/** Reads NIfTI, also gzipped. Voxels keep their stored order: the orientation is not applied. */
public final class NiftiReader {
  private static final int GREATEST_DEFLATE_RATIO = 1032;

  private NiftiReader() {}

  /** Whether these first bytes are those of an uncompressed NIfTI file. */
  public static boolean matches(byte[] head) {
    return NiftiHeader.matches(head);
  }

  public static StoredImage read(Path path) throws IOException {
    NiftiHeader header;
    try (BinaryFile file = new BinaryFile(path)) {
      header = NiftiHeader.parse(file.head(NiftiHeader.LONGEST));
    }
    Dims shape = header.shape();
    int colours = header.interleaved();
    // In the file the channels come after the frames.
    Dims stored =
        new Dims(shape.x(), shape.y(), colours, shape.z(), shape.t() * shape.c() / colours);
    Raster planes = Raster.contiguous(path, header.offset(), stored, header.type(), header.order());
    Raster.Source source =
        cell -> {
          Dims at = cell.min();
          Dims place = new Dims(at.x(), at.y(), 0, at.z(), at.c() / colours * shape.t() + at.t());
          return new Block(cell, planes.read(new Region(place, cell.size())));
        };
    return interpret(new Raster(shape, planes.chunk(), header.type(), source), header);
  }

  /** A gzip stream can only be read from its start, so the image is one chunk. */
  public static StoredImage readGzipped(Path path) throws IOException {
    NiftiHeader header;
    try (InputStream in = unzipped(path)) {
      header = NiftiHeader.parse(in.readNBytes(NiftiHeader.LONGEST));
    } catch (EOFException | ZipException e) {
      throw failure(e);
    }
    Dims shape = header.shape();
    double bytes = shape.volume() * header.type().bytes();
    if (bytes / GREATEST_DEFLATE_RATIO > Files.size(path)) {
      throw FormatException.truncated();
    }
    Limits.piece(bytes, "unpack it with gunzip");
    Raster.Source source = cell -> new Block(cell, unzip(path, header));
    return interpret(new Raster(shape, shape, header.type(), source), header);
  }

  private static byte[] unzip(Path path, NiftiHeader header) throws IOException {
    Dims shape = header.shape();
    int bytes = header.type().bytes();
    int colours = header.interleaved();
    byte[] samples = new byte[Region.of(shape).count() * bytes];
    byte[] plane = new byte[shape.x() * shape.y() * colours * bytes];
    int planes = shape.z() * shape.t();
    int channels = shape.c() / colours;
    try (DataInputStream in = new DataInputStream(unzipped(path))) {
      in.skipNBytes(header.offset());
      for (int i = 0; i < planes * channels; i++) {
        in.readFully(plane);
        int to = (i % planes * channels + i / planes) * plane.length;
        System.arraycopy(Bytes.planar(plane, colours, bytes), 0, samples, to, plane.length);
      }
      in.transferTo(OutputStream.nullOutputStream()); // reaches the checksum
    } catch (EOFException | ZipException e) {
      throw failure(e);
    }
    return Bytes.toLittleEndian(samples, bytes, header.order());
  }

  private static StoredImage interpret(Raster raster, NiftiHeader header) throws FormatException {
    StoredImage image = StoredImage.of(raster).withSpacing(header.spacing());
    if (header.interleaved() > 1) {
      return header.sizes()[4] > 1 ? image : image.withoutAlpha(3).asColour();
    }
    boolean scaled = header.slope() != 0 && Double.isFinite(header.slope());
    double intercept = Double.isNaN(header.intercept()) ? 0 : header.intercept();
    return scaled ? image.rescaled(header.slope(), intercept) : image;
  }

  private static InputStream unzipped(Path path) throws IOException {
    InputStream file = Files.newInputStream(path);
    try {
      return new GZIPInputStream(file, 1 << 16);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  private static FormatException failure(IOException e) {
    return e instanceof EOFException
        ? FormatException.truncated()
        : FormatException.undecodable("gzip", e);
  }
}
