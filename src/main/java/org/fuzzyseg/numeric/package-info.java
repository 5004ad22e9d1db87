/** Internal. Arithmetic on rows of numbers, in loops that the JIT vectorises. */
package org.fuzzyseg.numeric;
