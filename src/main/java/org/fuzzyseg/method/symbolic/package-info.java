/** Internal. Methods for intervals and categories. */
package org.fuzzyseg.method.symbolic;
