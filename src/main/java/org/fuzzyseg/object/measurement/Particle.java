package org.fuzzyseg.object.measurement;

/**
 * One object, as measurements see it.
 *
 * @param number its value in the label image, and its place in the contents
 * @param frame counted from 0
 */
public record Particle(int number, int frame, Body body, Contents contents, boolean touchesEdge) {}
