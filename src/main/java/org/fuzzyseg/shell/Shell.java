package org.fuzzyseg.shell;

/**
 * A curve found in a mask, in pixel coordinates.
 *
 * @param slice counted from 0
 * @param frame counted from 0
 * @param points how many edge points belong to it
 * @param coverage the share of its visible length that runs along edges
 * @param scatter the root mean square distance of its points from it, in pixels
 */
public record Shell(
    Conic curve, int slice, int frame, int points, double coverage, double scatter) {}
