package org.fuzzyseg.method.classical;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.numeric.Order;
import org.fuzzyseg.numeric.Quantiles;
import org.fuzzyseg.numeric.Vectors;

/**
 * Centres that minimise a sum of unsquared p-norms: geometric medians for p = 2.
 *
 * <p>An update is one step of Vardi and Zhang (2000), which unlike Weiszfeld's can leave a sample
 * on which the centre sits. For p above 2 the step is taken along the steepest direction in that
 * norm and divided by p - 1, the bound on the norm's curvature, so the objective still never rises.
 * With one feature the centre is the exact weighted median.
 */
public final class MedianCentres implements Prototypes {
  private final Columns columns;
  private final double[][] centres;
  private final double norm;

  /** The distances from the present centres, indexed by class and then sample. */
  private final double[][] distances;

  /** With one feature, the samples in order of value. */
  private final int[] order;

  /** Prepares for a norm (p) of 2 or more. */
  public MedianCentres(Columns columns, double[][] start, double norm) {
    this.columns = columns;
    this.centres = Vectors.copy(start);
    this.norm = norm;
    distances = Stream.of(centres).map(this::distancesFrom).toArray(double[][]::new);
    order = columns.features() == 1 ? Order.of(columns.column(0)) : new int[0];
  }

  @Override
  public void costs(double[][] costs) {
    for (int k = 0; k < costs.length; k++) {
      System.arraycopy(distances[k], 0, costs[k], 0, columns.size());
    }
  }

  @Override
  public void update(Partition partition) {
    for (int k = 0; k < centres.length; k++) {
      double[] pulls = partition.pulls()[k];
      if (columns.features() > 1) {
        step(centres[k], pulls, distances[k]);
      } else if (Vectors.sum(pulls) > 0) {
        double[] ordered = Arrays.stream(order).mapToDouble(i -> pulls[i]).toArray();
        centres[k][0] = columns.column(0)[order[Quantiles.index(ordered, 0.5)]];
      }
      distances[k] = distancesFrom(centres[k]);
    }
  }

  @Override
  public Parameters parameters(Partition partition) {
    return Parameters.NONE.with(Centres.NAME, centres);
  }

  private void step(double[] centre, double[] pulls, double[] distance) {
    double[] inverse = new double[pulls.length];
    double held = 0;
    for (int i = 0; i < pulls.length; i++) {
      if (distance[i] > 0) {
        inverse[i] = 1 / distance[i];
      } else {
        held += pulls[i];
      }
    }
    double[] force = new double[centre.length];
    Arrays.setAll(force, f -> force(columns.column(f), centre[f], pulls, inverse));
    double dual = norm / (norm - 1);
    double strength =
        Math.pow(Arrays.stream(force).map(part -> Math.pow(Math.abs(part), dual)).sum(), 1 / dual);
    if (strength > held) {
      double length = (strength - held) / ((norm - 1) * Vectors.dot(pulls, inverse));
      for (int f = 0; f < centre.length; f++) {
        centre[f] +=
            Math.copySign(length * Math.pow(Math.abs(force[f]) / strength, dual - 1), force[f]);
      }
    }
  }

  /** Minus the gradient in one feature, from the samples that are not on the centre. */
  private double force(double[] values, double centre, double[] pulls, double[] inverse) {
    double[] slopes = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      slopes[i] = Math.abs(values[i] - centre) * inverse[i];
    }
    Vectors.raise(slopes, norm - 1);
    double force = 0;
    for (int i = 0; i < values.length; i++) {
      force += pulls[i] * Math.copySign(slopes[i], values[i] - centre);
    }
    return force;
  }

  private double[] distancesFrom(double[] centre) {
    double[][] terms = new double[centre.length][columns.size()];
    for (int f = 0; f < centre.length; f++) {
      double[] values = columns.column(f);
      for (int i = 0; i < values.length; i++) {
        terms[f][i] = Math.abs(values[i] - centre[f]);
      }
      Vectors.raise(terms[f], norm);
    }
    double[] distance = Vectors.total(terms);
    Vectors.raise(distance, 1 / norm);
    return distance;
  }
}
