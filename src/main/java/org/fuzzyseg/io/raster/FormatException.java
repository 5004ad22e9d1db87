package org.fuzzyseg.io.raster;

import java.io.IOException;

/** A file that cannot be read as an image. The message gives cause and remedy, but not the file. */
public final class FormatException extends IOException {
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
  public static FormatException undecodable(String codec, Exception cause) {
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
    return new FormatException(
        "The file uses "
            + feature
            + ", which fuzzyseg cannot read by itself. Run it inside Fiji, where Bio-Formats is"
            + " tried, or save the image as TIFF.",
        true);
  }

  public static FormatException unknown() {
    return new FormatException(
        "This is not an image in a known format, or its header is damaged. If ImageJ or Fiji opens it, save it there as TIFF.",
        true);
  }

  /** Any other reason, in whole sentences. */
  public static FormatException refused(String message) {
    return new FormatException(message, false);
  }

  public boolean isUnsupported() {
    return unsupported;
  }
}
