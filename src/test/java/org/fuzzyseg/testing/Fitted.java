package org.fuzzyseg.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.measure.Agreement;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;

/** A fit together with its samples, and short ways to read it. Matrices are by sample. */
public record Fitted(Fit fit, Samples samples) {
  /** Fits the method with this id; options come as {@code "fuzziness=1.5 iterations=3"}. */
  public static Fitted of(String id, Samples samples, int classes, String options) {
    return guided(id, samples, classes, options, Guidance.NONE);
  }

  /** One start, with a random row as each class's centre. */
  public static Fitted fromRows(String id, Uci table, String options, int seed) {
    List<int[]> rows =
        new SplittableRandom(seed)
            .ints(0, table.truth().length)
            .distinct()
            .limit(table.classes())
            .mapToObj(row -> new int[] {row})
            .toList();
    return guided(id, table.samples(), table.classes(), options, new Guidance(rows, List.of()));
  }

  /** One start from a random partition, whose centres all lie near the mean. */
  public static Fitted fromPartition(String id, Uci table, String options, int seed) {
    int[] parts =
        new SplittableRandom(seed).ints(table.truth().length, 0, table.classes()).toArray();
    List<int[]> members =
        IntStream.range(0, table.classes())
            .mapToObj(k -> IntStream.range(0, parts.length).filter(i -> parts[i] == k).toArray())
            .toList();
    return guided(id, table.samples(), table.classes(), options, new Guidance(members, List.of()));
  }

  public static Fitted guided(
      String id, Samples samples, int classes, String options, Guidance guidance) {
    Method method = Catalogue.find(id);
    Options given = Options.NONE;
    for (String option : options.isEmpty() ? new String[0] : options.split(" ")) {
      String[] parts = option.split("=");
      if (!parts[0].equals("seed")
          && method.options().stream().noneMatch(own -> own.key().equals(parts[0]))) {
        throw new IllegalArgumentException(id + " has no option " + parts[0]);
      }
      given = given.with(parts[0], parts[1]);
    }
    Problem problem =
        new Problem(samples, classes, given.withDefaults(method.options()), guidance, Job.serial());
    return new Fitted(method.fit(problem), samples);
  }

  /** Exactly so many iterations from the first start. */
  public static Fitted after(
      int iterations, String id, Samples samples, int classes, String options) {
    return of(
        id,
        samples,
        classes,
        ("tolerance=0 restarts=1 iterations=" + iterations + " " + options).strip());
  }

  public Model model() {
    return fit.model();
  }

  public double objective() {
    return fit.objective();
  }

  public double[][] parameter(String name) {
    return model().parameters().matrix(name, Parameters.ANY, Parameters.ANY);
  }

  public double[][] centres() {
    return parameter(Centres.NAME);
  }

  public double[][] memberships() {
    return Equations.bySample(model().membershipsOf(samples));
  }

  public int[] labels() {
    return model().labelsOf(samples);
  }

  public Agreement against(int[] truth) {
    return Agreement.of(labels(), truth);
  }

  /** Mutual information over the geometric mean of the entropies, as several papers have it. */
  public double geometricNmi(int[] truth) {
    int[] labels = labels();
    double found = entropy(i -> labels[i]);
    double real = entropy(i -> truth[i]);
    double joint = entropy(i -> truth[i] * model().classes() + labels[i]);
    return found > 0 ? (found + real - joint) / Math.sqrt(found * real) : 0;
  }

  public double[][] map(String name) {
    Model.ExtraMap map =
        model().maps().stream().filter(m -> m.name().equals(name)).findAny().orElseThrow();
    return Equations.bySample(map.scorer().get().scoreAll(samples.planar(), map.layers().size()));
  }

  public double[] finding(String column) {
    return model().findings().stream()
        .filter(f -> f.column().equals(column))
        .findAny()
        .orElseThrow()
        .byClass();
  }

  /** The findings NAME_1, NAME_2 and so on, by class and then feature. */
  public double[][] findingsByFeature(String name) {
    return Equations.matrix(
        model().classes(), samples.features(), (k, f) -> finding(name + "_" + (f + 1))[k]);
  }

  private double entropy(IntUnaryOperator label) {
    return IntStream.range(0, samples.size())
        .boxed()
        .collect(Collectors.groupingBy(label::applyAsInt, Collectors.counting()))
        .values()
        .stream()
        .mapToDouble(count -> (double) count / samples.size())
        .map(share -> -share * Math.log(share))
        .sum();
  }
}
