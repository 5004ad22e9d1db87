package org.fuzzyseg.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fuzzyseg.io.medical.DicomReader;
import org.fuzzyseg.io.medical.NiftiReader;
import org.fuzzyseg.io.picture.NetpbmReader;
import org.fuzzyseg.io.picture.PictureReader;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.io.tiff.TiffReader;
import org.fuzzyseg.io.zarr.ZarrReader;

/** Picks the reader for a file by its first bytes, since names often lie. */
final class Formats {
  private static final int HEAD = 352;
  private static final int DICOM_PREAMBLE = 128;

  private Formats() {}

  /**
   * Reads the header of one series.
   *
   * @param series counted from 1; 0 for the first that the file itself holds
   * @param alone whether to ignore other files that the file's metadata name
   */
  static StoredImage read(Path path, int series, boolean alone) throws IOException {
    if (Files.isDirectory(path)) {
      return ZarrReader.read(path, Math.max(1, series));
    }
    if (BioFormats.EXTENSIONS.contains(ImageFiles.extension(path))) {
      return BioFormats.read(path, series);
    }
    try {
      return readOurselves(path, series, alone);
    } catch (FormatException e) {
      if (e.isUnsupported() && BioFormats.isPresent()) {
        return BioFormats.read(path, series);
      }
      throw e;
    }
  }

  static boolean isZarr(Path folder) {
    return ImageFiles.extension(folder).equals("zarr")
        || Files.exists(folder.resolve(".zgroup"))
        || Files.exists(folder.resolve(".zarray"));
  }

  static boolean isDicom(Path path) {
    try {
      return Files.isRegularFile(path) && head(path).startsWith("DICM", DICOM_PREAMBLE);
    } catch (IOException e) {
      return false;
    }
  }

  private static StoredImage readOurselves(Path path, int series, boolean alone)
      throws IOException {
    String head = head(path);
    if (head.isEmpty()) {
      throw FormatException.refused("The file is empty. Copy or export it again.");
    }
    if (head.matches("(?s)(II[*+]\0|MM\0[*+]).*") && !head.startsWith("DICM", DICOM_PREAMBLE)) {
      return TiffReader.read(path, series, alone);
    }
    StoredImage image = readSingle(path, head);
    StoredImage.requireSeries(Math.max(1, series), 1);
    return image;
  }

  private static StoredImage readSingle(Path path, String head) throws IOException {
    // Old scanners leave out the preamble, and start with an element of group 2 or 8.
    if (head.startsWith("DICM", DICOM_PREAMBLE) || head.matches("(?s)[\2\10]\0.\0.*")) {
      return DicomReader.read(path);
    }
    if (NiftiReader.matches(head.getBytes(StandardCharsets.ISO_8859_1))) {
      return NiftiReader.read(path);
    }
    if (head.startsWith("\u001f\u008b")) {
      return NiftiReader.readGzipped(path);
    }
    if (head.startsWith("\u0089PNG")) {
      return PictureReader.read(path, "PNG");
    }
    if (head.startsWith("\u00ff\u00d8")) {
      return PictureReader.jpeg(path);
    }
    if (head.startsWith("GIF8")) {
      return PictureReader.read(path, "GIF");
    }
    if (head.startsWith("BM")) {
      return PictureReader.read(path, "BMP");
    }
    if (head.matches("(?s)P[1-6]\\s.*")) {
      return NetpbmReader.read(path);
    }
    throw FormatException.unknown();
  }

  private static String head(Path path) throws IOException {
    try (BinaryFile file = new BinaryFile(path)) {
      return new String(file.head(HEAD), StandardCharsets.ISO_8859_1);
    }
  }
}
