/** Internal. Neighbourhoods, the spatial penalties, and the refinement that applies them. */
package org.fuzzyseg.spatial;
