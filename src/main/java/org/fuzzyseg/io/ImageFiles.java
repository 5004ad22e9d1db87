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
          "ppm", "pnm", "dcm", "dicom", "ima", "nii", "nii.gz");

  private static final Pattern ENDING =
      Pattern.compile("(?i)(?<=.)(?:\\.ome)?\\.(nii\\.gz|[a-z][a-z0-9]{0,4})$");

  private ImageFiles() {}

  /** Opens a file, an OME-Zarr folder, or the slices in any other folder as one volume. */
  public static ImageFile open(Path path) {
    return open(path, 0);
  }

  /** Opens one series, counted from 1. The number 0 means the first that the file itself holds. */
  public static ImageFile open(Path path, int series) {
    if (Files.isDirectory(path) && !isImage(path)) {
      return openSlices(path, list(path));
    }
    return new ImageFile(path, ImageErrors.reading(path, () -> Formats.read(path, series, false)));
  }

  /** Opens files of a folder as the slices of one volume, in the given order. */
  public static ImageFile openSlices(Path folder, List<Path> slices) {
    return new ImageFile(folder, ImageErrors.reading(folder, () -> SliceFolder.read(slices)));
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
    return EXTENSIONS.contains(extension)
        || BioFormats.EXTENSIONS.contains(extension)
        || (extension.isEmpty() && !name.toString().equals("DICOMDIR") && Formats.isDicom(path));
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
