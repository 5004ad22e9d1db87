package org.fuzzyseg.spatial;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.Job;

/**
 * Sets gamma from the noise, in the units of the costs whatever they are.
 *
 * <p>Two things call for smoothing. Spread within the classes shows in the data term. Impulse noise
 * may not, but shows as pixels whose class hardly any neighbour shares; the penalty must then
 * outweigh what it costs them to follow their neighbours. A clean image has neither, and keeps its
 * fine detail.
 */
public final class AutomaticGamma {
  /** How much each of the two reasons for smoothing counts. */
  public record Weights(double spread, double impulses) {
    public static final Weights EVEN = new Weights(1, 1);
  }

  private static final int PROBES = 1 << 14;
  private static final double PER_DATA_TERM = 12;
  private static final double PER_TEMPERATURE = 6;

  /** Costs with a large constant part say more about the method than about the noise. */
  private static final double MOST_PER_MARGIN = 4;

  /** A spread below this share of the margin is rounding error in an image without noise. */
  private static final double ROUNDING = 1e-10;

  /** Much more would let a robust loss favour a far class, whose penalty it discounts too. */
  private static final double PER_IMPULSE = 2.5;

  /** A pixel on a line one pixel wide has a quarter of its neighbours with it. */
  private static final double LONELY_SUPPORT = 0.2;

  /** The share of lonely pixels from which they count fully as noise. */
  private static final double NOISY_SHARE = 0.005;

  private final List<FeatureStack> stacks;
  private final Refinement start;
  private final Smoothing smoothing;
  private final Probes probes;

  private AutomaticGamma(List<FeatureStack> stacks, DataTerm term, Smoothing smoothing, Job job) {
    this.stacks = stacks;
    this.smoothing = smoothing;
    start = new Refinement(stacks, term, smoothing, job);
    probes = Probes.of(stacks, PixelSample.of(stacks, PROBES, 0), term);
  }

  /** The gamma for this penalty and these neighbours. */
  public static double of(List<FeatureStack> stacks, DataTerm term, Smoothing smoothing, Job job) {
    return of(stacks, term, smoothing, Weights.EVEN, job);
  }

  /** As above, for a caller that has measured the noise itself. */
  public static double of(
      List<FeatureStack> stacks, DataTerm term, Smoothing smoothing, Weights weights, Job job) {
    AutomaticGamma gamma = new AutomaticGamma(stacks, term, smoothing, job);
    return Math.max(
            weights.spread * gamma.againstSpread(),
            weights.impulses > 0 ? weights.impulses * gamma.againstImpulses() : 0)
        / smoothing.fullDisagreement(stacks.get(0));
  }

  private double againstSpread() {
    if (start.term().rule() instanceof MembershipRule.Softmax softmax) {
      return PER_TEMPERATURE * softmax.temperature();
    }
    float[][] distances = probes.distances();
    double margins = 0;
    for (int i = 0; i < probes.pixels().size(); i++) {
      int own = label(probes.pixels().get(i));
      double next = Double.POSITIVE_INFINITY;
      for (int k = 0; k < distances.length; k++) {
        next = k == own ? next : Math.min(next, distances[k][i]);
      }
      margins += distances.length > 1 ? next - distances[own][i] : 0;
    }
    double margin = margins / probes.pixels().size();
    double spread = Math.abs(probes.dataTerm(start));
    return spread < ROUNDING * margin
        ? 0
        : Math.min(PER_DATA_TERM * spread, MOST_PER_MARGIN * margin);
  }

  private double againstImpulses() {
    double[] prices =
        IntStream.range(0, probes.pixels().size())
            .mapToDouble(this::priceOfFollowing)
            .filter(price -> price > 0)
            .sorted()
            .toArray();
    if (prices.length == 0) {
      return 0;
    }
    double share = Math.min(1, prices.length / (NOISY_SHARE * probes.pixels().size()));
    return PER_IMPULSE * share * prices[prices.length * 9 / 10];
  }

  /** For a lonely pixel, the extra cost of the class that most of its neighbours have; else 0. */
  private double priceOfFollowing(int probe) {
    PixelSample.Pixel pixel = probes.pixels().get(probe);
    FeatureStack stack = stacks.get(pixel.stack());
    float[][][] memberships = start.memberships(pixel.stack());
    double[] votes = new double[start.term().classes()];
    Neighbourhood all =
        Neighbourhood.of(
            smoothing.neighbours() == Neighbours.SEQUENCE ? Neighbours.SEQUENCE : Neighbours.FULL,
            stack.extent(),
            stack.spacing());
    // Within the slice, so that a line is told from an impulse alike in planes and volumes.
    new Neighbourhood(all.x(), all.y(), 0, all.diagonals())
        .visit(
            stack,
            pixel.plane(),
            pixel.index(),
            (plane, index, weight) -> votes[Rows.largest(memberships[plane], index)]++);
    int own = label(pixel);
    int popular = 0;
    double total = 0;
    for (int k = 0; k < votes.length; k++) {
      popular = votes[k] > votes[popular] ? k : popular;
      total += votes[k];
    }
    return votes[own] < LONELY_SUPPORT * total
        ? probes.distances()[popular][probe] - probes.distances()[own][probe]
        : 0;
  }

  private int label(PixelSample.Pixel pixel) {
    return Rows.largest(start.memberships(pixel.stack())[pixel.plane()], pixel.index());
  }
}
