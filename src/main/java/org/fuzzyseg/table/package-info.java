/** Internal. Clusters the rows of a table, which the segmenter sees as an image of one line. */
package org.fuzzyseg.table;
