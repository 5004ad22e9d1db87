package org.fuzzyseg.render;

import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/** The colour in which each class of one result is drawn, and the classes that are left clear. */
public final class ClassColours {
  /** The palette's colours in order, with no class left clear. */
  public static final ClassColours PLAIN = new ClassColours(Palette.table(), Set.of());

  public static final Option<List<Integer>> COLOURS =
      new Option<>(
          "colours",
          "Class colours",
          new Domain<>(
              Domain.Kind.TEXT,
              "colours with commas, such as ff8000,0072b2",
              List.of(),
              ClassColours::parse),
          "",
          "The colour of each class from the first on, as RRGGBB; the others are chosen to suit the image.");

  public static final Option<List<Amount>> HIDE =
      new Option<>(
          "hide",
          "Hidden classes",
          Domain.listOf(Domain.orWords(Domain.integer(1, 255), Amount.AUTO, "none")),
          Amount.AUTO,
          "The classes that the overlay leaves clear; auto is the background.");

  private final int[] table;
  private final Set<Integer> hidden;

  private ClassColours(int[] table, Set<Integer> hidden) {
    this.table = table;
    this.hidden = hidden;
  }

  /** The colours that suit a result, but for those that {@link #COLOURS} and {@link #HIDE} set. */
  public static ClassColours of(Segmentation result, Options options) {
    int[] table =
        result.source().isRgb() ? StainColours.table(result.classTable()) : Palette.table();
    List<Integer> chosen = options.get(COLOURS);
    for (int label = 1; label <= Math.min(chosen.size(), table.length - 1); label++) {
      table[label] = chosen.get(label - 1);
    }
    Set<Integer> hidden = new TreeSet<>();
    for (Amount entry : options.get(HIDE)) {
      entry.number().ifPresent(label -> hidden.add((int) label));
      if (entry.isAuto()) {
        background(result).ifPresent(hidden::add);
      }
    }
    return new ClassColours(table, hidden);
  }

  /** The colour of a label from 0 to 255, as 0xRRGGBB. */
  public int rgb(int label) {
    return table[label];
  }

  public boolean isShown(int label) {
    return label != 0 && !hidden.contains(label);
  }

  /** The look-up table of a label image: 256 colours as 0xRRGGBB. */
  public int[] table() {
    return table.clone();
  }

  /** A copy of a plane of labels in which the hidden classes are 0. */
  byte[] shown(byte[] labels) {
    byte[] kept = new byte[table.length];
    IntStream.range(0, kept.length)
        .filter(this::isShown)
        .forEach(label -> kept[label] = (byte) label);
    byte[] shown = new byte[labels.length];
    for (int i = 0; i < shown.length; i++) {
      shown[i] = kept[labels[i] & 0xFF];
    }
    return shown;
  }

  /** The colours of an overlay, in which hidden classes and label 0 are transparent. */
  IndexColorModel overlayModel() {
    int[] argb =
        IntStream.range(0, table.length)
            .map(label -> isShown(label) ? 0xFF000000 | table[label] : 0)
            .toArray();
    return new IndexColorModel(8, argb.length, argb, 0, true, -1, DataBuffer.TYPE_BYTE);
  }

  /**
   * The first class if something was sought, or else any that holds most of the middle plane's rim.
   * The edge of a mask counts as rim only for two classes: among more, as in a brain, the outermost
   * is a tissue like the others.
   */
  public static OptionalInt background(Segmentation result) {
    if (result.model().hasSoughtClass()) {
      return OptionalInt.of(1);
    }
    int width = result.extent().width();
    byte[] labels = ResultImages.labelPlane(result, result.extent().depth() / 2, 0);
    boolean maskIsRim = result.classes() == 2;
    int[] counts = new int[256];
    for (int start = 0; start < labels.length; start += width) {
      boolean outerRow = start == 0 || start + width == labels.length;
      for (int i = start; i < start + width; i++) {
        if (outerRow
            || i == start
            || i == start + width - 1
            || (maskIsRim
                && labels[i - 1] * labels[i + 1] * labels[i - width] * labels[i + width] == 0)) {
          counts[labels[i] & 0xFF]++;
        }
      }
    }
    int rim = IntStream.of(counts).skip(1).sum();
    return IntStream.range(1, counts.length).filter(label -> 2 * counts[label] > rim).findAny();
  }

  private static Optional<List<Integer>> parse(String text) {
    if (text.isEmpty()) {
      return Optional.of(List.of());
    }
    List<String> colours = List.of(text.replace("#", "").split("\\s*,\\s*", -1));
    return colours.stream().allMatch(colour -> colour.matches("\\p{XDigit}{6}"))
        ? Optional.of(colours.stream().map(HexFormat::fromHexDigits).toList())
        : Optional.empty();
  }
}
