/**
 * Internal. TIFF 6.0 and BigTIFF, with ImageJ's and OME's metadata. The container is parsed here so
 * that any strip or tile can be read alone, by any thread, without the start-up cost of ImageIO.
 */
package org.fuzzyseg.io.tiff;
