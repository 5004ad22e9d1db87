package org.fuzzyseg.io.raster;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyseg.option.Units;

/** A place in a JSON document. Whatever is missing or of another kind reads as empty. */
public record Json(JsonElement element) {
  public static final Json ABSENT = new Json(JsonNull.INSTANCE);

  /** Reads a file; one that is not there is empty. */
  public static Json read(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return ABSENT;
    }
    try (BinaryFile file = new BinaryFile(path)) {
      return parse(
          new String(file.head(Limits.METADATA), StandardCharsets.UTF_8),
          String.valueOf(path.getFileName()));
    }
  }

  /** Parses a text that messages call by this name. */
  public static Json parse(String text, String name) throws FormatException {
    try {
      return new Json(JsonParser.parseString(text));
    } catch (JsonParseException e) {
      throw FormatException.damaged("its " + name + " is not valid JSON");
    }
  }

  public boolean exists() {
    return !element.isJsonNull();
  }

  public Json get(String key) {
    JsonElement member = element.isJsonObject() ? element.getAsJsonObject().get(key) : null;
    return new Json(member == null ? JsonNull.INSTANCE : member);
  }

  public List<Json> list() {
    return element.isJsonArray()
        ? element.getAsJsonArray().asList().stream().map(Json::new).toList()
        : List.of();
  }

  public Json first() {
    return list().stream().findFirst().orElse(ABSENT);
  }

  public String text() {
    return element.isJsonPrimitive() ? element.getAsString() : "";
  }

  /** The number, or NaN. */
  public double number() {
    return Units.number(text());
  }

  /** A list of whole numbers, with 0 for anything else in it. */
  public long[] integers() {
    return list().stream().mapToLong(item -> (long) item.number()).toArray();
  }
}
