/** Learning classes from a few strokes and the unmarked pixels around them. */
package org.fuzzyseg.method.stroke;
