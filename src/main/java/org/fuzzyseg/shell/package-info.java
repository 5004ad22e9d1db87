/**
 * Internal. Fuzzy shell clustering: circles, ellipses and other conics fitted to the edges in a
 * mask, after Theodoridis and Koutroumbas, Pattern Recognition, 4th edition, section 14.3.
 */
package org.fuzzyseg.shell;
