package org.fuzzyseg.io.raster;

import java.io.IOException;

/** A file that cannot be read as an image. The message gives cause and remedy, but not the file. */
public final class FormatException extends IOException {
  /** How to get the help of Bio-Formats. */
  public static final String WITH_BIO_FORMATS =
      "work inside Fiji, or name a Fiji folder or bioformats_package.jar once with 'fuzzyseg bio-formats PATH'.";

  private static final long serialVersionUID = 1L;

  private final boolean unsupported;

  private FormatException(String message, boolean unsupported) {
    super(message);
    this.unsupported = unsupported;
  }

  public static FormatException damaged(String cause) {
    return refused("The file is damaged: " + cause + ". Copy or export it again.");
  }

  /** Damage that a codec library found. They report it with all kinds of exception. */
  public static FormatException undecodable(String codec, Throwable cause) {
    String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage().strip() + ")";
    FormatException damage = damaged("its " + codec + " data cannot be decoded" + detail);
    damage.initCause(cause);
    return damage;
  }

  public static FormatException truncated() {
    return refused(
        "The file is truncated or damaged: it ends before its data do. Copy or export it again.");
  }

  /** A file that may well be valid, and that another reader may know. */
  public static FormatException unsupported(String feature) {
    return unsupported(feature, "save the image as TIFF");
  }

  /** The same, with a remedy that does without Bio-Formats. */
  public static FormatException unsupported(String feature, String remedy) {
    return new FormatException(
        "The file uses "
            + feature
            + ", which is not supported. Either "
            + remedy
            + ", or let Bio-Formats try: "
            + WITH_BIO_FORMATS,
        true);
  }

  public static FormatException unknown() {
    return new FormatException(
        "This is not an image in a known format: the format is not supported, or the header is lost. Either save the image as TIFF, or let Bio-Formats try: "
            + WITH_BIO_FORMATS,
        true);
  }

  /** The same failure in one part of an image, such as a slice or a chunk. */
  public FormatException in(String part) {
    FormatException named = new FormatException(part + ": " + getMessage(), unsupported);
    named.initCause(this);
    return named;
  }

  /** Any other reason, in whole sentences. */
  public static FormatException refused(String message) {
    return new FormatException(message, false);
  }

  public boolean isUnsupported() {
    return unsupported;
  }
}
