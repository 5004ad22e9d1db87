package org.fuzzyseg.method.robust;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * Fuzzy c-means with one more class, at the same distance from everything, that absorbs outliers.
 * Pixels are labelled among the real classes, and the noise class is offered as a map.
 *
 * <p>Dave (1991), as reviewed by S. Askari, Expert Systems with Applications 165 (2021) 113856,
 * eqs. 9 to 11.
 */
final class NoiseFcm extends AlternatingMethod {
  private static final Option<Double> NOISE_SCALE =
      new Option<>(
          "noise-scale",
          "Noise distance scale",
          Domain.number(Range.between(1e-6, 1e6)),
          "0.2",
          "The squared distance of the noise class, as a share of the mean one (lambda).");
  private static final String NOISE_COST = "noise-cost";

  NoiseFcm() {
    super(
        new MethodInfo(
            "noise-fcm", "Sets outliers aside in a noise class, shown as a map.", "Askari 2021"),
        List.of(FitOptions.FUZZINESS, NOISE_SCALE));
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Columns columns = new Columns(problem.samples());
    return start ->
        new Alternation(
            problem,
            new Centres(columns, Seeding.centres(problem, start)),
            new WithNoise(problem.get(FitOptions.FUZZINESS), problem.get(NOISE_SCALE)));
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    float noiseCost = (float) parameters.magnitude(NOISE_COST);
    MembershipRule rule = new MembershipRule.Power(options.get(FitOptions.FUZZINESS));
    ComposedModel model = ComposedModel.ofCentres(parameters, classes, features, rule);
    return model.withMap(
        new Model.ExtraMap("noise", List.of("noise"), false, () -> noiseScorer(model, noiseCost)));
  }

  private static Model.Scorer noiseScorer(Model model, float noiseCost) {
    Model.Scorer scorer = model.costs();
    MembershipRule.Converter converter = model.rule().converter();
    float[][] all = new float[model.classes() + 1][Model.ROW];
    float[][] real = Arrays.copyOf(all, model.classes());
    float[] noise = all[model.classes()];
    return (features, length, values) -> {
      scorer.score(features, length, real);
      Arrays.fill(noise, 0, length, noiseCost);
      converter.toMemberships(all, length);
      Rows.copy(values[0], noise, length);
    };
  }

  private static final class WithNoise implements PartitionRule {
    private final double fuzziness;
    private final double scale;
    private double noiseCost; // delta^2

    WithNoise(double fuzziness, double scale) {
      this.fuzziness = fuzziness;
      this.scale = scale;
    }

    @Override
    public double assign(double[][] costs, Partition partition) {
      double[] weights = partition.weights();
      noiseCost =
          scale
              * Vectors.dot(Vectors.total(costs), weights)
              / (costs.length * Vectors.sum(weights));
      Partition wider =
          new Partition(
              weights, withRow(partition.memberships(), 0), withRow(partition.pulls(), 0));
      return PartitionRule.fuzzy(fuzziness).assign(withRow(costs, noiseCost), wider);
    }

    @Override
    public Parameters parameters() {
      return Parameters.NONE.with(NOISE_COST, noiseCost);
    }

    /** The same rows, not copied, and one more. */
    private static double[][] withRow(double[][] rows, double value) {
      double[][] more = Arrays.copyOf(rows, rows.length + 1);
      more[rows.length] = Vectors.filled(rows[0].length, value);
      return more;
    }
  }
}
