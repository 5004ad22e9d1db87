package org.fuzzyseg.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fuzzyseg.io.array.MrcReader;
import org.fuzzyseg.io.array.NiftiReader;
import org.fuzzyseg.io.dicom.DicomFile;

/**
 * Finds and opens images.
 *
 * <pre>{@code
 * ImageFile file = ImageFiles.open(Path.of("cells.ome.tif"));
 * file.notes().forEach(System.out::println);
 * SourceImage image = file.image();
 * }</pre>
 */
public final class ImageFiles {
  /** Orders names as people do: slice2 before slice10, whatever the case. */
  public static final Comparator<String> NATURAL_ORDER = new NaturalOrder();

  private static final Set<String> EXTENSIONS =
      Set.of(
          "tif", "tiff", "tf2", "tf8", "btf", "png", "jpg", "jpeg", "gif", "bmp", "pbm", "pgm",
          "ppm", "pnm", "dcm", "dicom", "ima", "nii", "nii.gz", "mgh", "mgz", "mrc", "mrcs", "dm3",
          "dm4", "nrrd", "nhdr", "mha", "mhd", "h5", "hdf5");

  /** Endings that other files have too, so that the content has to decide. */
  private static final Set<String> MAPS = Set.of("map", "map.gz", "mrc.gz", "rec", "st", "ali");

  /** The pixels of a header that is listed in their place. */
  private static final Pattern PIXELS = Pattern.compile("(?is)(.*)\\.(img|z?raw)(\\.gz)?");

  private static final Pattern ENDING =
      Pattern.compile("(?i)(?<=.)(?:\\.ome)?\\.((?:nii|hdr|img|map|mrc)\\.gz|[a-z][a-z0-9]{0,4})$");

  private ImageFiles() {}

  /** Opens a file, an OME-Zarr folder, or the slices in any other folder as one volume. */
  public static ImageFile open(Path path) {
    return open(path, 0);
  }

  /** Opens one series, counted from 1. The number 0 means the first that the file itself holds. */
  public static ImageFile open(Path path, int series) {
    if (Files.isDirectory(path) && !isImage(path)) {
      return openSlices(path, list(path), series);
    }
    return new ImageFile(path, ImageErrors.reading(path, () -> Formats.read(path, series, false)));
  }

  /** Opens files of a folder as the slices of one volume, in the given order. */
  public static ImageFile openSlices(Path folder, List<Path> slices) {
    return openSlices(folder, slices, 0);
  }

  /** The same for one of the series that they hold, counted from 1; 0 if there is no choice. */
  public static ImageFile openSlices(Path folder, List<Path> slices, int series) {
    return new ImageFile(
        folder, ImageErrors.reading(folder, () -> SliceFolder.read(slices, series)));
  }

  /** Whether an entry of a folder is meant as an image. Hidden files never are. */
  public static boolean isImage(Path path) {
    Path name = path.getFileName();
    if (Files.isDirectory(path)) {
      return Formats.isZarr(path) && !isHidden(name);
    }
    if (name == null || isHidden(name)) {
      return false;
    }
    String extension = extension(path);
    if (MAPS.contains(extension)) {
      return Formats.begins(path, MrcReader::matches);
    }
    if (extension.matches("hdr(\\.gz)?")) {
      return Formats.begins(path, NiftiReader::matches);
    }
    // DICOM files have any ending or none, and not all of them are images.
    if (EXTENSIONS.contains(extension) || BioFormats.EXTENSIONS.contains(extension)) {
      return !extension.matches("dcm|dicom|ima") || !Formats.begins(path, DicomFile::isNoImage);
    }
    return Formats.begins(path, head -> DicomFile.isMarked(head) && !DicomFile.isNoImage(head))
        && !name.toString().equals("DICOMDIR");
  }

  /** Whether an entry of a folder is a visible file that is neither an image nor a part of one. */
  public static boolean isOtherFile(Path path) {
    if (Files.isDirectory(path) || isHidden(path.getFileName()) || isImage(path)) {
      return false;
    }
    Matcher pixels = PIXELS.matcher(String.valueOf(path.getFileName()));
    return !pixels.matches()
        || Stream.of(".hdr", ".hdr.gz", ".mhd", ".nhdr")
            .noneMatch(ending -> Files.exists(path.resolveSibling(pixels.group(1) + ending)));
  }

  /** The images directly in a folder, in natural order. */
  public static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(ImageFiles::isImage)
          .sorted(Comparator.comparing(path -> path.getFileName().toString(), NATURAL_ORDER))
          .toList();
    } catch (IOException e) {
      throw FileErrors.cannotRead(folder, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannotRead(folder, e.getCause());
    }
  }

  /** The name without its ending, such as .tif, .ome.tif or .nii.gz. */
  public static String stem(Path path) {
    Path last = path.toAbsolutePath().normalize().getFileName();
    String name = last == null ? "image" : last.toString();
    boolean slices = Files.isDirectory(path) && !extension(path).equals("zarr");
    return slices ? name : ENDING.matcher(name).replaceFirst("");
  }

  /** The ending in lower case, without its dot; empty if there is none. */
  static String extension(Path path) {
    Matcher ending = ENDING.matcher(String.valueOf(path.getFileName()));
    return ending.find() ? ending.group(1).toLowerCase(Locale.ROOT) : "";
  }

  private static boolean isHidden(Path name) {
    return name != null && name.toString().matches("\\..*[^.].*");
  }
}
