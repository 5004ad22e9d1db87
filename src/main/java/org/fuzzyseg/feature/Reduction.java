package org.fuzzyseg.feature;

/** Whether the scaled features are combined into fewer. */
public enum Reduction {
  AUTO,
  NONE,
  /** Onto the directions that best tell the classes apart. */
  DISCRIMINANT
}
