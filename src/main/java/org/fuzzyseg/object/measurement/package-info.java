/** The columns of the object table, with one small class for each measurement. */
package org.fuzzyseg.object.measurement;
