/** Public API. An input image: ImgLib2 pixels with their axes, calibration and mask. */
package org.fuzzyseg.image;
