package org.fuzzyseg.io.zarr;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Units;

/** A place in a JSON document. Whatever is missing or of another kind reads as empty. */
record Json(JsonElement element) {
  /** Reads a file; one that is not there is empty. */
  static Json read(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return new Json(JsonNull.INSTANCE);
    }
    try (BinaryFile file = new BinaryFile(path)) {
      return new Json(
          JsonParser.parseString(new String(file.head(Limits.METADATA), StandardCharsets.UTF_8)));
    } catch (JsonParseException e) {
      throw FormatException.damaged("its " + path.getFileName() + " is not valid JSON");
    }
  }

  boolean exists() {
    return !element.isJsonNull();
  }

  Json get(String key) {
    JsonElement member = element.isJsonObject() ? element.getAsJsonObject().get(key) : null;
    return new Json(member == null ? JsonNull.INSTANCE : member);
  }

  List<Json> list() {
    return element.isJsonArray()
        ? element.getAsJsonArray().asList().stream().map(Json::new).toList()
        : List.of();
  }

  Json first() {
    return list().stream().findFirst().orElse(new Json(JsonNull.INSTANCE));
  }

  String text() {
    return element.isJsonPrimitive() ? element.getAsString() : "";
  }

  /** The number, or NaN. */
  double number() {
    return Units.number(text());
  }
}
