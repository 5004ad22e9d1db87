package org.fuzzyseg.io.zarr;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.option.Units;

/** The JSON files of an OME-Zarr 0.4 image. */
public final class ZarrMetadata {
  public static final String GROUP = "{\"zarr_format\": 2}\n";

  private static final String VERSION = "0.4";

  private ZarrMetadata() {}

  /** The content of {@code .zarray}, with the compressor's settings given as JSON. */
  public static String array(ZarrArray array, String compressor) {
    JsonObject json = new JsonObject();
    json.addProperty("zarr_format", 2);
    json.add("shape", integers(array.shape().listed(array.axes())));
    json.add("chunks", integers(array.chunk().listed(array.axes())));
    json.addProperty("dtype", array.dtype());
    json.add("compressor", JsonParser.parseString(compressor));
    json.addProperty("fill_value", 0);
    json.addProperty("order", "C");
    json.add("filters", JsonNull.INSTANCE);
    json.addProperty("dimension_separator", array.separator());
    return text(json);
  }

  /**
   * The content of {@code .zattrs}.
   *
   * @param steps for each level, the pixels of full resolution that one of its pixels spans
   * @param lut the colours of a label image; empty for any other
   */
  public static String attributes(
      String axes, List<Dims> steps, StoredGeometry geometry, List<String> layers, int[] lut) {
    JsonArray datasets = new JsonArray();
    for (Dims step : steps) {
      JsonObject dataset = object("path", Integer.toString(datasets.size()));
      dataset.add("coordinateTransformations", ZarrGeometry.transformations(axes, step, geometry));
      datasets.add(dataset);
    }
    JsonArray named = new JsonArray();
    axes.chars().forEach(letter -> named.add(axis((char) letter, geometry.spacing())));
    JsonObject pyramid = object("version", VERSION);
    pyramid.addProperty("name", layers.size() == 1 ? layers.get(0) : "layers");
    pyramid.addProperty("type", "nearest");
    pyramid.add("axes", named);
    pyramid.add("datasets", datasets);
    JsonObject json = new JsonObject();
    json.add("multiscales", listOf(pyramid));
    geometry
        .pose()
        .flatMap(ZarrGeometry::orientation)
        .ifPresent(kept -> json.add(ZarrGeometry.ORIENTATION, kept));
    if (lut.length > 0) {
      json.add("image-label", labelColours(lut));
    } else {
      json.add("omero", channels(layers));
    }
    return text(json);
  }

  private static JsonObject axis(char letter, Spacing spacing) {
    JsonObject axis = object("name", String.valueOf(Character.toLowerCase(letter)));
    axis.addProperty("type", letter == 'T' ? "time" : letter == 'C' ? "channel" : "space");
    if (letter != 'C' && (letter != 'T' || spacing.frameInterval() > 0)) {
      String unit = letter == 'T' ? spacing.timeUnit() : spacing.unit();
      Units.omeName(unit).ifPresent(name -> axis.addProperty("unit", name));
    }
    return axis;
  }

  private static JsonObject labelColours(int[] lut) {
    JsonArray colours = new JsonArray();
    for (int label = 1; label < lut.length; label++) {
      int rgb = lut[label];
      JsonObject colour = new JsonObject();
      colour.addProperty("label-value", label);
      colour.add("rgba", integers(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF, 0xFF));
      colours.add(colour);
    }
    JsonObject labels = object("version", VERSION);
    labels.add("colors", colours);
    return labels;
  }

  /** Names the layers. The window, which viewers demand, suits memberships and masks alike. */
  private static JsonObject channels(List<String> layers) {
    JsonArray channels = new JsonArray();
    for (String layer : layers) {
      JsonObject channel = object("label", layer);
      channel.addProperty("color", "FFFFFF");
      channel.add("window", JsonParser.parseString("{min: 0, max: 1, start: 0, end: 1}"));
      channels.add(channel);
    }
    JsonObject omero = new JsonObject();
    omero.add("channels", channels);
    return omero;
  }

  private static JsonObject object(String key, String value) {
    JsonObject object = new JsonObject();
    object.addProperty(key, value);
    return object;
  }

  private static JsonArray listOf(JsonElement only) {
    JsonArray list = new JsonArray();
    list.add(only);
    return list;
  }

  private static JsonArray integers(int... values) {
    JsonArray list = new JsonArray();
    Arrays.stream(values).forEach(list::add);
    return list;
  }

  private static String text(JsonObject json) {
    return new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(json) + "\n";
  }
}
