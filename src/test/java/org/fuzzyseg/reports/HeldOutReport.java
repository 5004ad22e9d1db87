package org.fuzzyseg.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Labeller;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.engine.Sample;
import org.fuzzyseg.engine.TrainedModel;
import org.fuzzyseg.engine.Trainer;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.plan.auto.AutoPlan;
import org.fuzzyseg.plan.auto.Cleaning;
import org.fuzzyseg.plan.auto.Contest;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.testing.AccuracySet;
import org.fuzzyseg.testing.KindSet;
import org.fuzzyseg.testing.LabelledImage;

/**
 * Chooses the terms of the default's contest for each set on all the other sets, and scores that
 * choice on the set that was left out.
 */
public final class HeldOutReport {
  private record Design(String title, Contest contest, Map<String, String> given) {
    Design(String title, Contest contest) {
      this(title, contest, Map.of());
    }
  }

  /** The mean Dice of each design on one set. */
  private record Scores(String title, boolean isKind, double[] dice) {}

  private static final Contest USUAL = Contest.USUAL;

  private static final List<Design> DESIGNS =
      List.of(
          new Design("the default", USUAL),
          new Design("no shading", USUAL, Map.of("shading", "off")),
          new Design("no compression", USUAL, Map.of("transform", "none")),
          new Design("no flattening", USUAL, Map.of("flatten", "none")),
          trying("one knee", List.of(1), USUAL.sizes()),
          trying("wider knees", List.of(1, 3, 9), USUAL.sizes()),
          trying("one size", USUAL.knees(), List.of(16)),
          judging("precision counts up to 0.4", 0.4, USUAL.slightly(), USUAL.clearly()),
          judging("precision counts in full", 1, USUAL.slightly(), USUAL.clearly()),
          judging("one margin of 1.02", USUAL.sharp(), 1.02, 1.02),
          judging("one margin of 1.15", USUAL.sharp(), 1.15, 1.15),
          judging("a large margin of 2", USUAL.sharp(), USUAL.slightly(), 2));

  private HeldOutReport() {}

  private static Design trying(String title, List<Integer> knees, List<Integer> sizes) {
    return new Design(
        title, new Contest(USUAL.sharp(), USUAL.slightly(), USUAL.clearly(), knees, sizes));
  }

  private static Design judging(String title, double sharp, double slightly, double clearly) {
    return new Design(title, new Contest(sharp, slightly, clearly, USUAL.knees(), USUAL.sizes()));
  }

  public static void main(String[] arguments) {
    List<Scores> sets = new ArrayList<>();
    for (KindSet set : KindSet.values()) {
      sets.add(new Scores(set.title(), true, dice(set.images(), set.classes(), set::dice)));
    }
    for (AccuracySet set : AccuracySet.values()) {
      AccuracySet.Target target = set.target();
      sets.add(new Scores(set.title(), false, dice(set.images(), target.classes(), target::dice)));
    }

    print("| Set | Chosen on the others | Its Dice | The default's |%n|---|---|---|---|");
    for (Scores set : sets) {
      int chosen = chosenWithout(set, sets);
      print(
          "| %s | %s | %.3f | %.3f |",
          set.title, DESIGNS.get(chosen).title, set.dice[chosen], set.dice[0]);
    }
    print("%n| Design | Fourteen kinds | Eight older sets |%n|---|---|---|");
    for (int d = 0; d < DESIGNS.size(); d++) {
      int design = d;
      means(DESIGNS.get(d).title, sets, set -> set.dice[design]);
    }
    means("held out", sets, set -> set.dice[chosenWithout(set, sets)]);
  }

  private static int chosenWithout(Scores left, List<Scores> sets) {
    double[] sums = new double[DESIGNS.size()];
    sets.stream()
        .filter(set -> !set.title.equals(left.title))
        .forEach(set -> Vectors.addScaled(sums, set.dice, 1));
    return Vectors.highest(sums);
  }

  private static double[] dice(
      Stream<LabelledImage> images, int classes, ToDoubleBiFunction<LabelledImage, int[]> score) {
    List<double[]> rows =
        images.toList().parallelStream().map(image -> dice(image, classes, score)).toList();
    double[] means = new double[DESIGNS.size()];
    rows.forEach(row -> Vectors.addScaled(means, row, 1.0 / rows.size()));
    return means;
  }

  /** Most designs come to the same plan, which is fitted once. */
  private static double[] dice(
      LabelledImage image, int classes, ToDoubleBiFunction<LabelledImage, int[]> score) {
    Map<List<Plan.Choice>, Double> known = new HashMap<>();
    double[] dice = new double[DESIGNS.size()];
    for (int d = 0; d < dice.length; d++) {
      Job job = Job.serial();
      Options given = Options.of(DESIGNS.get(d).given).with(GeneralOptions.CLASSES, classes);
      Cleaning.Cleaned cleaned =
          Cleaning.of(
              Sample.of(List.of(image.image()), given, job), Plan.of(given, Layout.IMAGE), job);
      Plan plan =
          new AutoPlan(cleaned.sample(), DESIGNS.get(d).contest, job).settle(cleaned.plan());
      dice[d] =
          known.computeIfAbsent(
              plan.choices(),
              choices -> {
                TrainedModel model = Trainer.fit(plan, cleaned.sample(), job).model();
                return score.applyAsDouble(
                    image, joined(Labeller.apply(model, image.image(), job).labels()));
              });
    }
    return dice;
  }

  private static int[] joined(byte[][] planes) {
    return Arrays.stream(planes)
        .flatMapToInt(plane -> IntStream.range(0, plane.length).map(i -> plane[i]))
        .toArray();
  }

  private static void means(String title, List<Scores> sets, ToDoubleFunction<Scores> dice) {
    Map<Boolean, Double> means =
        sets.stream()
            .collect(Collectors.partitioningBy(Scores::isKind, Collectors.averagingDouble(dice)));
    print("| %s | %.3f | %.3f |", title, means.get(true), means.get(false));
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
