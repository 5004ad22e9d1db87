package org.fuzzyseg.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Tells in what an image is unlike the others of its run. */
final class Oddities {
  /** Fewer images do not show what is usual. */
  private static final int FEWEST_IMAGES = 4;

  /** A robust z-score of 3.5, in median absolute deviations. */
  private static final double DEVIATIONS = 3.5 / 0.6745;

  /** Among very like images, a difference must also be one that matters. */
  private static final double LEAST_RATIO = 1.5;

  /** The usual values of a positive quantity. */
  private record Usual(double median, double greatestRatio) {
    static Usual of(List<ImageFacts> images, ToDoubleFunction<ImageFacts> quantity) {
      double[] values = images.stream().mapToDouble(quantity).filter(value -> value > 0).toArray();
      if (values.length < FEWEST_IMAGES) {
        return new Usual(1, Double.POSITIVE_INFINITY);
      }
      double median = new Median().evaluate(values);
      double spread =
          new Median()
              .evaluate(
                  Arrays.stream(values).map(value -> Math.abs(Math.log(value / median))).toArray());
      return new Usual(median, Math.max(LEAST_RATIO, Math.exp(DEVIATIONS * spread)));
    }

    Optional<String> remark(double value, String less, String more, DoubleFunction<String> form) {
      return Math.max(value / median, median / value) <= greatestRatio
          ? Optional.empty()
          : Optional.of(
              (value < median ? less : more)
                  + " than usual: "
                  + form.apply(value)
                  + " against "
                  + form.apply(median)
                  + ".");
    }
  }

  private final Usual count;
  private final Usual cover;
  private final Map<String, Usual> sizeByUnit = new HashMap<>();
  private final Optional<Integer> usualClasses;
  private final Optional<String> usualUnit;

  Oddities(List<ImageFacts> images) {
    count = Usual.of(images, image -> (double) image.objects());
    cover = Usual.of(images, ImageFacts::cover);
    images.stream()
        .collect(Collectors.groupingBy(image -> image.sizes().unit()))
        .forEach(
            (unit, alike) ->
                sizeByUnit.put(unit, Usual.of(alike, image -> image.sizes().median())));
    usualClasses = majority(images.stream().map(image -> image.classes().size()).toList());
    usualUnit = majority(images.stream().map(image -> image.sizes().unit()).toList());
  }

  /** Sentences about one of the images; none if it is like the rest. */
  List<String> of(ImageFacts image) {
    List<String> remarks = new ArrayList<>();
    if (image.objects() == 0) {
      remarks.add("No objects were found.");
    } else {
      count
          .remark(
              (double) image.objects(),
              "Fewer objects",
              "More objects",
              value -> Long.toString(Math.round(value)))
          .ifPresent(remarks::add);
      sizeByUnit
          .get(image.sizes().unit())
          .remark(image.sizes().median(), "Smaller objects", "Larger objects", Html::number)
          .ifPresent(remarks::add);
      cover
          .remark(image.cover(), "Less is covered", "More is covered", Html::percent)
          .ifPresent(remarks::add);
    }
    usualClasses
        .filter(usual -> usual != image.classes().size())
        .ifPresent(
            usual ->
                remarks.add(
                    "Most images have "
                        + usual
                        + " classes; this has "
                        + image.classes().size()
                        + "."));
    usualUnit
        .filter(usual -> !usual.equals(image.sizes().unit()))
        .ifPresent(
            usual ->
                remarks.add(
                    "Most images have sizes in "
                        + usual
                        + "; this in "
                        + image.sizes().unit()
                        + "."));
    return remarks;
  }

  private static <T> Optional<T> majority(List<T> values) {
    return values.stream()
        .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(entry -> 2 * entry.getValue() > values.size())
        .map(Map.Entry::getKey)
        .findAny();
  }
}
