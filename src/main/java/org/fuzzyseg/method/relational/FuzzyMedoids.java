package org.fuzzyseg.method.relational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FeatureGroups;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.LearnedWeights;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;

/**
 * Fuzzy k-medoids on one dissimilarity or on several, which may earn weights.
 *
 * <p>de Carvalho, Lechevallier and de Melo, "Relational partitioning fuzzy clustering algorithms
 * based on multiple dissimilarity matrices", Fuzzy Sets and Systems 215 (2013) 1-28.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>Distances are squared. The text says otherwise, but its tables need squares.
 *   <li>{@code mfcmdd-rwl-s} has a {@code view-exponent} of 6. At the paper's 2 a class comes to
 *       heed one view alone.
 * </ul>
 */
final class FuzzyMedoids extends AlternatingMethod {
  /** What a variant does with its views. */
  enum Weighting {
    /** All the features form one view. */
    SINGLE,
    EQUAL,
    PRODUCT,
    SUM;

    boolean isLearned() {
      return this == PRODUCT || this == SUM;
    }
  }

  static final Option<Integer> MEDOIDS =
      new Option<>(
          "medoids",
          "Medoids per class",
          Domain.integer(1, 100),
          "3",
          "How many objects stand for each class (q).");
  static final Option<Double> EXPONENT =
      new Option<>(
          "view-exponent",
          "Exponent of the view weights",
          Domain.number(Range.between(1.01, 50)),
          "2",
          "The larger, the more equal the weights of the views (s).");

  private static final String WEIGHTS = "view-weights";
  private static final String SCALES = "view-scales";

  /** The most dissimilarities to keep, over all views. */
  private static final int MATRIX_ENTRIES = 1 << 21;

  private static final int FEWEST_SAMPLES = 256;

  private final Weighting weighting;
  private final LearnedWeights.Scope scope;

  FuzzyMedoids(String id, String summary, Weighting weighting, LearnedWeights.Scope scope) {
    super(new MethodInfo(id, summary, "de Carvalho 2013"), declared(weighting, scope));
    this.weighting = weighting;
    this.scope = scope;
  }

  private static List<Option<?>> declared(Weighting weighting, LearnedWeights.Scope scope) {
    List<Option<?>> options =
        new ArrayList<>(List.of(FitOptions.FUZZINESS, MEDOIDS, Dissimilarity.OPTION));
    if (weighting != Weighting.SINGLE) {
      options.add(FeatureGroups.SIZES);
    }
    if (weighting == Weighting.SUM) {
      options.add(
          scope == LearnedWeights.Scope.PER_CLASS
              ? EXPONENT.withDefault(WeightRule.Sum.PER_CLASS)
              : EXPONENT);
    }
    options.add(FitOptions.RESTARTS.withDefault("10"));
    return options;
  }

  @Override
  public int sampleLimit() {
    return 1 << 13;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem given) {
    if (given.get(MEDOIDS) > given.samples().totalWeight()) {
      throw new FuzzySegException(
          "There are fewer points than the "
              + given.get(MEDOIDS)
              + " medoids of one class. Lower the option medoids.");
    }
    List<View> views = views(given.options(), given.samples().features());
    int limit = (int) Math.sqrt((double) MATRIX_ENTRIES / views.size());
    Problem problem = Population.bounded(given, Math.max(FEWEST_SAMPLES, limit));
    Population population = Population.of(problem.samples(), views);
    List<ScaledView> scaled =
        views.stream().map(view -> ScaledView.of(population, view, problem.job())).toList();
    PartitionRule rule = PartitionRule.fuzzy(problem.get(FitOptions.FUZZINESS));
    return start ->
        new Alternation(
            problem,
            new MedoidSets(problem, population, scaled, Seeding.centres(given, start)),
            rule);
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    List<View> views = views(options, features);
    double[][] weights = parameters.weights(WEIGHTS, classes, views.size());
    double[] scales = parameters.weights(SCALES, 1, views.size())[0];
    double[][] factors = LearnedWeights.factors(weightRule(options), weights);
    Stream.of(factors).forEach(row -> Vectors.multiply(row, scales));
    // A large exponent would make the costs too small for floats; their ratios are what counts.
    double largest = Stream.of(factors).flatMapToDouble(Arrays::stream).max().orElseThrow();
    if (largest > 0) {
      Stream.of(factors).forEach(row -> Arrays.setAll(row, j -> row[j] / largest));
    }
    MembershipRule rule = new MembershipRule.Power(options.get(FitOptions.FUZZINESS));
    ComposedModel model = MedoidModel.of(parameters, views, options.get(MEDOIDS), factors, rule);
    return weighting.isLearned() ? model.withFindings("weight", weights) : model;
  }

  private List<View> views(Options options, int features) {
    return weighting == Weighting.SINGLE
        ? List.of(View.whole(options, features))
        : View.groups(options, features);
  }

  private WeightRule weightRule(Options options) {
    return weighting == Weighting.SUM
        ? new WeightRule.Sum(options.get(EXPONENT))
        : new WeightRule.Product();
  }

  /**
   * A view that is divided by its mean dissimilarity from the overall medoid (T / N).
   *
   * @param scale the factor that does so; 0 if all objects are alike in this view
   */
  private record ScaledView(View view, Supplier<WeightedSum> sums, double scale) {
    static ScaledView of(Population population, View view, Job job) {
      Supplier<WeightedSum> sums = WeightedSum.over(population, view, job);
      if (Vectors.sum(population.from(view, 0)) == 0) {
        return new ScaledView(view, sums, 0);
      }
      WeightedSum mean = sums.get().addAll(Vectors.shares(population.samples().weights()));
      double least = IntStream.range(0, population.size()).mapToDouble(mean::at).min().orElse(0);
      return new ScaledView(view, sums, least > 0 ? 1 / least : 0);
    }
  }

  /** The medoids (G) and the weights of the views (lambda) in one start. */
  private final class MedoidSets implements Prototypes {
    private final Population population;
    private final List<ScaledView> views;
    private final LearnedWeights weights;
    private final int[][] medoids;

    MedoidSets(Problem problem, Population population, List<ScaledView> views, double[][] seeds) {
      this.population = population;
      this.views = views;
      int[] varying =
          IntStream.range(0, views.size()).filter(j -> views.get(j).scale > 0).toArray();
      weights =
          new LearnedWeights(
              weightRule(problem.options()),
              scope,
              seeds.length,
              views.size(),
              varying.length > 0 ? varying : new int[] {0});
      medoids = new int[seeds.length][problem.get(MEDOIDS)];
      int[] nearest = population.nearest(seeds);
      for (int k = 0; k < seeds.length; k++) {
        Arrays.fill(medoids[k], nearest[k]);
      }
    }

    @Override
    public void costs(double[][] costs) {
      double[][] factors = weights.factors();
      for (int k = 0; k < costs.length; k++) {
        Arrays.fill(costs[k], 0);
        for (int j = 0; j < views.size(); j++) {
          ScaledView scaled = views.get(j);
          for (int medoid : medoids[k]) { // eqs. 7, 8, 13, 14
            Vectors.addScaled(
                costs[k], population.from(scaled.view, medoid), factors[k][j] * scaled.scale);
          }
        }
      }
    }

    @Override
    public void update(Partition partition) {
      double[][] factors = weights.factors();
      double[][] dispersions = new double[medoids.length][views.size()];
      for (int k = 0; k < medoids.length; k++) {
        double[][] byView = new double[views.size()][population.size()];
        double[] total = new double[population.size()];
        for (int j = 0; j < byView.length; j++) {
          ScaledView scaled = views.get(j);
          WeightedSum sum = scaled.sums.get().addAll(partition.pulls()[k]);
          Arrays.setAll(byView[j], h -> scaled.scale * sum.at(h));
          Vectors.addScaled(total, byView[j], factors[k][j]);
        }
        chooseCheapest(total, medoids[k]);
        for (int j = 0; j < byView.length; j++) {
          for (int medoid : medoids[k]) {
            dispersions[k][j] += byView[j][medoid];
          }
        }
      }
      if (weighting.isLearned()) {
        weights.update(dispersions); // eqs. 9, 10, 15, 16
      }
    }

    /** Propositions 2.1, 2.3 and 2.6. A sample fills as many places as it has repeats. */
    private void chooseCheapest(double[] costs, int[] places) {
      int filled = 0;
      while (filled < places.length) {
        int best = Vectors.lowest(costs);
        double repeats = Math.max(1, Math.floor(population.samples().weight(best)));
        int next = (int) Math.min(places.length, filled + repeats);
        Arrays.fill(places, filled, next, best);
        costs[best] = Double.POSITIVE_INFINITY;
        filled = next;
      }
    }

    @Override
    public Parameters parameters(Partition partition) {
      double[] scales = views.stream().mapToDouble(ScaledView::scale).toArray();
      return Parameters.NONE
          .with(
              MedoidModel.MEDOIDS,
              population.references(Stream.of(medoids).flatMapToInt(IntStream::of)))
          .with(WEIGHTS, weights.weights())
          .with(SCALES, Vectors.shares(scales));
    }
  }
}
