/** Turns classes into numbered objects, a fixed window at a time, and measures them. */
package org.fuzzyseg.object;
