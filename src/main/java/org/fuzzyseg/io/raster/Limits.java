package org.fuzzyseg.io.raster;

/** What a header may claim. Each claim is checked before any memory is taken for it. */
public final class Limits {
  public static final int PLANES = 1 << 24;
  public static final int CHANNELS = 4096;

  /** The bytes of one piece of text or table in a header. */
  public static final int METADATA = 32 << 20;

  private static final double SAMPLES = 0x1p44;
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;

  /** A piece is held compressed, decoded, rearranged and typed, beside the rest of the run. */
  private static final int HEAP_PER_PIECE = 6;

  private Limits() {}

  /** A length from a header, which must be positive and fit an int. */
  public static int side(long length, String name) throws FormatException {
    if (length < 1 || length > Integer.MAX_VALUE) {
      throw FormatException.damaged("its header gives " + length + " as the " + name);
    }
    return (int) length;
  }

  public static Dims image(Dims shape) throws FormatException {
    for (int side : shape.toArray()) {
      side(side, "length of an axis");
    }
    if (shape.volume() > SAMPLES
        || shape.c() > CHANNELS
        || (double) shape.c() * shape.z() * shape.t() > PLANES) {
      throw FormatException.refused(
          "The header claims an image of "
              + shape
              + ", past the limit of 2^44 samples, 2^24 planes or "
              + CHANNELS
              + " channels. The file is probably damaged; if not, split it.");
    }
    return shape;
  }

  /** The bytes of something that has to be decoded whole, if the heap has room for that. */
  public static int piece(double bytes) throws FormatException {
    return piece(bytes, "save it as a tiled or uncompressed TIFF");
  }

  /** The same, with the way to make the file readable in parts. */
  public static int piece(double bytes, String remedy) throws FormatException {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes <= LONGEST_ARRAY && bytes * HEAP_PER_PIECE <= heap) {
      return (int) bytes;
    }
    String obstacle =
        bytes > LONGEST_ARRAY
            ? "and the limit is 2048 MB. Unless the file is damaged,"
            : "which needs about "
                + megabytes(bytes * HEAP_PER_PIECE)
                + " of memory, and Java has "
                + megabytes((double) heap)
                + ". Unless the file is damaged, give Java more memory (-Xmx), or";
    throw FormatException.refused(
        "The header claims "
            + megabytes(bytes)
            + " of pixels in one piece, "
            + obstacle
            + " "
            + remedy
            + ", so that it can be read in parts.");
  }

  private static String megabytes(double bytes) {
    return (long) Math.ceil(bytes / (1 << 20)) + " MB";
  }
}
