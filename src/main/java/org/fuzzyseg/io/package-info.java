/** Internal. Reading and writing files: images, models and tables. */
package org.fuzzyseg.io;
