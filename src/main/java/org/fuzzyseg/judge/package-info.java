/** How well an image supports a segmentation, judged on a bounded sample and without a truth. */
package org.fuzzyseg.judge;
