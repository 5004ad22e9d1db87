/**
 * Public API for ImageJ2 scripts: {@link org.fuzzyseg.scijava.FuzzySegService} and {@link
 * org.fuzzyseg.scijava.FuzzySegmentCommand}.
 */
package org.fuzzyseg.scijava;
