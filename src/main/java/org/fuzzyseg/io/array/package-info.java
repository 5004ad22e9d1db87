/**
 * Internal. The formats that are a header and one array: NIfTI, Analyze, MGH, MRC, NRRD, MetaImage,
 * DM3 and DM4.
 */
package org.fuzzyseg.io.array;
