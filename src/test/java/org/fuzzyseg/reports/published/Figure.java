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
    String paper, String method, String data, String quantity, double published, double obtained) {

  /** Whether ours is within 0.02 of the printed number, or within two points of a percentage. */
  public boolean isClose() {
    return Math.abs(obtained - published) <= (quantity.contains("(%)") ? 2 : 0.02);
  }
}
