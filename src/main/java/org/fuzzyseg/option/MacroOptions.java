package org.fuzzyseg.option;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyseg.run.UsageException;

/**
 * Reads and writes the options of a macro's {@code run} call, such as {@code classes=3 model=[my
 * model.json] overwrite}. ImageJ's own parser matches keys by substring and ignores unknown ones.
 */
public final class MacroOptions {
  private static final Pattern KEY = Pattern.compile("\\s*([^\\s=]+)(=?)");

  private final String text;
  private int position;

  private MacroOptions(String text) {
    this.text = text.strip();
  }

  /** A key without a value reads as {@code true}, as ImageJ records a ticked box. */
  public static Options parse(String text) {
    return new MacroOptions(text).readAll();
  }

  /** Text that {@link #parse} reads back to the same options. */
  public static String format(Options options) {
    return options.given().entrySet().stream()
        .map(entry -> entry.getKey() + "=" + quoted(entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  /** Rewrites the flags in a message, such as {@code --classes 3}, as a macro spells them. */
  public static String respell(String message) {
    return message
        .replace("The command 'fuzzyseg methods' lists", "The dialog's list of methods has")
        .replaceAll("(?<!\\S)--([a-z][a-z0-9-]*) (?!--)(?=\\S)", "$1=")
        .replaceAll("(?<!\\S)--([a-z][a-z0-9-]*)", "the option $1");
  }

  private static String quoted(String value) {
    if (value.matches("[^\\s\\['][^\\s]*")) {
      return value;
    }
    String bracketed = "[" + value + "]";
    return balancedEnd(bracketed, 0) == bracketed.length() - 1 && isBalanced(value)
        ? bracketed
        : "'" + value.replace("'", "''") + "'";
  }

  private static boolean isBalanced(String value) {
    return value.replace("[", "").length() == value.replace("]", "").length();
  }

  private Options readAll() {
    Map<String, String> given = new TreeMap<>();
    Matcher matcher = KEY.matcher(text);
    while (position < text.length()) {
      if (!matcher.region(position, text.length()).lookingAt()) {
        throw new UsageException(
            "Cannot read the options from '"
                + text.substring(position).strip()
                + "' on. Write key=value, with no space around the = sign.");
      }
      position = matcher.end();
      String key = matcher.group(1).toLowerCase(Locale.ROOT);
      String value = matcher.group(2).isEmpty() ? "true" : decoded(readValue(key));
      if (given.put(key, value) != null) {
        throw new UsageException("Option " + key + " is given twice. Keep one.");
      }
    }
    return Options.of(given);
  }

  private String readValue(String key) {
    int start = position;
    boolean bracketed = text.startsWith("[", start);
    if (!bracketed && !text.startsWith("'", start)) {
      while (!endsWord(text, position)) {
        position++;
      }
      return text.substring(start, position);
    }
    int end = bracketed ? closingBracket(start) : closingQuote(start);
    if (end < 0) {
      throw new UsageException(
          "The value of " + key + " lacks its closing " + (bracketed ? "]" : "'") + ".");
    }
    position = end + 1;
    String value = text.substring(start + 1, end);
    return bracketed ? value : value.replace("''", "'");
  }

  /** A file name may hold a lone [, so failing a match, the first ] that ends a word serves. */
  private int closingBracket(int open) {
    int balanced = balancedEnd(text, open);
    return balanced >= 0
        ? balanced
        : IntStream.range(open, text.length())
            .filter(i -> text.charAt(i) == ']' && endsWord(text, i + 1))
            .findFirst()
            .orElse(-1);
  }

  private static int balancedEnd(String text, int open) {
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      if (text.charAt(i) == '[') {
        depth++;
      } else if (text.charAt(i) == ']' && --depth <= 0 && endsWord(text, i + 1)) {
        return i;
      }
    }
    return -1;
  }

  /** Within quotes, a doubled quote stands for one. */
  private int closingQuote(int open) {
    int quote = text.indexOf('\'', open + 1);
    while (quote >= 0 && !endsWord(text, quote + 1)) {
      quote = text.indexOf('\'', quote + (text.startsWith("''", quote) ? 2 : 1));
    }
    return quote;
  }

  private static boolean endsWord(String text, int index) {
    return index == text.length() || Character.isWhitespace(text.charAt(index));
  }

  /**
   * ImageJ reads macro files as Latin-1, though editors save UTF-8. Real Latin-1 text with accents
   * is next to never valid UTF-8, so a value that is has been misread, and is mended here.
   */
  private static String decoded(String value) {
    if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(value)) {
      return value;
    }
    try {
      ByteBuffer bytes = ByteBuffer.wrap(value.getBytes(StandardCharsets.ISO_8859_1));
      return StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
    } catch (CharacterCodingException e) {
      return value;
    }
  }
}
