package org.fuzzyseg.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** Encodes one little-endian image file directory, followed by its longer values. */
final class DirectoryBuilder {
  private record Entry(int type, int count, byte[] values) {}

  private final Map<Tag, Entry> entries = new EnumMap<>(Tag.class);
  private final boolean big;
  private final int word;

  DirectoryBuilder(boolean big) {
    this.big = big;
    this.word = big ? Long.BYTES : Integer.BYTES;
  }

  static byte[] fileHeader(boolean big, long firstDirectory) {
    ByteBuffer header =
        ByteBuffer.allocate(big ? 16 : 8)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put((byte) 'I')
            .put((byte) 'I');
    return big
        ? header.putShort((short) 43).putInt(Long.BYTES).putLong(firstDirectory).array()
        : header.putShort((short) 42).putInt((int) firstDirectory).array();
  }

  DirectoryBuilder shorts(Tag tag, long... values) {
    return add(tag, Field.SHORT, values);
  }

  DirectoryBuilder longs(Tag tag, long... values) {
    return add(tag, Field.LONG, values);
  }

  DirectoryBuilder offsets(Tag tag, long[] values) {
    return add(tag, big ? Field.LONG8 : Field.LONG, values);
  }

  DirectoryBuilder bytes(Tag tag, int type, byte[] values) {
    entries.put(tag, new Entry(type, values.length, values));
    return this;
  }

  /** Adds the closest ratio of 32-bit numbers, found as a continued fraction. */
  DirectoryBuilder ratio(Tag tag, double value) {
    double largest = 0xFFFFFFFFL;
    double rest = Math.max(1.0 / largest, Math.min(largest, value));
    long[] numerators = {0, 1};
    long[] denominators = {1, 0};
    while (Math.floor(rest) * Math.max(numerators[1], denominators[1])
            + Math.max(numerators[0], denominators[0])
        <= largest) {
      long term = (long) rest;
      numerators = new long[] {numerators[1], term * numerators[1] + numerators[0]};
      denominators = new long[] {denominators[1], term * denominators[1] + denominators[0]};
      rest = 1 / (rest - term);
    }
    return add(tag, Field.RATIONAL, numerators[1] | (denominators[1] << Integer.SIZE));
  }

  /** The bytes to write at this position. Unless it is the last, the next one follows directly. */
  byte[] encode(long position, boolean last) {
    int tableLength = (big ? Long.BYTES : Short.BYTES) + entries.size() * (4 + 2 * word) + word;
    int length = tableLength;
    for (Entry entry : entries.values()) {
      length += outside(entry);
    }
    ByteBuffer out = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    put(out, entries.size(), big ? Long.BYTES : Short.BYTES);
    int free = tableLength;
    for (Map.Entry<Tag, Entry> field : entries.entrySet()) {
      Entry entry = field.getValue();
      out.putShort((short) field.getKey().code()).putShort((short) entry.type);
      put(out, entry.count, word);
      if (outside(entry) == 0) {
        out.put(Arrays.copyOf(entry.values, word));
      } else {
        put(out, position + free, word);
        out.put(free, entry.values);
        free += outside(entry);
      }
    }
    put(out, last ? 0 : position + length, word);
    return out.array();
  }

  /** The room that values take after the table, where each must start on an even byte. */
  private int outside(Entry entry) {
    return entry.values.length <= word ? 0 : (entry.values.length + 1) & ~1;
  }

  private DirectoryBuilder add(Tag tag, int type, long... values) {
    ByteBuffer bytes =
        ByteBuffer.allocate(values.length * Field.size(type)).order(ByteOrder.LITTLE_ENDIAN);
    for (long value : values) {
      put(bytes, value, Field.size(type));
    }
    entries.put(tag, new Entry(type, values.length, bytes.array()));
    return this;
  }

  private static void put(ByteBuffer out, long value, int bytes) {
    for (int i = 0; i < bytes; i++) {
      out.put((byte) (value >> (Byte.SIZE * i)));
    }
  }
}
