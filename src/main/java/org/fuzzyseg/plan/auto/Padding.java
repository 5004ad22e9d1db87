package org.fuzzyseg.plan.auto;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.prepare.NoData;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.prepare.Sorted;
import org.fuzzyseg.prepare.Survey;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * A flat area that may be padding: it has one value, and frames a picture that is in one piece and
 * is not flat itself. A background that was clipped to 0 frames many pieces.
 *
 * @param rest the share of the pixels that are not padding
 */
record Padding(NoData entry, double rest) {

  private static final double LEAST_REST = 0.1;
  private static final double LEAST_STEP = 0.15;

  /** The squared outline of the picture over its area: 10 for a disc, and 16 for a square. */
  private static final double MOST_RAGGED = 28;

  /** The counts of pixels from which the shape of a flat area follows. */
  private static final class Counts {
    long flat;
    long outline;
    long lonely;
    long onFrame;

    /** How far the other pixels lie from the flat value: all of them, and those that touch it. */
    final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();

    final DoubleSummaryStatistics steps = new DoubleSummaryStatistics();

    /** Padding ends with a step, where a saturated background fades out. */
    boolean isFrame() {
      return onFrame > 0 && steps.getAverage() > LEAST_STEP * heights.getAverage();
    }
  }

  /** Whether the rest is most of the image, and so the picture and no object in it. */
  boolean framesMost() {
    return rest > 0.5;
  }

  /** The commonest flat value of an excerpt, if it looks like padding in the sample. */
  static Optional<Padding> find(PreparedSample sample, Excerpt excerpt) {
    Survey survey = Survey.of(List.of(excerpt.places().typical(excerpt.tiles())), 0);
    Map<Double, Long> flats =
        Arrays.stream(survey.windows(0))
            .filter(window -> Arrays.stream(window).allMatch(value -> value == window[0]))
            .collect(
                Collectors.groupingBy(window -> window[0], TreeMap::new, Collectors.counting()));
    long allFlat = flats.values().stream().mapToLong(Long::longValue).sum();
    return flats.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .filter(most -> most.getValue() > Sorted.RARE * survey.size())
        .filter(most -> 2 * (allFlat - most.getValue()) < survey.size() - most.getValue())
        .flatMap(most -> shaped(sample, most.getKey().floatValue()));
  }

  private static Optional<Padding> shaped(PreparedSample sample, float value) {
    Counts counts = new Counts();
    List<FeatureStack> stacks = sample.stacks();
    for (int s = 0; s < stacks.size(); s++) {
      int planes = stacks.get(s).extent().planes();
      for (int plane = planes / 16; plane < planes; plane += 1 + planes / 8) {
        count(stacks.get(s), plane, sample.images().get(s).origin(), value, counts);
      }
    }
    double others = counts.heights.getCount();
    double all = counts.flat + others;
    double area = sample.origins().get(0).whole().area();
    double ragged = (double) counts.outline * counts.outline / others * area / all;
    // If real pixels have the value too, only its flat patches go.
    NoData.Kind kind = counts.lonely > 0 ? NoData.Kind.FLAT : NoData.Kind.VALUE;
    return Optional.of(new Padding(new NoData(kind, value), others / all))
        .filter(found -> counts.isFrame() && ragged < MOST_RAGGED && found.rest > LEAST_REST);
  }

  private static void count(
      FeatureStack stack, int plane, SourceImage.Origin origin, float value, Counts counts) {
    int width = stack.extent().width();
    byte[] flat = new byte[stack.extent().area()];
    Arrays.fill(flat, (byte) 1);
    for (float[] channel : stack.values()[plane]) {
      for (int i = 0; i < flat.length; i++) {
        flat[i] &= (byte) (channel[i] == value && stack.isValid(plane, i) ? 1 : 0);
      }
    }
    for (int y = 1; y < stack.extent().height() - 1; y++) {
      for (int x = 1, i = y * width + 1; x < width - 1; x++, i++) {
        int beside = flat[i - 1] + flat[i + 1] + flat[i - width] + flat[i + width];
        counts.flat += flat[i];
        if (flat[i] == 1) {
          counts.lonely += beside == 0 ? 1 : 0;
          counts.outline += beside > 1 && beside < 4 ? 1 : 0;
          counts.onFrame += isOnFrame(origin, x, y) ? 1 : 0;
        } else if (stack.isValid(plane, i)) {
          double height = Math.abs(stack.values()[plane][0][i] - value);
          counts.heights.accept(height);
          if (beside > 0) {
            counts.steps.accept(height);
          }
        }
      }
    }
  }

  private static boolean isOnFrame(SourceImage.Origin origin, int x, int y) {
    int column = origin.corner().x() + x;
    int row = origin.corner().y() + y;
    return Math.min(column, origin.whole().width() - 1 - column) == 1
        || Math.min(row, origin.whole().height() - 1 - row) == 1;
  }
}
