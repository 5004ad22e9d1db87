/** Internal. The way of a pixel: features, summary, fit, refinement, labels. */
package org.fuzzyseg.pipeline;
