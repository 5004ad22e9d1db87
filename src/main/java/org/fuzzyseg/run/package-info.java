/**
 * Progress, cancelling, threads and errors. {@link org.fuzzyseg.run.Progress} and the two
 * exceptions are public API; {@link org.fuzzyseg.run.Job} is internal.
 */
package org.fuzzyseg.run;
