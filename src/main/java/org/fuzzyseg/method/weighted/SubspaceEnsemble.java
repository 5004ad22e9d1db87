package org.fuzzyseg.method.weighted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.classical.KMeans;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.UsageException;

/**
 * The consensus of {@link SoftSubspace} over a grid of its two settings, by a spectral cut of the
 * graph between samples and centres (Deng et al. 2010, appendix D).
 */
final class SubspaceEnsemble implements Method {
  private static final Option<List<Double>> EVENNESSES =
      new Option<>(
          "evenness-grid",
          "Evenness values",
          Domain.listOf(SoftSubspace.EVENNESS.domain()),
          "0.5,2.5,12.5",
          "The values of essc's weight-evenness to combine.");
  private static final Option<List<Double>> SEPARATIONS =
      new Option<>(
          "separation-grid",
          "Separation values",
          Domain.listOf(SoftSubspace.SEPARATION.domain()),
          "0,0.1,0.3",
          "The values of essc's separation to combine.");

  /** Bounds the eigenproblem, which is cubic and cannot be cancelled. */
  private static final int MOST_CENTRES = 1000;

  private static final String PROJECTION = "projection";
  private static final String MEMBER = "member-";

  private final Method single = new SoftSubspace();

  @Override
  public MethodInfo info() {
    return new MethodInfo(
        "essc-wbpa", "The hard consensus of essc over a grid of settings.", "Deng 2010");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        SoftSubspace.FUZZINESS,
        EVENNESSES,
        SEPARATIONS,
        SoftSubspace.NEGATIVE_COSTS,
        FitOptions.ITERATIONS,
        FitOptions.TOLERANCE);
  }

  @Override
  public int sampleLimit() {
    return 1 << 12;
  }

  @Override
  public Fit fit(Problem problem) {
    List<Options> grid = grid(problem.options());
    if (grid.size() * problem.classes() > MOST_CENTRES) {
      throw new UsageException(
          "essc-wbpa combines at most "
              + MOST_CENTRES
              + " centres, one for each class and pair of grid values. Use fewer classes, or shorten evenness-grid or separation-grid.");
    }
    Samples samples = problem.samples();
    List<Fit> fits =
        problem.job().map(grid.size(), run -> single.fit(problem.withOptions(grid.get(run))));
    List<Model> members = fits.stream().map(Fit::model).toList();
    float[][] memberships =
        members.stream().flatMap(m -> Stream.of(m.membershipsOf(samples))).toArray(float[][]::new);
    BipartiteEmbedding embedding =
        BipartiteEmbedding.of(memberships, samples.weights(), problem.classes(), problem.job());
    Fit cut = cut(problem, BipartiteEmbedding.scorer(members, embedding.projection()));

    Parameters parameters =
        cut.model()
            .parameters()
            .with(PROJECTION, embedding.projection())
            .with(
                FeatureWeights.NAME,
                meanWeights(members, embedding, cut.model(), samples.features()));
    for (int run = 0; run < members.size(); run++) {
      parameters = parameters.with(renamed(members.get(run).parameters(), "", prefix(run)));
    }
    Convergence slowest =
        fits.stream()
            .map(Fit::convergence)
            .max(Comparator.comparingInt(Convergence::iterations))
            .orElseThrow();
    Model model = restore(parameters, problem.options(), problem.classes(), samples.features());
    return new Fit(model, cut.objective(), slowest, Options.NONE);
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    List<Options> grid = grid(options);
    List<Model> members =
        IntStream.range(0, grid.size())
            .mapToObj(
                run ->
                    single.restore(
                        renamed(parameters, prefix(run), ""), grid.get(run), classes, features))
            .toList();
    double[][] projection = parameters.matrix(PROJECTION, classes, classes * members.size());
    Model parts = KMeans.METHOD.restore(parameters, options, classes, classes);
    Supplier<Model.Scorer> scorers =
        () -> {
          Model.Scorer embed = BipartiteEmbedding.scorer(members, projection);
          Model.Scorer distances = parts.costs();
          float[][] coordinates = new float[classes][Model.ROW];
          return (rows, length, costs) -> {
            embed.score(rows, length, coordinates);
            distances.score(coordinates, length, costs);
          };
        };
    return ComposedModel.of(parameters, classes, parts.rule(), scorers)
        .withFindings(
            FeatureWeights.COLUMN, parameters.matrix(FeatureWeights.NAME, classes, features));
  }

  private List<Options> grid(Options options) {
    List<Options> grid = new ArrayList<>();
    for (double evenness : options.get(EVENNESSES)) {
      for (double separation : options.get(SEPARATIONS)) {
        grid.add(
            options
                .with(SoftSubspace.EVENNESS, evenness)
                .with(SoftSubspace.SEPARATION, separation)
                .withDefaults(single.options()));
      }
    }
    return grid;
  }

  /** K-means on the embedded samples. */
  private static Fit cut(Problem problem, Model.Scorer embed) {
    Samples samples = problem.samples();
    float[][] coordinates = embed.scoreAll(samples.planar(), problem.classes());
    double[][] points = new double[samples.size()][];
    Arrays.setAll(points, i -> Stream.of(coordinates).mapToDouble(axis -> axis[i]).toArray());
    return KMeans.METHOD.fit(
        new Problem(
            new Samples(points, samples.weights()),
            problem.classes(),
            problem.options().withDefaults(KMeans.METHOD.options()),
            problem.guidance(),
            problem.job()));
  }

  /** For each part, the mean feature weights of the centres that fall in it. */
  private static double[][] meanWeights(
      List<Model> members, BipartiteEmbedding embedding, Model parts, int features) {
    int classes = parts.classes();
    int[] partOfCentre = parts.labelsOf(Samples.of(embedding.centres()));
    double[][] sums = new double[classes][features];
    for (int run = 0; run < members.size(); run++) {
      double[][] weights =
          members.get(run).parameters().matrix(FeatureWeights.NAME, classes, features);
      for (int k = 0; k < classes; k++) {
        Vectors.addScaled(sums[partOfCentre[run * classes + k]], weights[k], 1);
      }
    }
    return Stream.of(sums).map(Vectors::shares).toArray(double[][]::new);
  }

  private static String prefix(int run) {
    return MEMBER + (run + 1) + "-";
  }

  /** The parameters whose names have one prefix, with another in its place. */
  private static Parameters renamed(Parameters parameters, String from, String to) {
    Parameters renamed = Parameters.NONE;
    for (String name : parameters.names()) {
      if (name.startsWith(from)) {
        double[][] matrix = parameters.matrix(name, Parameters.ANY, Parameters.ANY);
        renamed = renamed.with(to + name.substring(from.length()), matrix);
      }
    }
    return renamed;
  }
}
