/** The many features that strokes are learned on, worked out one tile at a time. */
package org.fuzzyseg.feature.bank;
