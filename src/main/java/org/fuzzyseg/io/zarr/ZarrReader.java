package org.fuzzyseg.io.zarr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.io.raster.Units;

/** Reads the full resolution of an OME-Zarr image, or a bare Zarr array. */
public final class ZarrReader {
  private static final String USUAL_AXES = "TCZYX";

  private ZarrReader() {}

  /** Reads one series, counted from 1: an image of a converted file, or a field of a plate. */
  public static StoredImage read(Path folder, int series) throws IOException {
    if (Files.exists(folder.resolve("zarr.json"))) {
      throw FormatException.refused(
          "This is Zarr 3 (OME-Zarr 0.5), which cannot be read. Convert it to OME-Zarr 0.4.");
    }
    if (Files.exists(folder.resolve(ZarrArray.METADATA))) {
      StoredImage.requireSeries(series, 1);
      return bare(folder);
    }
    List<Path> images = images(folder);
    if (images.isEmpty()) {
      throw FormatException.refused(
          "The folder holds no finished OME-Zarr image. Complete the run that writes it, or give"
              + " the folder of an image or array inside it.");
    }
    StoredImage.requireSeries(series, images.size());
    Path image = images.get(series - 1);
    return multiscale(image).asSeries(series, images.size(), folder.relativize(image).toString());
  }

  private static List<Path> images(Path folder) throws IOException {
    Json attributes = attributes(folder);
    if (attributes.get("multiscales").exists()) {
      return List.of(folder);
    }
    List<Path> images = new ArrayList<>();
    List<Path> wells = new ArrayList<>(List.of(folder));
    for (Json well : attributes.get("plate").get("wells").list()) {
      wells.add(inside(folder, well));
    }
    for (Path well : wells) {
      for (Json field : attributes(well).get("well").get("images").list()) {
        images.add(inside(well, field));
      }
    }
    for (int i = 0;
        images.size() == i && attributes(folder.resolve("" + i)).get("multiscales").exists();
        i++) {
      images.add(folder.resolve("" + i));
    }
    return images;
  }

  private static StoredImage multiscale(Path folder) throws IOException {
    Json pyramid = attributes(folder).get("multiscales").first();
    Json finest = pyramid.get("datasets").first();
    List<Json> named = pyramid.get("axes").list();
    String axes = named.isEmpty() ? USUAL_AXES : letters(named);
    double[] scales = new double[Dims.AXES];
    String[] units = {"", "", "", "", ""};
    for (int i = 0; i < named.size(); i++) {
      int axis = ZarrArray.order(axes)[i];
      scales[axis] = scale(finest, i) * scale(pyramid, i);
      units[axis] = named.get(i).get("unit").text();
    }
    Spacing spacing =
        Units.spacing(
            scales[0],
            Units.convert(scales[1], units[1], units[0]),
            Units.convert(scales[3], units[3], units[0]),
            units[0],
            units[4].isEmpty() ? 0 : scales[4],
            units[4].isEmpty() ? "sec" : units[4]);
    return StoredImage.of(ZarrArray.read(inside(folder, finest), axes).raster())
        .withSpacing(spacing);
  }

  private static StoredImage bare(Path folder) throws IOException {
    List<Json> named = attributes(folder).get("_ARRAY_DIMENSIONS").list();
    int count = Json.read(folder.resolve(ZarrArray.METADATA)).get("shape").list().size();
    if (count > Dims.AXES) {
      throw FormatException.unsupported("more than five dimensions");
    }
    String axes = named.isEmpty() ? USUAL_AXES.substring(Dims.AXES - count) : letters(named);
    StoredImage image = StoredImage.of(ZarrArray.read(folder, axes).raster());
    return named.isEmpty() && count > 2
        ? image.noting("The array does not name its axes; they are taken as " + axes + ".")
        : image;
  }

  /** Axes are known by their type, else by their name, and those of space else by their order. */
  private static String letters(List<Json> axes) throws FormatException {
    StringBuilder letters = new StringBuilder();
    int space = 0;
    for (int i = axes.size() - 1; i >= 0; i--) {
      Json axis = axes.get(i);
      String name = (axis.text() + axis.get("name").text()).toUpperCase(Locale.ROOT);
      String type = axis.get("type").text();
      if (type.equals("space") && !name.matches("[XYZ]") && space < 3) {
        name = "XYZ".substring(space, space + 1);
      }
      space += type.equals("space") ? 1 : 0;
      String letter = type.equals("time") ? "T" : name.matches("[XYZT]") ? name : "C";
      if (letters.indexOf(letter) >= 0) {
        throw FormatException.unsupported("axes other than time, channel and three of space");
      }
      letters.insert(0, letter);
    }
    return letters.toString();
  }

  private static double scale(Json owner, int axis) {
    double product = 1;
    for (Json step : owner.get("coordinateTransformations").list()) {
      List<Json> scales = step.get("scale").list();
      product *= axis < scales.size() ? scales.get(axis).number() : 1;
    }
    return product;
  }

  private static Json attributes(Path folder) throws IOException {
    return Json.read(folder.resolve(".zattrs"));
  }

  /** The folder that an entry's path names. Metadata may not point out of the image. */
  private static Path inside(Path folder, Json entry) throws FormatException {
    String path = entry.get("path").text();
    if (!path.matches("\\w[\\w./ -]*") || path.contains("..")) {
      throw FormatException.damaged("its metadata give '" + path + "' as the path of its pixels");
    }
    return folder.resolve(path);
  }
}
