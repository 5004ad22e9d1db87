/** Internal. Images in HDF5, through the jHDF library, which no other package loads. */
package org.fuzzyseg.io.hdf5;
