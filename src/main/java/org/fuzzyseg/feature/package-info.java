/** Internal. From ImgLib2 pixels to scaled features, and from those to weighted samples. */
package org.fuzzyseg.feature;
