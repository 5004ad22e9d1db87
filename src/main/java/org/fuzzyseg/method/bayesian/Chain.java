package org.fuzzyseg.method.bayesian;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.numeric.Vectors;

/** Algorithm 1: a Metropolis-within-Gibbs chain, and the best state that it has suggested. */
final class Chain {
  /** Rounds of proposals before the centres first move; random memberships would merge them. */
  private static final int OPENING_ROUNDS = 30;

  private final Posterior posterior;
  private final MembershipPosterior memberships;
  private final double[] weights;
  private final SplittableRandom random;
  private final State current;
  private State best;

  Chain(
      Posterior posterior,
      MembershipPosterior memberships,
      double[] weights,
      double[][] centres,
      SplittableRandom random) {
    this.posterior = posterior;
    this.memberships = memberships;
    this.weights = weights;
    this.random = random;
    current = new State(centres.length);
    current.moveTo(centres);
    // The first proposal is always taken.
    Arrays.fill(current.penalties, Double.POSITIVE_INFINITY);
    best = current.copy();
    for (int round = 0; round < OPENING_ROUNDS; round++) {
      proposeMemberships();
    }
  }

  Parameters bestParameters() {
    return posterior.parameters(best.centres);
  }

  /** J of eq. 12 in the best state. It never rises. */
  double bestObjective() {
    return best.objective();
  }

  void sweep() {
    proposeMemberships();
    // Given the memberships a centre is exactly Gaussian. The paper's random walk (eq. 17) is
    // hardly ever accepted on many points, so draw it directly, and give the best state its mode.
    current.moveTo(current.centres(pulls -> posterior.draw(pulls, random)));
    best.moveTo(best.centres(posterior::mode));
    if (current.objective() < best.objective()) {
      best = current.copy();
    }
  }

  /**
   * Moves the best state towards its optimum, which uniform proposals miss when classes are many.
   *
   * @param likeliest the memberships for {@link #bestParameters}, by class and then sample
   */
  void polish(float[][] likeliest) {
    double[] proposal = new double[likeliest.length];
    for (int i = 0; i < weights.length; i++) {
      for (int k = 0; k < proposal.length; k++) {
        proposal[k] = likeliest[k][i];
      }
      double penalty = memberships.penalty(proposal);
      memberships.raise(proposal);
      best.offer(i, proposal, penalty, 0);
    }
    best.moveTo(best.centres(posterior::mode));
  }

  private void proposeMemberships() {
    double[] proposal = new double[best.centres.length];
    for (int i = 0; i < weights.length; i++) {
      for (int k = 0; k < proposal.length; k++) { // eq. 14: uniform on the simplex
        proposal[k] = random.nextExponential() + Double.MIN_NORMAL;
      }
      double sum = Vectors.sum(proposal);
      for (int k = 0; k < proposal.length; k++) {
        proposal[k] /= sum;
      }
      double penalty = memberships.penalty(proposal);
      memberships.raise(proposal);
      // Eqs. 15, 16: a rise is accepted with probability exp(-rise / 2).
      current.offer(i, proposal, penalty, 2 * random.nextExponential());
      best.offer(i, proposal, penalty, 0);
    }
  }

  /** Centres and memberships; the latter are held as u^m and as the penalty of their prior. */
  private final class State {
    private final double[][] centres;
    private final double[][] distances;
    private final double[][] powers;
    private final double[] penalties = new double[weights.length];

    State(int classes) {
      centres = new double[classes][];
      distances = new double[classes][weights.length];
      powers = new double[classes][weights.length];
    }

    State copy() {
      State copy = new State(centres.length);
      copy.moveTo(centres);
      Arrays.setAll(copy.powers, k -> powers[k].clone());
      Arrays.setAll(copy.penalties, i -> penalties[i]);
      return copy;
    }

    void moveTo(double[][] others) {
      System.arraycopy(others, 0, centres, 0, centres.length);
      posterior.distances(centres, distances);
    }

    /** Takes new memberships for a sample, if they raise its objective by less than is allowed. */
    void offer(int sample, double[] proposedPowers, double penalty, double allowedRise) {
      double rise = penalty - penalties[sample];
      for (int k = 0; k < powers.length; k++) {
        rise += (proposedPowers[k] - powers[k][sample]) * distances[k][sample];
      }
      if (rise < allowedRise) {
        penalties[sample] = penalty;
        for (int k = 0; k < powers.length; k++) {
          powers[k][sample] = proposedPowers[k];
        }
      }
    }

    double[][] centres(UnaryOperator<double[]> fromPulls) {
      return IntStream.range(0, powers.length)
          .mapToObj(k -> fromPulls.apply(pulls(k)))
          .toArray(double[][]::new);
    }

    double objective() {
      double sum = posterior.penalty(centres) + Vectors.dot(weights, penalties);
      for (int k = 0; k < powers.length; k++) {
        sum += Vectors.dot(pulls(k), distances[k]);
      }
      return sum;
    }

    private double[] pulls(int k) {
      double[] pulls = powers[k].clone();
      Vectors.multiply(pulls, weights);
      return pulls;
    }
  }
}
