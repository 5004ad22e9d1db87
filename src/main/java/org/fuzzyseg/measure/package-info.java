/** Internal. Figures about a partition: class tables, validity indices, agreement with a truth. */
package org.fuzzyseg.measure;
