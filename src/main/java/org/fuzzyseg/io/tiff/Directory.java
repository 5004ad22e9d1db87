package org.fuzzyseg.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.FormatException;

/** One image file directory of an open TIFF: the fields that describe a page. */
final class Directory {
  private static final int CLASSIC = 42;
  private static final int MOST_FIELDS = 4096;

  private final BinaryFile file;
  private final ByteOrder order;

  /** The bytes in an offset: 4, or 8 in BigTIFF. */
  private final int word;

  private final Map<Integer, Field> fields = new HashMap<>();
  private final long start;
  private final ByteBuffer table;
  private final long next;

  private Directory(BinaryFile file, ByteOrder order, int word, long offset) throws IOException {
    this.file = file;
    this.order = order;
    this.word = word;
    int countSize = word == Long.BYTES ? Long.BYTES : Short.BYTES;
    long count = Field.unsigned(file.read(offset, countSize, order), countSize);
    if (count < 1 || count > MOST_FIELDS) {
      throw FormatException.damaged("a page claims " + count + " fields");
    }
    start = offset + countSize;
    table = file.read(start, count * (4 + 2 * word) + word, order);
    for (int i = 0; i < count; i++) {
      int code = table.getChar();
      int type = table.getChar();
      long values = Field.unsigned(table, word);
      long here = start + table.position();
      long pointer = Field.unsigned(table, word);
      boolean inline = (double) values * Field.size(type) <= word;
      if (values > 0) {
        fields.putIfAbsent(code, new Field(type, values, inline ? here : pointer, order));
      }
    }
    next = Field.unsigned(table, word);
  }

  static Directory first(BinaryFile file) throws IOException {
    ByteOrder order = file.read(0, 1)[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    int word = file.read(2, 2, order).getChar() == CLASSIC ? Integer.BYTES : Long.BYTES;
    return new Directory(file, order, word, Field.unsigned(file.read(word, word, order), word));
  }

  boolean isLast() {
    return next == 0;
  }

  /** Where the next directory lies. */
  long nextOffset() {
    return next;
  }

  Directory next() throws IOException {
    return new Directory(file, order, word, next);
  }

  BinaryFile file() {
    return file;
  }

  ByteOrder order() {
    return order;
  }

  Optional<Field> field(Tag tag) {
    return Optional.ofNullable(fields.get(tag.code()));
  }

  boolean has(Tag tag) {
    return fields.containsKey(tag.code());
  }

  /** The first value of a field. */
  long integer(Tag tag, long otherwise) throws IOException {
    Field field = fields.get(tag.code());
    if (field == null) {
      return otherwise;
    }
    long inTable = field.offset() - start;
    return inTable >= 0 && inTable <= table.limit() - Long.BYTES
        ? Field.unsigned(table.position((int) inTable), Field.size(field.type()))
        : field.integers(file, 0, 1)[0];
  }

  /** The values of a field, up to so many; none if it is absent. */
  long[] integers(Tag tag, int most) throws IOException {
    Field field = fields.get(tag.code());
    return field == null
        ? new long[0]
        : field.integers(file, 0, (int) Math.min(most, field.count()));
  }

  /** The first value of a field of rationals or doubles, or NaN. */
  double ratio(Tag tag) throws IOException {
    return ratio(tag, 0, Double.NaN);
  }

  /** One value of such a field. */
  double ratio(Tag tag, int index, double otherwise) throws IOException {
    Field field = fields.get(tag.code());
    if (field == null
        || index >= field.count()
        || (field.type() != Field.RATIONAL && field.type() != Field.DOUBLE)) {
      return otherwise;
    }
    ByteBuffer parts = file.read(field.offset() + (long) index * Long.BYTES, Long.BYTES, order);
    return field.type() == Field.DOUBLE
        ? parts.getDouble()
        : (double) Field.unsigned(parts, 4) / Field.unsigned(parts, 4);
  }

  /** Text up to its first NUL: UTF-8 if it is valid as that, else Latin-1. */
  String text(Tag tag) throws IOException {
    Field field = fields.get(tag.code());
    byte[] bytes = field == null ? new byte[0] : field.bytes(file);
    int length = 0;
    while (length < bytes.length && bytes[length] != 0) {
      length++;
    }
    String text = new String(bytes, 0, length, StandardCharsets.UTF_8);
    return text.indexOf(0xFFFD) < 0
        ? text
        : new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
  }
}
