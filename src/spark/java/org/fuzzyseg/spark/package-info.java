/** Internal. The {@code segment} command as a job for {@code spark-submit}. */
package org.fuzzyseg.spark;
