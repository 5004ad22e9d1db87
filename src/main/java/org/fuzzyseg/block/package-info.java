/**
 * Internal. Boxes of an image: cutting it into them, copying them, and keeping them in scratch
 * files. A box is an ImgLib2 interval with the axes X, Y, Z and T.
 */
package org.fuzzyseg.block;
