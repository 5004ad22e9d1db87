package org.fuzzyseg.plan.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.prepare.NoData;
import org.fuzzyseg.prepare.NoDataStep;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.run.Job;

/**
 * Finds the pixels that hold no measurement: an instrument's data bar, a number that stands for
 * missing data, and padding. The last two may only look like that, and so are left out only if the
 * rest holds the wanted classes by itself.
 */
final class NoDataSearch {
  /** A sentinel lies beyond all other values by so many times their range. */
  private static final double REMOTE = 2;

  /** By convention, missing data are -999 or less, or beyond the range of 32-bit integers. */
  private static final double ABSURD = -999;

  private final PreparedSample sample;
  private final Plan plan;
  private final List<NoData> entries = new ArrayList<>();
  private final List<String> reasons = new ArrayList<>();
  private final Excerpt whole;
  private Excerpt rest;

  private NoDataSearch(Plan plan, PreparedSample sample, Job job) {
    this.plan = plan;
    this.sample = sample;
    whole = Excerpt.of(sample, job);
    rest = whole;
  }

  /** Settles the option if it is open. The sample must be as it was read. */
  static Plan settle(Plan plan, PreparedSample sample, Job job) {
    return plan.isOpen(NoDataStep.OPTION) ? new NoDataSearch(plan, sample, job).search() : plan;
  }

  private Plan search() {
    // Where the user has marked pixels, any of them may be meant.
    boolean isMarked =
        sample.images().stream()
            .anyMatch(image -> image.examples().isPresent() || !image.pairs().isEmpty());
    if (!isMarked) {
      DataBar.find(sample)
          .forEach(
              bar -> leaveOut(bar, "those rows are an instrument's data bar", excerpt -> true));
    }
    for (int f = 0; f < whole.tiles().features(); f++) {
      for (float value : rest.range(f)) {
        sentinel(value, f, isMarked);
      }
    }
    if (!isMarked) {
      Padding.find(sample, rest)
          .ifPresent(
              padding ->
                  leaveOut(
                      padding.entry(),
                      "the flat area of that value is padding",
                      excerpt -> Remainder.holdsClasses(excerpt, plan, padding.framesMost())));
    }
    return entries.isEmpty()
        ? plan.leaveOff(NoDataStep.KIND.options())
        : plan.choose(
            NoDataStep.OPTION,
            entries.stream().map(NoData::text).collect(Collectors.joining(",")),
            String.join(", and ", reasons) + "; such pixels get label 0, unless no-data is none");
  }

  private void sentinel(float value, int channel, boolean isMarked) {
    boolean isAbsurd = value <= ABSURD || value >= Integer.MAX_VALUE;
    double[] others =
        Arrays.stream(rest.values(channel).values()).filter(v -> v != value).toArray();
    if (others.length == 0 || (value > 0 && value <= 255) || (isMarked && !isAbsurd)) {
      return;
    }
    if (isRemote(value, others[0], others[others.length - 1])) {
      leaveOut(
          new NoData(NoData.Kind.VALUE, value),
          "that value lies far from all others",
          excerpt -> {
            float[] range = excerpt.range(channel);
            return isRemote(value, range[0], range[1])
                && (isAbsurd || Remainder.holdsClasses(excerpt, plan, false));
          });
    }
  }

  private static boolean isRemote(double value, double lowest, double highest) {
    return highest > lowest
        && Math.max(lowest - value, value - highest) > REMOTE * (highest - lowest);
  }

  private void leaveOut(NoData entry, String reason, Predicate<Excerpt> isRight) {
    List<NoData> more = Stream.concat(entries.stream(), Stream.of(entry)).toList();
    whole
        .after(NoDataStep.of(more))
        .filter(isRight)
        .ifPresent(
            excerpt -> {
              rest = excerpt;
              entries.add(entry);
              reasons.add(reason);
            });
  }
}
