/** Internal. Reads tables as people save them. */
package org.fuzzyseg.io.csv;
