/**
 * Public API. Start at {@link org.fuzzyseg.Segmenter}.
 *
 * <p>This package, {@code org.fuzzyseg.image} and {@code org.fuzzyseg.run} keep working from
 * release to release. Packages and members marked as internal may change.
 */
package org.fuzzyseg;
