package org.fuzzyseg.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.io.dicom.DicomFile;
import org.fuzzyseg.io.dicom.DicomReader;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;

/** Reads files of one plane each as a volume. Only their headers are kept in memory. */
final class SliceFolder {
  private SliceFolder() {}

  /** Reads the files, or of DICOM files one series: counted from 1, or 0 if there is no choice. */
  static StoredImage read(List<Path> files, int series) throws IOException {
    if (files.isEmpty()) {
      throw FormatException.refused("The folder holds no images. Check the path.");
    }
    if (files.stream().allMatch(file -> Formats.begins(file, DicomFile::matches))) {
      try {
        List<DicomFile> headers = new ArrayList<>();
        for (Path file : files) {
          headers.add(dicom(file));
        }
        return DicomReader.read(headers, series);
      } catch (FormatException e) {
        // It finds the rest of a series by itself.
        return BioFormats.after(e, files.get(0), series);
      }
    }
    return inOrder(files, series);
  }

  private static DicomFile dicom(Path file) throws IOException {
    try {
      return new DicomFile(file);
    } catch (FormatException e) {
      throw e.in(String.valueOf(file.getFileName()));
    }
  }

  private static StoredImage inOrder(List<Path> files, int series) throws IOException {
    List<StoredImage> slices = new ArrayList<>();
    for (Path file : files) {
      slices.add(ImageErrors.reading(file, () -> Formats.read(file, series, true)));
      slices.get(slices.size() - 1).values().release();
      requireAlike(
          files.get(0), slices.get(0).values(), file, slices.get(slices.size() - 1).values());
    }
    StoredImage first = slices.get(0);
    Raster values = stack(files, slices.stream().map(StoredImage::values).toList());
    Raster labels = stack(files, slices.stream().map(StoredImage::labels).toList());
    List<String> notes =
        slices.stream().flatMap(slice -> slice.notes().stream()).distinct().toList();
    Optional<StoredImage.Valid> valid =
        slices.stream().allMatch(slice -> slice.valid().isPresent())
            ? Optional.of(
                new StoredImage.Valid(
                    stack(
                        files,
                        slices.stream()
                            .map(slice -> slice.valid().orElseThrow().inside())
                            .toList()),
                    first.valid().orElseThrow().note()))
            : Optional.empty();
    // Where one slice lies says nothing of where the others do.
    StoredGeometry geometry =
        new StoredGeometry(
            first.geometry().spacing(), first.geometry().hasDepth(), Optional.empty(), "");
    return new StoredImage(values, labels, valid, first.rgb(), geometry, notes)
        .noting(
            "Read "
                + files.size()
                + " slices as one volume, from "
                + files.get(0).getFileName()
                + " to "
                + files.get(files.size() - 1).getFileName()
                + ".");
  }

  private static void requireAlike(Path firstFile, Raster first, Path file, Raster slice)
      throws FormatException {
    Dims shape = slice.shape();
    if (shape.z() > 1 || shape.t() > 1) {
      throw FormatException.refused(
          file.getFileName()
              + " is a stack of "
              + shape
              + ", so the folder is not one volume of slices. Segment its files one by one.");
    }
    // Rescaling turns some slices of a scan into floats and leaves others as they are.
    boolean rescaled = first.type() == SampleType.FLOAT32 || slice.type() == SampleType.FLOAT32;
    if (!shape.equals(first.shape()) || (slice.type() != first.type() && !rescaled)) {
      throw FormatException.refused(
          "The slices differ: "
              + describe(firstFile, first)
              + " but "
              + describe(file, slice)
              + ". Move out the files that are not part of the volume.");
    }
  }

  private static String describe(Path file, Raster slice) {
    return file.getFileName() + " is " + slice.shape() + " (" + slice.type() + ")";
  }

  private static Raster stack(List<Path> files, List<Raster> slices) throws FormatException {
    Raster first = slices.get(0);
    boolean mixed = slices.stream().anyMatch(slice -> slice.type() != first.type());
    Raster.Source source =
        cell -> {
          Raster slice = slices.get(cell.min().z());
          return ImageErrors.reading(
              files.get(cell.min().z()),
              () -> {
                try {
                  return (mixed ? slice.mapped(value -> value) : slice).readAsPlane(cell);
                } finally {
                  slice.release();
                }
              });
        };
    Dims plane = first.shape();
    Dims shape = new Dims(plane.x(), plane.y(), plane.c(), slices.size(), 1);
    return new Raster(shape, first.chunk(), mixed ? SampleType.FLOAT32 : first.type(), source);
  }
}
