/**
 * Internal. Each option is declared once, and the dialog, macro parser, command line, model file
 * and reference page all follow from that declaration.
 */
package org.fuzzyseg.option;
