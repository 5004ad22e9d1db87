package org.fuzzyseg.io;

import java.math.BigInteger;
import java.util.Comparator;

/** Compares runs of digits as numbers, and letters without regard to case. */
final class NaturalOrder implements Comparator<String> {
  @Override
  public int compare(String first, String second) {
    int i = 0;
    int j = 0;
    while (i < first.length() && j < second.length()) {
      int endI = endOfDigits(first, i);
      int endJ = endOfDigits(second, j);
      boolean numbers = endI > i && endJ > j;
      int order =
          numbers
              ? new BigInteger(first.substring(i, endI))
                  .compareTo(new BigInteger(second.substring(j, endJ)))
              : Character.toLowerCase(first.charAt(i)) - Character.toLowerCase(second.charAt(j));
      if (order != 0) {
        return order;
      }
      i = numbers ? endI : i + 1;
      j = numbers ? endJ : j + 1;
    }
    int longer = Boolean.compare(i < first.length(), j < second.length());
    return longer != 0 ? longer : first.compareTo(second);
  }

  private static int endOfDigits(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
