/** Internal. The formats of medical imaging: DICOM and NIfTI. */
package org.fuzzyseg.io.medical;
