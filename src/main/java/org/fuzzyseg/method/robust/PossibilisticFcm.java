package org.fuzzyseg.method.robust;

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
import org.fuzzyseg.cluster.PossibilisticRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.method.classical.Radii;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * Centres drawn by both fuzzy memberships and typicalities. It starts from fuzzy c-means, which
 * also fixes the radii.
 *
 * <p>Pal, Pal, Keller and Bezdek (2005), as reviewed by S. Askari, Expert Systems with Applications
 * 165 (2021) 113856, eqs. 4 and 5.
 */
final class PossibilisticFcm extends AlternatingMethod {
  private static final Option<Double> MEMBERSHIP_WEIGHT =
      new Option<>(
          "membership-weight",
          "Weight of memberships",
          Domain.number(Range.between(0, 1e6)),
          "1",
          "How much memberships draw the centres (a); they keep the classes apart.");
  private static final Option<Double> TYPICALITY_WEIGHT =
      new Option<>(
          "typicality-weight",
          "Weight of typicalities",
          Domain.number(Range.between(1e-6, 1e6)),
          "1",
          "How much typicalities draw the centres (b); they discount outliers.");
  private static final Option<Double> TYPICALITY_FUZZINESS =
      new Option<>(
          "typicality-fuzziness",
          "Fuzziness of typicalities",
          Domain.number(Range.above(1)),
          "2",
          "How gently typicality falls with distance (eta).");

  PossibilisticFcm() {
    super(
        new MethodInfo(
            "pfcm", "Fuzzy memberships together with a map of typicality.", "Askari 2021"),
        List.of(
            FitOptions.FUZZINESS,
            MEMBERSHIP_WEIGHT,
            TYPICALITY_WEIGHT,
            TYPICALITY_FUZZINESS,
            Radii.SCALE));
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Columns columns = new Columns(problem.samples());
    double fuzziness = problem.get(FitOptions.FUZZINESS);
    double typicalityWeight = problem.get(TYPICALITY_WEIGHT);
    return start -> {
      Alternation fuzzy = Alternation.fuzzyCMeans(problem, start, fuzziness);
      // Typicality is of b * distance, which is the same as a radius divided by b.
      double[] radii = Radii.of(fuzzy, columns, problem.get(Radii.SCALE) / typicalityWeight);
      Blend blend =
          new Blend(
              PartitionRule.fuzzy(fuzziness),
              problem.get(MEMBERSHIP_WEIGHT),
              new PossibilisticRule(problem.get(TYPICALITY_FUZZINESS), radii),
              typicalityWeight,
              Partition.blank(problem.samples().weights(), problem.classes()));
      return new Alternation(problem, new Centres(columns, Centres.in(fuzzy.parameters())), blend);
    };
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    double[] radii = parameters.positiveVector(PossibilisticRule.RADII, classes);
    MembershipRule rule = new MembershipRule.Power(options.get(FitOptions.FUZZINESS));
    ComposedModel model = ComposedModel.ofCentres(parameters, classes, features, rule);
    return model
        .withMap(new PossibilisticRule(options.get(TYPICALITY_FUZZINESS), radii).map(model))
        .withFindings(List.of(Radii.finding(radii)));
  }

  private record Blend(
      PartitionRule fuzzy,
      double fuzzyWeight,
      PartitionRule typical,
      double typicalWeight,
      Partition typicalities)
      implements PartitionRule {
    @Override
    public double assign(double[][] costs, Partition partition) {
      double objective =
          fuzzyWeight * fuzzy.assign(costs, partition)
              + typicalWeight * typical.assign(costs, typicalities);
      for (int k = 0; k < costs.length; k++) {
        double[] pulls = partition.pulls()[k];
        double[] others = typicalities.pulls()[k];
        for (int i = 0; i < pulls.length; i++) {
          pulls[i] = fuzzyWeight * pulls[i] + typicalWeight * others[i];
        }
      }
      return objective;
    }

    @Override
    public Parameters parameters() {
      return typical.parameters();
    }
  }
}
