/** Internal. Fuzzy c-means with a robust loss, a kernel and a spatial penalty. */
package org.fuzzyseg.method.penalised;
