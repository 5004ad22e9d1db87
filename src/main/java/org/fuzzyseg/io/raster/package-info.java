/** Internal. What all image formats share: pixels cut into chunks, and what their values mean. */
package org.fuzzyseg.io.raster;
