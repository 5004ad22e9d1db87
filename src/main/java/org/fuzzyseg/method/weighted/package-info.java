/** Internal. Methods that learn a weight for each feature or class. */
package org.fuzzyseg.method.weighted;
