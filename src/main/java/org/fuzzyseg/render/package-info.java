/**
 * Internal. Colours, overlay pictures, ROIs and plots, and the bridge to and from ImageJ's images.
 * Nothing here needs a display.
 */
package org.fuzzyseg.render;
