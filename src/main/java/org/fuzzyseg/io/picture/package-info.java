/** Internal. Everyday picture formats: PNG, JPEG, GIF, BMP and Netpbm. */
package org.fuzzyseg.io.picture;
