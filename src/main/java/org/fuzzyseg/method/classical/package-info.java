/** Internal. The textbook methods: k-means, possibilistic c-means, mixtures and their kin. */
package org.fuzzyseg.method.classical;
