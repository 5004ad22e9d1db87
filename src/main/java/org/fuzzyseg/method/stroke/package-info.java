/**
 * Learning classes from a few strokes and the unmarked pixels around them.
 *
 * <p>The model is kernel ridge regression on 48 to 128 landmarks from the strokes and 16 from the
 * rest of the image. Each stroke in turn is predicted from the others, which finds stray strokes,
 * and picks brightness and colour alone if they do clearly better. Then 2,048 unmarked pixels give
 * each class's share of the image, and join the fit with their predicted class.
 */
package org.fuzzyseg.method.stroke;
