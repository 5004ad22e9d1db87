package org.fuzzyseg.output.report;

import java.math.BigDecimal;
import java.math.MathContext;

/** Values as they are written in a page. */
final class Html {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private Html() {}

  /** Text that stays text, between tags and in an attribute. */
  static String text(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  static String element(String tag, String text) {
    return "<" + tag + ">" + text(text) + "</" + tag + ">";
  }

  static String number(double value) {
    return new BigDecimal(value, THREE_DIGITS).stripTrailingZeros().toPlainString();
  }

  static String percent(double fraction) {
    return number(100 * fraction) + "%";
  }

  static String unit(String unit) {
    return text(unit.replace("^2", "²").replace("^3", "³"));
  }

  /** Such as "1 image" and "3 images". */
  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
