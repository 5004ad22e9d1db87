package org.fuzzyseg.engine;

import java.util.List;
import java.util.function.Supplier;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.prepare.Step;

/**
 * Favours one class when pixels are labelled, by lowering its cost. The fit knows nothing of it, so
 * it can be changed on a fitted model, and means the same for each image of a folder.
 *
 * @param favoured the model's own numbers for the class: several, if it was merged
 */
public record Sensitivity(List<Integer> favoured, double amount) {
  public static final Option<Double> OPTION =
      new Option<>(
          "sensitivity",
          "Sensitivity",
          Domain.number(Range.between(-5, 5)),
          "0",
          "Above 0 the sought class, or else the last, takes more of the doubtful pixels; below 0 fewer.");

  /** A cost is a squared distance, so one unit divides the distance by e. */
  private static final double LOG_ODDS_PER_UNIT = 2;

  /** That of a model, which favours the last class of its output. */
  static Sensitivity of(TrainedModel model) {
    List<Integer> last = model.merge().groups(model.order().length).get(model.classes() - 1);
    return new Sensitivity(
        last.stream().map(k -> model.order()[k]).toList(), model.options().get(OPTION));
  }

  /** The memberships of pixels on their own. */
  Supplier<Model.Scorer> memberships(Model model) {
    if (amount == 0) {
      return model::memberships;
    }
    return () -> {
      Model.Scorer costs = model.costs();
      MembershipRule.Converter converter = model.rule().converter();
      return (features, length, values) -> {
        costs.score(features, length, values);
        favour(values, length, model.rule());
        converter.toMemberships(values, length);
      };
    };
  }

  /** The data term for a refinement in which the centres stay put. */
  DataTerm applyTo(DataTerm term) {
    return amount == 0 ? term : new Favouring(term, this);
  }

  private void favour(float[][] costs, int length, MembershipRule rule) {
    double logOdds = LOG_ODDS_PER_UNIT * amount;
    if (rule instanceof MembershipRule.Softmax softmax) {
      float shift = (float) (-logOdds * softmax.temperature());
      favoured.forEach(k -> Rows.affine(costs[k], costs[k], 1, shift, length));
      return;
    }
    // Costs are only ever raised: lowered ones would leave the penalty to decide alone.
    float factor = (float) Math.exp(Math.abs(logOdds));
    for (int k = 0; k < costs.length; k++) {
      if (favoured.contains(k) == (amount < 0)) {
        Rows.affine(costs[k], costs[k], factor, 0, length);
      }
    }
  }

  private record Favouring(DataTerm term, Sensitivity sensitivity) implements DataTerm {
    @Override
    public int classes() {
      return term.classes();
    }

    @Override
    public MembershipRule rule() {
      return term.rule();
    }

    @Override
    public boolean isRobust() {
      return term.isRobust();
    }

    @Override
    public DataTerm updated(double[] sums) {
      return this;
    }

    @Override
    public Step step(RowPool pool) {
      Step plain = term.step(pool);
      return new Step() {
        @Override
        public void distances(float[][] features, int length, float[][] distances) {
          plain.distances(features, length, distances);
          sensitivity.favour(distances, length, rule());
        }

        @Override
        public void discount(
            float[][] distances, float[][] roots, int length, float[][] discounts) {
          plain.discount(distances, roots, length, discounts);
        }
      };
    }
  }
}
