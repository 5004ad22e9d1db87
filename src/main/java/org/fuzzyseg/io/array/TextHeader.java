package org.fuzzyseg.io.array;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.option.Units;

/**
 * A header of lines with a key and a value, as NRRD and MetaImage have.
 *
 * @param values by their keys, in lower case and without spaces
 * @param end where what follows the header starts
 */
record TextHeader(Path path, Map<String, String> values, long end) {
  private static final int MOST_FIELDS = 1 << 16;

  /** Reads up to the end of the file, or through the first line that passes the test. */
  static TextHeader read(Path path, char separator, Predicate<String> isLast) throws IOException {
    Map<String, String> values = new HashMap<>();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    long end = 0;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
      while (end < Limits.METADATA && values.size() < MOST_FIELDS) {
        int letter = in.read();
        end += letter < 0 ? 0 : 1;
        if (letter >= 0 && letter != '\n') {
          bytes.write(letter);
          continue;
        }
        String line = bytes.toString(StandardCharsets.UTF_8).strip();
        bytes.reset();
        int split = line.indexOf(separator);
        if (split > 0 && !line.startsWith(":=", split)) { // that is how NRRD marks a remark
          values.put(folded(line.substring(0, split)), line.substring(split + 1).strip());
        }
        if (letter < 0 || isLast.test(line)) {
          return new TextHeader(path, values, end);
        }
      }
    }
    throw FormatException.damaged("its header does not end");
  }

  /** The value of the first of the keys that is there; empty if none is. */
  String text(String... keys) {
    return Stream.of(keys)
        .map(key -> values.get(folded(key)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
  }

  List<String> words(String... keys) {
    String text = text(keys);
    return text.isEmpty() ? List.of() : List.of(text.split("\\s+", MOST_FIELDS));
  }

  /** So many numbers, with NaN for each that is missing. */
  double[] numbers(int count, String... keys) {
    List<String> words = words(keys);
    return IntStream.range(0, count)
        .mapToDouble(i -> i < words.size() ? Units.number(words.get(i)) : Double.NaN)
        .toArray();
  }

  /** A whole number, which is 0 if it is left out. */
  long integer(String key) throws FormatException {
    if (!text(key).matches("(-?\\d{1,15})?")) {
      throw FormatException.damaged("its header gives no whole number as its " + key);
    }
    return text(key).isEmpty() ? 0 : Long.parseLong(text(key));
  }

  /** The lengths of the axes, whose number is under another key. */
  long[] sizes(String key, String countKey) throws FormatException {
    int count = words(key).size();
    if (count == 0 || count != integer(countKey)) {
      throw FormatException.damaged("its header does not give the length of each axis");
    }
    if (count > Dims.AXES) {
      throw FormatException.unsupported("more than five dimensions");
    }
    return Arrays.stream(numbers(count, key)).mapToLong(size -> (long) size).toArray();
  }

  /** The file of pixels that the header names. */
  Path detached(String name) throws FormatException {
    if (name.matches("LIST\\b.*|.*%\\d*d.*\\s\\d+")) {
      throw FormatException.unsupported("pixels in several files", "save the image as one file");
    }
    try {
      Path file = path.resolveSibling(name);
      if (Files.isRegularFile(file)) {
        return file;
      }
    } catch (InvalidPathException e) {
      throw FormatException.damaged("its header gives no valid name for the file of pixels");
    }
    throw FormatException.refused(
        "Its pixels are in the file '" + name + "', which is missing. Put that beside the header.");
  }

  private static String folded(String key) {
    return key.replace(" ", "").strip().toLowerCase(Locale.ROOT);
  }
}
