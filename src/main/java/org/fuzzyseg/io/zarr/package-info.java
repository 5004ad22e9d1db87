/** Internal. Arrays of Zarr 2 and 3, and the metadata of OME-Zarr 0.4 and 0.5. */
package org.fuzzyseg.io.zarr;
