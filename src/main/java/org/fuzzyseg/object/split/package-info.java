/** Tells touching objects apart, in a box of pixels that fits in memory. */
package org.fuzzyseg.object.split;
