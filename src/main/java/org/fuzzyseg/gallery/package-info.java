/** Tries every look on an image, so that users can pick one by eye. */
package org.fuzzyseg.gallery;
