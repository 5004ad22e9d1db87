/** Internal. Arrays in version 2 of Zarr, and the metadata of OME-Zarr 0.4. */
package org.fuzzyseg.io.zarr;
