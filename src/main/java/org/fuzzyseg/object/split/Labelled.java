package org.fuzzyseg.object.split;

/** A label for each pixel: 0 for none, or from 1 to {@code count}. */
public record Labelled(int[] labels, int count) {}
