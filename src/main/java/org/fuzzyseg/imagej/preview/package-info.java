/** Draws on an image what a dialog would give, while its values change. */
package org.fuzzyseg.imagej.preview;
