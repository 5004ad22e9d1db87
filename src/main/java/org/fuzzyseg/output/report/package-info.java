/** The page on which a whole run is checked by eye. */
package org.fuzzyseg.output.report;
