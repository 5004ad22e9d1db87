/** Internal. Lets the packages above the public API reach what its classes wrap. */
package org.fuzzyseg.internal;
