package org.fuzzyseg.io.dicom;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Map;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.option.Units;

/** The values that hold for a file or for one of its frames. A frame inherits what it lacks. */
final class Elements {
  private final Map<Element, byte[]> values = new EnumMap<>(Element.class);
  private final Elements parent;
  private final ByteOrder order;

  /** Starts an empty set; the parent may be null. */
  Elements(Elements parent, ByteOrder order) {
    this.parent = parent;
    this.order = order;
  }

  void put(Element element, byte[] value) {
    values.put(element, value);
  }

  boolean has(Element element) {
    return values.containsKey(element) || (parent != null && parent.has(element));
  }

  ByteBuffer bytes(Element element) {
    byte[] own = values.getOrDefault(element, new byte[0]);
    return own.length > 0 || parent == null
        ? ByteBuffer.wrap(own).order(order)
        : parent.bytes(element);
  }

  String text(Element element) {
    return new String(bytes(element).array(), StandardCharsets.ISO_8859_1).trim();
  }

  /** An unsigned binary number of 16 or 32 bits. */
  int integer(Element element, int otherwise) {
    ByteBuffer value = bytes(element);
    if (value.limit() == Integer.BYTES) {
      return value.getInt();
    }
    return value.limit() < Short.BYTES ? otherwise : value.getChar();
  }

  /** A binary double. */
  double real(Element element, double otherwise) {
    return bytes(element).limit() == Double.BYTES ? bytes(element).getDouble() : otherwise;
  }

  /** One of the decimal numbers in an element, or NaN. */
  double number(Element element, int index) {
    String[] numbers = text(element).split("\\\\", -1);
    return index < numbers.length ? Units.number(numbers[index]) : Double.NaN;
  }

  /** The first decimal number in an element. */
  double numberOr(Element element, double otherwise) {
    double value = number(element, 0);
    return Double.isNaN(value) ? otherwise : value;
  }

  /** Three decimal numbers, with NaN for any that is missing. */
  Xyz triple(Element element, int first) {
    return new Xyz(number(element, first), number(element, first + 1), number(element, first + 2));
  }
}
