/** Internal. The catalogue of methods; each family of ideas has a package below this one. */
package org.fuzzyseg.method;
