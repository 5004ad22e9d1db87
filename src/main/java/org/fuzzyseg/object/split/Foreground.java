package org.fuzzyseg.object.split;

/**
 * What a box of the image says about its objects.
 *
 * @param inside the pixels of the objects' classes
 * @param known the pixels that have a class at all
 * @param signal how much a pixel looks like an object: about 0 on the background and 1 on objects
 */
public record Foreground(Lattice lattice, boolean[] inside, boolean[] known, float[] signal) {}
