/**
 * Internal. What users can ask for under {@code outputs}, and the files that it goes into. Start at
 * {@link org.fuzzyseg.output.Output}.
 */
package org.fuzzyseg.output;
