package org.fuzzyseg.shell;

/** The kind of curve to look for. */
public enum Shape {
  CIRCLE,
  ELLIPSE,
  /** Ellipses, parabolas, hyperbolas and pairs of lines. */
  CONIC
}
