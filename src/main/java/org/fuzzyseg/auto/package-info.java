/** Internal. Measures a bounded sample of an image, for the choices that are left to auto. */
package org.fuzzyseg.auto;
