/**
 * Internal. Methods for classes of any shape. Most compare every pair of samples, so they fit a
 * bounded set of {@link org.fuzzyseg.method.graph.Nodes}, and a pixel takes after the nearest of
 * the {@link org.fuzzyseg.method.graph.Exemplars} that they leave.
 */
package org.fuzzyseg.method.graph;
