package org.fuzzyseg.io.dicom;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;

/**
 * The body of a deflated DICOM file. It can only be unpacked whole, and is kept while there is
 * room.
 */
final class Deflated {
  private final Path path;
  private final long start;
  private SoftReference<byte[]> kept = new SoftReference<>(null);

  Deflated(Path path, long start) {
    this.path = path;
    this.start = start;
  }

  synchronized BinaryFile open() throws IOException {
    byte[] body = kept.get();
    if (body == null) {
      body = inflate();
      kept = new SoftReference<>(body);
    }
    return new BinaryFile(body);
  }

  private byte[] inflate() throws IOException {
    Inflater inflater = new Inflater(true);
    try (InputStream file = Files.newInputStream(path)) {
      file.skipNBytes(start);
      byte[] part = new byte[1 << 16];
      InputStream in = new InflaterInputStream(file, inflater, part.length);
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      for (int count = in.read(part); count >= 0; count = in.read(part)) {
        Limits.piece((double) body.size() + count, "save it uncompressed");
        body.write(part, 0, count);
      }
      return body.toByteArray();
    } catch (EOFException e) {
      throw FormatException.truncated();
    } catch (ZipException e) {
      throw FormatException.undecodable("deflate", e);
    } finally {
      inflater.end();
    }
  }
}
