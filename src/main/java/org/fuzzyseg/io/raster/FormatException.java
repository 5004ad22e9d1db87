package org.fuzzyseg.io.raster;

import java.io.IOException;

/** A file that cannot be read as an image. The message gives cause and remedy, but not the file. */
public final class FormatException extends IOException {
  /** How to get the help of Bio-Formats. */
  public static final String WITH_BIO_FORMATS =
      "work inside Fiji, or name a Fiji folder or bioformats_package.jar once with 'fuzzyseg bio-formats PATH'.";

  private static final long serialVersionUID = 1L;

  /** For a file that Bio-Formats may know, the remedy that does without it; otherwise empty. */
  private final String remedy;

  private FormatException(String message, String remedy) {
    super(message);
    this.remedy = remedy;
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
    return new FormatException("The file uses " + feature + ", which is not supported.", remedy);
  }

  public static FormatException unknown() {
    return new FormatException(
        "This is not an image in a known format: the format is not supported, or the header is lost.",
        "save the image as TIFF");
  }

  /** Any other reason, in whole sentences. */
  public static FormatException refused(String message) {
    return new FormatException(message, "");
  }

  /** The same failure in one part of an image, such as a slice or a chunk. */
  public FormatException in(String part) {
    FormatException named = new FormatException(part + ": " + super.getMessage(), remedy);
    named.initCause(this);
    return named;
  }

  /** This lack, once Bio-Formats has failed on the file too. */
  public FormatException beyondBioFormats(FormatException failure) {
    FormatException both =
        refused(super.getMessage() + " Bio-Formats cannot read it either, so " + remedy + ".");
    both.initCause(failure);
    return both;
  }

  public boolean isUnsupported() {
    return !remedy.isEmpty();
  }

  @Override
  public String getMessage() {
    return super.getMessage()
        + (isUnsupported()
            ? " Either " + remedy + ", or let Bio-Formats try: " + WITH_BIO_FORMATS
            : "");
  }
}
