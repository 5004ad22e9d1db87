/**
 * The plan for an image with examples: finds its strokes, learns from them, and says what it did.
 */
package org.fuzzyseg.plan.stroke;
