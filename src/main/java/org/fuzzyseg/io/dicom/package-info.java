/** Internal. DICOM files, and the volumes that their frames make up. */
package org.fuzzyseg.io.dicom;
