package org.fuzzyseg.io.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.UsageException;

/** Turns the bytes of a text file into text. */
final class TextDecoder {
  private static final String BYTE_ORDER_MARK = "\ufeff";
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

  /** The first bytes of zip archives, such as .xlsx and .ods, and of .xls workbooks. */
  private static final List<String> WORKBOOKS = List.of("PK\3\4", "\320\317\21\340");

  private static final int SNIFFED = 4096;

  private TextDecoder() {}

  static String decode(byte[] bytes, String encoding, Consumer<String> notes) {
    if (WORKBOOKS.stream().anyMatch(magic -> startsWith(bytes, magic.getBytes(ISO_8859_1)))) {
      throw new FuzzySegException(
          "This is a workbook or an archive, not text. Save the sheet as CSV.");
    }
    Charset charset =
        encoding.equalsIgnoreCase(Amount.AUTO) ? detect(bytes, notes) : named(encoding);
    String text = new String(bytes, charset);
    long controls =
        text.chars().limit(SNIFFED).filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    if (controls > 2 + Math.min(text.length(), SNIFFED) / 20) {
      throw new FuzzySegException("This is not a text file. Save the table as CSV.");
    }
    return text.replace(BYTE_ORDER_MARK, "").replace("\0", "");
  }

  private static Charset detect(byte[] bytes, Consumer<String> notes) {
    for (Charset charset : MARKED) {
      if (startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset))) {
        return charset;
      }
    }
    if (isMostlyZero(bytes, 0) != isMostlyZero(bytes, 1)) {
      return isMostlyZero(bytes, 0) ? UTF_16BE : UTF_16LE;
    }
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return UTF_8;
    } catch (CharacterCodingException e) {
      notes.accept(
          "The file is not UTF-8 and was read as windows-1252. If letters look wrong, name its"
              + " character set with the option encoding.");
      return Charset.forName("windows-1252");
    }
  }

  /** In UTF-16 every other byte of digits and separators is zero. */
  private static boolean isMostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, SNIFFED) / 2;
    return 2 * IntStream.range(0, pairs).filter(i -> bytes[2 * i + parity] == 0).count() > pairs;
  }

  private static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "There is no encoding '"
              + name
              + "'. Give a name such as utf-8, windows-1251 or shift_jis.");
    }
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }
}
