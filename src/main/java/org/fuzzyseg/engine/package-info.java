/** Internal. The way of a pixel: the sample, the fit of a plan, the block loop, the model file. */
package org.fuzzyseg.engine;
