package org.fuzzyseg.method.graph;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.method.classical.KMeans;
import org.fuzzyseg.method.kernel.Embedding;
import org.fuzzyseg.method.kernel.Frame;
import org.fuzzyseg.method.kernel.Kernel;
import org.fuzzyseg.method.kernel.KernelCosts;
import org.fuzzyseg.method.kernel.KernelOptions;
import org.fuzzyseg.method.kernel.Landmarks;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;

/**
 * Conscience on-line learning: kernel k-means, one sample at a time, in which a class's distances
 * are multiplied by its share of the wins so far. The on-line steps never settle, so plain steps of
 * k-means finish the fit, without those shares: they would cut a large class down to the size of a
 * small one.
 *
 * <p>C.-D. Wang and J.-H. Lai, "Nonlinear Clustering: Methods and Applications", eqs. 3 to 26.
 */
final class ConscienceLearning extends AlternatingMethod {
  private static final Option<Integer> EPOCHS =
      new Option<>(
          "epochs",
          "On-line epochs",
          Domain.integer(0, 10_000),
          "20",
          "How often the on-line stage passes through the samples.");

  /** The shares of the wins, in a model whose costs they multiply. */
  private static final String HANDICAPS = "win-shares";

  /** The same shares, in a model that only reports them. */
  private static final String SHARES = "on-line-shares";

  /** The automatic width, as a share of the root mean square distance between samples. */
  private static final double WIDTH_SHARE = 0.5;

  ConscienceLearning() {
    super(
        new MethodInfo("coll", "Hard, curved classes, through a kernel.", ExemplarMethod.PAPER),
        List.of(
            KernelOptions.WIDTH, Landmarks.LIMIT, EPOCHS, FitOptions.RESTARTS.withDefault("5")));
  }

  @Override
  public int sampleLimit() {
    return 1 << 11;
  }

  @Override
  protected Options resolve(Problem problem) {
    double typical = Frame.usable(Math.sqrt(2 * problem.samples().spread()));
    return Options.NONE.with(
        KernelOptions.WIDTH,
        problem
            .get(KernelOptions.WIDTH)
            .orElse(() -> Numbers.round(Math.max(WIDTH_SHARE * typical, 1e-12), 3)));
  }

  @Override
  protected IntFunction<Alternation> starts(Problem whole) {
    Samples samples = Nodes.withUnitMass(Nodes.distinct(whole.samples()));
    Problem problem = whole.withSamples(samples);
    double width = problem.get(KernelOptions.WIDTH).number().orElseThrow();
    Landmarks landmarks =
        Landmarks.choose(new Kernel.Gaussian(), Frame.of(samples, width), problem);
    boolean guided = !whole.guidance().examples().isEmpty();
    return start -> {
      SplittableRandom random = problem.random(start);
      int[] labels =
          start == 0
              ? nearestSeeds(samples, Seeding.centres(guided ? whole : problem, 0))
              : random.ints(samples.size(), 0, problem.classes()).toArray();
      ConscientiousCentres centres =
          new ConscientiousCentres(landmarks, samples.weights(), labels, problem.classes());
      // The first epoch forgets where the classes began, which examples must not allow.
      centres.learn(guided ? 0 : problem.get(EPOCHS), random, problem.job());
      return new Alternation(problem, centres, KMeans::assign);
    };
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    boolean handicapped = parameters.has(HANDICAPS);
    double[] shares = parameters.positiveVector(handicapped ? HANDICAPS : SHARES, classes);
    ComposedModel model =
        KernelCosts.model(parameters, classes, features, new MembershipRule.Crisp())
            .withFinding("class_weight", shares);
    return handicapped ? model.withCostFactors(shares) : model;
  }

  private static int[] nearestSeeds(Samples samples, double[][] seeds) {
    Competitors fixed = new Competitors.InPlace(samples.points(), seeds);
    return IntStream.range(0, samples.size())
        .map(i -> Vectors.lowest(fixed.distances(i)))
        .toArray();
  }

  private static final class ConscientiousCentres implements Prototypes {
    private final Landmarks landmarks;
    private final Embedding embedding;
    private final double[] masses;
    private final double[] wins; // n
    private double[][] centres;

    /** Eqs. 12 and 20, with one win to spare, as a class without any would win everything. */
    ConscientiousCentres(Landmarks landmarks, double[] masses, int[] labels, int classes) {
      this.landmarks = landmarks;
      this.embedding = landmarks.embedding();
      this.masses = masses;
      double[][] pulls = new double[classes][labels.length];
      for (int i = 0; i < labels.length; i++) {
        pulls[labels[i]][i] = masses[i];
      }
      wins = Stream.of(pulls).mapToDouble(row -> 1 + Vectors.sum(row)).toArray();
      centres = Stream.of(pulls).map(embedding::mean).toArray(double[][]::new);
    }

    /** Eqs. 13 to 15. */
    void learn(int epochs, SplittableRandom random, Job job) {
      double[][] points =
          IntStream.range(0, masses.length).mapToObj(embedding::point).toArray(double[][]::new);
      Competitors competitors = new Competitors.InPlace(points, centres);
      for (int epoch = 1; epoch <= epochs; epoch++) {
        job.checkCancelled();
        competitors.epoch(
            masses, 1.0 / epoch, random, sample -> award(sample, competitors.distances(sample)));
      }
      centres = competitors.places();
    }

    @Override
    public void costs(double[][] costs) {
      for (int k = 0; k < costs.length; k++) {
        System.arraycopy(embedding.distances(centres[k]), 0, costs[k], 0, masses.length);
      }
    }

    @Override
    public void update(Partition partition) {
      Arrays.setAll(centres, k -> embedding.mean(partition.pulls()[k]));
    }

    @Override
    public Parameters parameters(Partition partition) {
      return KernelCosts.parameters(landmarks, centres).with(SHARES, Vectors.shares(wins));
    }

    private int award(int sample, double[] distances) {
      double residual = embedding.residuals()[sample];
      Arrays.setAll(distances, k -> wins[k] * (distances[k] + residual));
      int winner = Vectors.lowest(distances);
      wins[winner] += masses[sample];
      return winner;
    }
  }
}
