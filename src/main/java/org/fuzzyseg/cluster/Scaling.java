package org.fuzzyseg.cluster;

/** How features are brought to a common scale: the paper's N01, U01 and NoP. */
public enum Scaling {
  ZSCORE,
  UNIT,
  NONE
}
