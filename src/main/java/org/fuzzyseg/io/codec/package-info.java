/** Internal. The compression schemes that image formats use. */
package org.fuzzyseg.io.codec;
