/** Internal. Methods guided by must-link and cannot-link pairs. */
package org.fuzzyseg.method.constrained;
