package org.fuzzyseg.io.raster;

import java.io.IOException;
import java.io.OutputStream;

/**
 * An uncompressed file to be written, in which the place of every pixel is known from the start.
 */
public interface FlatLayout {
  /** The bytes before the first pixel. */
  byte[] head();

  /** Where a sample lies in the file. The rows of a plane follow each other. */
  long offset(Dims position);

  long pixelsEnd();

  /** Writes all that follows the last pixel. */
  void writeTail(OutputStream out) throws IOException;
}
