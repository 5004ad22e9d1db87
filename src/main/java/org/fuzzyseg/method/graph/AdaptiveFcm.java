package org.fuzzyseg.method.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Options;

/**
 * Entropy-regularised fuzzy c-means that learns its own fuzziness: a mixture of round Gaussians of
 * one size and one width.
 *
 * <p>Q. Chen, W. Yu, F. Nie and X. Li, "Adaptive Fuzzy C-Means with Graph Embedding", algorithm 2.
 *
 * <p>Unlike in the paper, it starts from fuzzy c-means, and gamma stops at 1e12.
 */
final class AdaptiveFcm extends AlternatingMethod {
  static final String PAPER = "Chen (preprint)";

  AdaptiveFcm() {
    super(
        new MethodInfo(
            "afcm-degenerate", "Round classes whose fuzziness is learned from the noise.", PAPER),
        List.of(FitOptions.ITERATIONS.withDefault("300")));
  }

  @Override
  public int sampleLimit() {
    return 1 << 13;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    double leastVariance =
        Arrays.stream(new Columns(problem.samples()).varianceFloors()).min().orElseThrow();
    return start ->
        new Alternation(
            problem,
            AdaptiveCentres.fromFuzzyCMeans(problem, start, leastVariance),
            PartitionRule.entropy(1));
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    double sharpness = parameters.positiveVector(AdaptiveCentres.SHARPNESS, 1)[0];
    return ComposedModel.ofCentres(
            parameters, classes, features, new MembershipRule.Softmax(1 / sharpness))
        .withFinding("noise_sd", Vectors.filled(classes, Math.sqrt(0.5 / sharpness)));
  }
}
