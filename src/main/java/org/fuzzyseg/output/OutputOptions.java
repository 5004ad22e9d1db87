package org.fuzzyseg.output;

import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;

/** The options that say which results are written, and how. */
public final class OutputOptions {
  /** How images are written. */
  public enum Format {
    /** OME-Zarr if the input is, and otherwise TIFF. */
    AUTO,
    TIFF,
    ZARR,
    NIFTI
  }

  public static final Option<Outputs> OUTPUTS =
      new Option<>(
          "outputs",
          "Outputs",
          Outputs.DOMAIN,
          Outputs.DEFAULT,
          "What to write; default is labels, memberships, overlay, classes and model.");
  public static final Option<Boolean> OVERWRITE =
      new Option<>(
          "overwrite",
          "Overwrite results",
          Domain.flag(),
          "false",
          "Replace results that are already there.");
  public static final Option<Boolean> RESUME =
      new Option<>(
          "resume",
          "Skip finished files",
          Domain.flag(),
          "false",
          "Skip finished files, and complete the others.");
  public static final Option<Format> FORMAT =
      new Option<>(
          "format",
          "Image format",
          Domain.choice(Format.class),
          "auto",
          "The format of result images; auto is OME-Zarr for such input, and otherwise TIFF. NIfTI keeps a scan's position.");

  private OutputOptions() {}
}
