/** The window of Fuzzy Segment, with its legend, strokes and gallery. */
package org.fuzzyseg.imagej.window;
