/**
 * Internal. The catalogue of methods; each family of ideas has a package below this one.
 *
 * <p>Each method's class says where it departs from its paper. These departures hold for all,
 * unless the class says otherwise:
 *
 * <ul>
 *   <li>Features are z-scored, and large data are fitted on a weighted summary.
 *   <li>The first start uses no random numbers: it is a set of medoids. Further {@code restarts}
 *       use k-means++. The papers start at random, often 100 times.
 *   <li>A fit stops when the memberships and the objective both change by less than {@code
 *       tolerance}, relatively.
 *   <li>Variances, radii and dispersions have floors, and a constant feature gets no weight.
 *   <li>A constant that grows with the number of rows is given for one row. Those that a paper sets
 *       for its own data follow the scale and size of the summary.
 *   <li>Centres in a kernel's feature space lie in the span of at most 100 {@code landmarks}.
 *   <li>The graph methods have 320 {@code nodes}. Their papers have no rule for new points; a pixel
 *       takes after the nearest nodes or prototypes.
 *   <li>A method that finds the class count also honours a given one, by searching its parameter,
 *       or else by merging classes or splitting them with k-means.
 * </ul>
 */
package org.fuzzyseg.method;
