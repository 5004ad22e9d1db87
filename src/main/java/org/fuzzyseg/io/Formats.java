package org.fuzzyseg.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fuzzyseg.io.array.GatanReader;
import org.fuzzyseg.io.array.MetaImageReader;
import org.fuzzyseg.io.array.MghReader;
import org.fuzzyseg.io.array.MrcReader;
import org.fuzzyseg.io.array.NiftiReader;
import org.fuzzyseg.io.array.NrrdReader;
import org.fuzzyseg.io.dicom.DicomFile;
import org.fuzzyseg.io.dicom.DicomReader;
import org.fuzzyseg.io.hdf5.Hdf5Reader;
import org.fuzzyseg.io.picture.NetpbmReader;
import org.fuzzyseg.io.picture.PictureReader;
import org.fuzzyseg.io.raster.FileHead;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.io.tiff.TiffReader;
import org.fuzzyseg.io.zarr.ZarrReader;

/** Picks the reader for a file by its first bytes, since names often lie. */
final class Formats {
  /** Reads the header of a series, counted from 1; 0 is the first that the file itself holds. */
  @FunctionalInterface
  private interface SeriesReader {
    StoredImage read(FileHead head, int series, boolean alone) throws IOException;
  }

  /** Reads the header of a file that holds one image. */
  @FunctionalInterface
  private interface SingleReader {
    StoredImage read(FileHead head) throws IOException;
  }

  /** A way to store images. The test is also shown the start of what a gzipped file holds. */
  private record StorageFormat(
      Predicate<FileHead> test, SeriesReader reader, boolean mayBeGzipped) {}

  /**
   * Apart, so that listing a folder sets up no reader. Marks that can hardly be chance come first.
   */
  private static final class Known {
    static final List<StorageFormat> ALL =
        List.of(
            single(DicomFile::isMarked, Formats::dicom),
            several(
                starts("II[*+]\0|MM\0[*+]"),
                (head, series, alone) -> TiffReader.read(head.path(), series, alone)),
            single(starts("\u0089PNG"), head -> PictureReader.read(head.path(), "PNG")),
            single(starts("\u00ff\u00d8\u00ff"), head -> PictureReader.jpeg(head.path())),
            single(starts("GIF8"), head -> PictureReader.read(head.path(), "GIF")),
            several(
                starts("(.{512})?\u0089HDF\r\n"),
                (head, series, alone) -> Hdf5Reader.read(head.path(), Math.max(1, series))),
            single(NrrdReader::matches, NrrdReader::read),
            alsoGzipped(MrcReader::matches, MrcReader::read),
            alsoGzipped(NiftiReader::matches, NiftiReader::read),
            several(
                GatanReader::matches,
                (head, series, alone) -> GatanReader.read(head.path(), Math.max(1, series))),
            alsoGzipped(MghReader::matches, MghReader::read),
            single(starts("BM"), head -> PictureReader.read(head.path(), "BMP")),
            single(starts("P[1-6]\\s"), head -> NetpbmReader.read(head.path())),
            single(MetaImageReader::matches, MetaImageReader::read),
            single(DicomFile::matches, Formats::dicom));
  }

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
      return readOurselves(NiftiReader.headerOf(path).orElse(path), series, alone);
    } catch (FormatException e) {
      return BioFormats.after(e, path, series);
    }
  }

  static boolean isZarr(Path folder) {
    return ImageFiles.extension(folder).equals("zarr")
        || Stream.of(".zgroup", ".zarray", "zarr.json")
            .anyMatch(name -> Files.exists(folder.resolve(name)));
  }

  /** Whether a file can be read, and its start passes a test. */
  static boolean begins(Path path, Predicate<FileHead> test) {
    try {
      return Files.isRegularFile(path) && test.test(FileHead.of(path).unzipped());
    } catch (IOException e) {
      return false;
    }
  }

  private static StoredImage readOurselves(Path path, int series, boolean alone)
      throws IOException {
    FileHead head = FileHead.of(path).unzipped();
    if (head.text().isEmpty()) {
      throw FormatException.refused("The file is empty. Copy or export it again.");
    }
    for (StorageFormat format : Known.ALL) {
      if (format.test.test(head)) {
        if (head.gzipped() && !format.mayBeGzipped) {
          throw FormatException.unsupported("gzip around this format", "unpack it with gunzip");
        }
        return format.reader.read(head, series, alone);
      }
    }
    throw FormatException.unknown();
  }

  private static StoredImage dicom(FileHead head) throws IOException {
    return DicomReader.read(List.of(new DicomFile(head.path())), 0);
  }

  private static Predicate<FileHead> starts(String regex) {
    return head -> Pattern.compile(regex, Pattern.DOTALL).matcher(head.text()).lookingAt();
  }

  private static StorageFormat several(Predicate<FileHead> test, SeriesReader reader) {
    return new StorageFormat(test, reader, false);
  }

  private static StorageFormat single(Predicate<FileHead> test, SingleReader reader) {
    return several(
        test,
        (head, series, alone) -> {
          StoredImage.requireSeries(Math.max(1, series), 1);
          return reader.read(head);
        });
  }

  private static StorageFormat alsoGzipped(Predicate<FileHead> test, SingleReader reader) {
    return new StorageFormat(test, single(test, reader).reader, true);
  }
}
