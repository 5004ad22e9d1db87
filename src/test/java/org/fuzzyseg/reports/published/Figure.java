package org.fuzzyseg.reports.published;

/**
 * A number that a paper prints, beside ours.
 *
 * @param paper first author and year
 * @param method the method's id
 * @param data the data set, with its scaling if any
 * @param quantity what was measured, with its unit
 */
public record Figure(
    String paper, String method, String data, String quantity, double published, double obtained) {}
