package org.fuzzyseg.imagej;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;

/** The answers to a round of questions as an option, so that a recorded macro repeats it. */
final class Answers {
  private static final String PLACE = "(\\d{1,9})/(\\d{1,9})/(\\d{1,9})/(\\d{1,9})";
  private static final Pattern PAIR = Pattern.compile(PLACE + ":(same|different):" + PLACE);

  static final Option<List<PixelPair>> OPTION =
      new Option<>(
          "answers",
          "Answers",
          Domain.listOf(
              new Domain<>(
                  Domain.Kind.TEXT,
                  "like x/y/slice/frame:same:x/y/slice/frame, or with different in place of same",
                  List.of(),
                  Answers::parse)),
          "",
          "Pairs of places, with x and y counted from 0 and slices and frames from 1.");

  private Answers() {}

  static String format(List<PixelPair> pairs) {
    return pairs.stream()
        .map(
            pair ->
                format(pair.first())
                    + (pair.sameClass() ? ":same:" : ":different:")
                    + format(pair.second()))
        .collect(Collectors.joining(","));
  }

  private static String format(Place place) {
    return place.x() + "/" + place.y() + "/" + (place.slice() + 1) + "/" + (place.frame() + 1);
  }

  private static Optional<PixelPair> parse(String text) {
    Matcher parts = PAIR.matcher(text);
    return parts.matches()
        ? Optional.of(
            new PixelPair(place(parts, 1), place(parts, 6), parts.group(5).equals("same")))
        : Optional.empty();
  }

  private static Place place(Matcher parts, int firstGroup) {
    IntUnaryOperator number = i -> Integer.parseInt(parts.group(firstGroup + i));
    return new Place(
        number.applyAsInt(0),
        number.applyAsInt(1),
        number.applyAsInt(2) - 1,
        number.applyAsInt(3) - 1);
  }
}
