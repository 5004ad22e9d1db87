package org.fuzzyseg.method.penalised;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.numeric.Rows;

/** The fit without a penalty, on weighted samples. It runs the same rows as the refinement. */
final class SampleFit {
  private record Block(
      float[][] features, float[] weights, float[][] memberships, float[][] roots) {}

  private final List<Block> blocks = new ArrayList<>();
  private final MfcmStep step;
  private final MembershipRule.Converter converter;
  private final float[][] distances;
  private final float[][] costs;
  private final float[][] discounts;
  private final float[] changes;
  private MfcmModel model;

  SampleFit(Samples samples, MfcmModel start) {
    model = start;
    int capacity = Math.min(Model.ROW, samples.size());
    step = start.step(new RowPool(capacity));
    converter = start.rule().converter(capacity);
    distances = new float[start.classes()][capacity];
    costs = new float[start.classes()][capacity];
    discounts = new float[start.classes()][capacity];
    Arrays.stream(discounts).forEach(row -> Arrays.fill(row, 1));
    changes = new float[capacity];
    float[][] planar = samples.planar();
    double total = samples.totalWeight();
    for (int from = 0; from < samples.size(); from += capacity) {
      int length = Math.min(capacity, samples.size() - from);
      Block block =
          new Block(
              new float[planar.length][],
              new float[length],
              new float[start.classes()][length],
              new float[start.classes()][length]);
      for (int f = 0; f < planar.length; f++) {
        block.features[f] = Arrays.copyOfRange(planar[f], from, from + length);
      }
      for (int i = 0; i < length; i++) {
        block.weights[i] = (float) (samples.weight(from + i) / total);
      }
      blocks.add(block);
    }
  }

  MfcmModel model() {
    return model;
  }

  /** Updates memberships and then centres; returns the largest change of a membership. */
  double iterate() {
    for (Block block : blocks) {
      int length = block.weights.length;
      findCosts(block);
      converter.toMemberships(costs, length);
      float[][] roots = converter.roots(costs, length);
      step.gather(block.features, roots, discounts, block.weights, length);
      for (int k = 0; k < costs.length; k++) {
        Rows.trackChange(changes, block.memberships[k], costs[k], length);
        Rows.copy(block.memberships[k], costs[k], length);
        Rows.copy(block.roots[k], roots[k], length);
      }
    }
    model = model.updated(step.drain());
    step.use(model);
    return Rows.drainLargest(changes);
  }

  /** The mean of w u^m D, summed over the classes. */
  double objective() {
    double sum = 0;
    for (Block block : blocks) {
      int length = block.weights.length;
      findCosts(block);
      for (int k = 0; k < costs.length; k++) {
        Rows.product(distances[k], block.roots[k], block.roots[k], length);
        for (int i = 0; i < length; i++) {
          sum += (double) block.weights[i] * distances[k][i] * costs[k][i];
        }
      }
    }
    return sum;
  }

  private void findCosts(Block block) {
    int length = block.weights.length;
    step.distances(block.features, length, distances);
    step.discount(distances, block.roots, length, discounts);
    for (int k = 0; k < costs.length; k++) {
      Rows.copy(costs[k], distances[k], length);
      Rows.divide(costs[k], discounts[k], length);
    }
  }
}
