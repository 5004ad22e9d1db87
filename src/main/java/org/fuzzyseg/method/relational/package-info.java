/** Internal. Methods that need only dissimilarities between samples. */
package org.fuzzyseg.method.relational;
