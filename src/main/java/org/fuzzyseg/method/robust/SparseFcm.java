package org.fuzzyseg.method.robust;

import java.util.List;
import java.util.function.IntFunction;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.method.classical.MedianCentres;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/**
 * Fuzzy c-means in which a sample belongs to its few nearest classes only.
 *
 * <p>J. Xu, J. Han, F. Nie and X. Li, "Robust and Efficient Fuzzy C-Means Clustering Constrained on
 * Flexible Sparsity", preprint.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>The fuzziness is 1.5 (robust) or 2 in place of 1.1, and K is 2, where the paper picks it by
 *       the true labels.
 *   <li>Eq. 20 has the exponent m that the print drops. Medians move by Vardi and Zhang's step, and
 *       are exact for one feature.
 * </ul>
 */
final class SparseFcm extends AlternatingMethod {
  /** What a centre is: the mean, under squared distances, or the median, under plain ones. */
  enum Centre {
    MEAN,
    MEDIAN
  }

  private static final Option<Integer> NEAREST =
      new Option<>(
          "nearest-classes",
          "Classes per pixel",
          Domain.integer(1, Integer.MAX_VALUE),
          "2",
          "The most classes in which a pixel has any membership (K).");

  private final Centre centre;

  SparseFcm(String id, String summary, Centre centre) {
    super(
        new MethodInfo(id, summary, "Xu (preprint)"),
        List.of(
            FitOptions.FUZZINESS.withDefault(centre == Centre.MEDIAN ? "1.5" : "2"),
            NEAREST,
            FitOptions.RESTARTS.withDefault("3")));
    this.centre = centre;
  }

  @Override
  public int sampleLimit() {
    return 1 << 12;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Columns columns = new Columns(problem.samples());
    return start -> {
      double[][] seeds = Seeding.centres(problem, start);
      return new Alternation(
          problem,
          centre == Centre.MEDIAN
              ? new MedianCentres(columns, seeds, 2)
              : new Centres(columns, seeds),
          rule(problem.options(), problem.classes()));
    };
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    ComposedModel squared =
        ComposedModel.ofCentres(parameters, classes, features, rule(options, classes));
    return centre == Centre.MEDIAN
        ? squared.withCosts((k, costs, length) -> Rows.sqrt(costs, length))
        : squared;
  }

  private static NearestClasses rule(Options options, int classes) {
    return new NearestClasses(
        options.get(FitOptions.FUZZINESS), Math.min(options.get(NEAREST), classes));
  }
}
