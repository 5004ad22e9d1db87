/**
 * Internal. Images that do not fit the heap: a sample to fit on, blocks with halos to label, and
 * scratch files in between. Memory use here does not depend on the size of the image.
 */
package org.fuzzyseg.block;
