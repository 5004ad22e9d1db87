package org.fuzzyseg.batch;

import org.fuzzyseg.option.Domain;

/** The kinds of result. {@link Domain#word} gives the name that users type. */
public enum Output {
  LABELS(""),
  MEMBERSHIPS(""),
  OVERLAY(".png"),
  CLASSES(".csv"),
  MODEL(".json"),
  UNCERTAINTY(""),
  MASKS(""),
  ROIS(".zip"),
  HISTOGRAM(".png"),
  CONVERGENCE(".png"),
  /** The scores behind {@code classes=auto}. */
  CLASS_COUNTS(".png"),
  /** All of the method's own maps. */
  MAPS("");

  private final String extension;

  Output(String extension) {
    this.extension = extension;
  }

  /** What follows {@code NAME-} in the name of a result that is not an image. */
  String ending() {
    return Domain.word(this) + extension;
  }
}
