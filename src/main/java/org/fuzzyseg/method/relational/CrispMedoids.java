package org.fuzzyseg.method.relational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;

/**
 * PAM, CLARA and CLARANS: three searches for the objects that minimise the total dissimilarity from
 * the nearest of them. An iteration is one swap.
 *
 * <p>Theodoridis and Koutroumbas, Pattern Recognition, 4th edition (2009), eq. 14.87.
 *
 * <p>Unlike in the book, a swap is priced over all objects, since eq. 14.89 leaves out the medoid
 * that goes. {@code clara} searches 500 points, not 40 + 2c. {@code clarans} tries each random
 * candidate against every medoid at once.
 */
final class CrispMedoids extends AlternatingMethod {
  /** Which swaps are tried. */
  enum Search {
    /** All of them. */
    PAM(2048, 1),
    /** All within a subsample, which differs from start to start. */
    CLARA(1 << 14, 5),
    /** Random ones. */
    CLARANS(4096, 2);

    private final int sampleLimit;
    private final int starts;

    Search(int sampleLimit, int starts) {
      this.sampleLimit = sampleLimit;
      this.starts = starts;
    }
  }

  static final Option<Integer> SUBSAMPLE =
      new Option<>(
          "subsample",
          "Subsample size",
          Domain.integer(2, Search.PAM.sampleLimit),
          "500",
          "How many points each start searches; the book's 40 + 2 * classes misses small classes.");
  static final Option<Amount> ATTEMPTS =
      new Option<>(
          "swap-attempts",
          "Swaps to try",
          Domain.orWords(Domain.integer(1, Integer.MAX_VALUE), Amount.AUTO),
          Amount.AUTO,
          "Stop after so many random swaps in a row have failed; auto is 12% of all swaps.");

  private final Search search;

  CrispMedoids(Search search, String summary) {
    super(new MethodInfo(Domain.word(search), summary, "Theodoridis 2009"), declared(search));
    this.search = search;
  }

  private static List<Option<?>> declared(Search search) {
    List<Option<?>> options = new ArrayList<>();
    options.add(Dissimilarity.OPTION.withDefault("euclidean"));
    if (search != Search.PAM) {
      options.add(search == Search.CLARA ? SUBSAMPLE : ATTEMPTS);
    }
    options.add(FitOptions.ITERATIONS.withDefault("1000"));
    options.add(FitOptions.TOLERANCE.withDefault("1e-12"));
    options.add(FitOptions.RESTARTS.withDefault(Integer.toString(search.starts)));
    return options;
  }

  @Override
  public int sampleLimit() {
    return search.sampleLimit;
  }

  @Override
  protected Options resolve(Problem problem) {
    if (search != Search.CLARANS || !problem.get(ATTEMPTS).isAuto()) {
      return Options.NONE;
    }
    double objects = Math.min(problem.samples().totalWeight(), sampleLimit());
    double swaps = problem.classes() * (objects - problem.classes());
    return Options.NONE.with(ATTEMPTS, Math.max(250, Math.ceil(0.12 * swaps)));
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    View view = View.whole(problem.options(), problem.samples().features());
    IntFunction<Pool> pools = pools(problem, view);
    return start ->
        new Alternation(
            problem, new Medoids(problem, view, pools.apply(start), start), PartitionRule.crisp());
  }

  /** The objects among which each start seeks its medoids. */
  private IntFunction<Pool> pools(Problem problem, View view) {
    if (search == Search.CLARA) {
      return start -> Pool.withMatrix(subsample(problem, start), view, problem.job());
    }
    Pool all =
        search == Search.PAM
            ? Pool.withMatrix(problem.samples(), view, problem.job())
            : Pool.withoutMatrix(problem.samples(), view);
    return start -> all;
  }

  private static Samples subsample(Problem problem, int start) {
    SplittableRandom random = problem.random(start).split();
    int size = Math.max(problem.get(SUBSAMPLE), 2 * problem.classes());
    Samples drawn = problem.samples().thinned(size, random.nextDouble());
    // Where a few values hold nearly all the weight, a subsample may lack one for each class.
    return drawn.size() >= problem.classes()
        ? drawn
        : Samples.of(Seeding.spreadAtRandom(problem.samples(), problem.classes(), random));
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    double[][] factors = new double[classes][];
    Arrays.fill(factors, new double[] {1});
    return MedoidModel.of(
        parameters, List.of(View.whole(options, features)), 1, factors, new MembershipRule.Crisp());
  }

  /** Objects, with the dissimilarities of all of them from any one. */
  private record Pool(Population objects, IntFunction<double[]> distancesFrom) {
    static Pool withMatrix(Samples samples, View view, Job job) {
      Population objects = Population.of(samples, List.of(view));
      double[][] matrix = objects.matrix(view, job);
      return new Pool(objects, other -> matrix[other]);
    }

    static Pool withoutMatrix(Samples samples, View view) {
      Population objects = Population.of(samples, List.of(view));
      return new Pool(objects, other -> objects.from(view, other));
    }
  }

  /** The medoids of one start. They are sought among some objects, and judged on all. */
  private final class Medoids implements Prototypes {
    private final Problem problem;
    private final View view;
    private final Population searched;
    private final MedoidSwaps swaps;
    private final SplittableRandom random;

    Medoids(Problem problem, View view, Pool pool, int start) {
      this.problem = problem;
      this.view = view;
      random = problem.random(start).split();
      searched = pool.objects();
      int[] seeds = searched.nearest(Seeding.centres(problem, start));
      swaps = new MedoidSwaps(searched.samples().weights(), pool.distancesFrom(), seeds);
    }

    @Override
    public void costs(double[][] costs) {
      double[][] medoids = searched.references(swaps.medoids());
      for (int k = 0; k < costs.length; k++) {
        double[] medoid = medoids[k];
        Arrays.setAll(costs[k], i -> view.between(problem.samples().point(i), medoid));
      }
    }

    @Override
    public void update(Partition partition) {
      if (search == Search.CLARANS) {
        int attempts = (int) problem.get(ATTEMPTS).number().orElseThrow();
        swaps.makeRandomSwap(attempts, random, problem.job());
      } else {
        swaps.makeBestSwap(problem.job());
      }
    }

    @Override
    public Parameters parameters(Partition partition) {
      return Parameters.NONE.with(MedoidModel.MEDOIDS, searched.references(swaps.medoids()));
    }
  }
}
