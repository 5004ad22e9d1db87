/** Internal. Methods that measure distance through kernels. */
package org.fuzzyseg.method.kernel;
