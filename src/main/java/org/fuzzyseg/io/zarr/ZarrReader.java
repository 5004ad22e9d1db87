package org.fuzzyseg.io.zarr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Json;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.SampleLayout;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;

/** Reads the full resolution of an OME-Zarr image, or a bare Zarr array. */
public final class ZarrReader {
  private static final String USUAL_AXES = "TCZYX";

  private ZarrReader() {}

  /** Reads one series, counted from 1: an image of a converted file, or a field of a plate. */
  public static StoredImage read(Path folder, int series) throws IOException {
    if (description(folder).get("shape").exists()
        || Files.exists(folder.resolve(ZarrArray.METADATA))) {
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
    Json attributes = attributes(folder);
    Json pyramid = attributes.get("multiscales").first();
    List<Json> named = pyramid.get("axes").list();
    String axes = named.isEmpty() ? USUAL_AXES : letters(named);
    return StoredImage.of(array(inside(folder, pyramid.get("datasets").first()), axes))
        .with(ZarrGeometry.read(attributes, axes));
  }

  private static StoredImage bare(Path folder) throws IOException {
    Json description = description(folder);
    List<Json> named = description.get("dimension_names").list();
    if (!named.stream().anyMatch(name -> name.text().equalsIgnoreCase("x"))) {
      named = attributes(folder).get("_ARRAY_DIMENSIONS").list();
    }
    int count = description.get("shape").list().size();
    if (count > Dims.AXES) {
      throw FormatException.unsupported("more than five dimensions");
    }
    String axes = named.isEmpty() ? USUAL_AXES.substring(Dims.AXES - count) : letters(named);
    return StoredImage.of(array(folder, axes))
        .with(
            StoredGeometry.NONE.withGuessedAxes(
                named.isEmpty() ? SampleLayout.reversed(axes) : ""));
  }

  private static Raster array(Path folder, String axes) throws IOException {
    return isVersion3(folder)
        ? new Zarr3Array(folder, axes).raster()
        : ZarrArray.read(folder, axes).raster();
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

  private static boolean isVersion3(Path folder) {
    return Files.exists(folder.resolve(Zarr3Array.METADATA));
  }

  private static Json description(Path folder) throws IOException {
    return Json.read(folder.resolve(isVersion3(folder) ? Zarr3Array.METADATA : ZarrArray.METADATA));
  }

  /** Version 0.5 of OME-Zarr moved its own under one key. */
  private static Json attributes(Path folder) throws IOException {
    Json all =
        isVersion3(folder)
            ? description(folder).get("attributes")
            : Json.read(folder.resolve(".zattrs"));
    return all.get("ome").exists() ? all.get("ome") : all;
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
