/**
 * Internal. Runs over files and folders, shared by the command line, ImageJ and Spark: finding the
 * inputs, naming and writing the results, and the summary.
 */
package org.fuzzyseg.batch;
