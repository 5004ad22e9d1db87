package org.fuzzyseg.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Rows;
import org.fuzzyseg.image.Extent;

/** One thread's pass over blocks of a stack: penalties, new memberships, sums for the centres. */
final class Sweep {
  /** What a block contributes to an iteration. */
  record Outcome(double change, double[] sums) {}

  /** Whether an iteration gathers sums, and whether the robust weights enter its costs. */
  record Mode(boolean learns, boolean weighsCosts) {}

  private final MembershipField field;
  private final float[][][] observed;
  private final Extent extent;
  private final boolean volume;
  private final Objections objections;
  private final PlaneSums planeSums;
  private final DataTerm.Step step;
  private final MembershipRule.Converter converter;
  private final float[][] features;
  private final float[][] distances;
  private final float[][] previous;
  private final float[][] weights;
  private final float[] valid;
  private final float[] changes;
  private Mode mode;
  private float[][] sums;
  private float[][] across;

  /** By line: the sums of the slice before, which still lack the slice after. */
  private final float[][][] pending;

  /** By line: what the slice before adds to the slice after. */
  private final float[][][] carried;

  /** Prepares a sweep; {@code observed} is 0 where pixels are held out, or null if none are. */
  Sweep(MembershipField field, float[][][] observed, Smoothing smoothing, DataTerm term) {
    this.field = field;
    this.observed = observed;
    extent = field.stack().extent();
    Neighbourhood neighbourhood =
        Neighbourhood.of(smoothing.neighbours(), extent, field.stack().spacing());
    volume = neighbourhood.z() > 0;
    int capacity = field.tiling().capacity();
    objections = new Objections(smoothing, term, capacity);
    planeSums = new PlaneSums(field, neighbourhood, objections, term.classes());
    step = term.step(capacity);
    converter = term.rule().converter(capacity);
    features = new float[field.stack().features()][capacity];
    distances = new float[term.classes()][capacity];
    previous = new float[term.classes()][volume ? capacity : 0];
    weights = new float[1][capacity];
    valid = new float[capacity];
    changes = new float[capacity];
    sums = new float[objections.layers()][capacity];
    across = new float[objections.layers()][volume ? capacity : 0];
    pending = new float[volume ? field.tiling().bandRows() : 0][objections.layers()][capacity];
    carried = new float[pending.length][objections.layers()][capacity];
  }

  Outcome run(Tiling.Block block, DataTerm term, Mode iteration) {
    mode = iteration;
    step.use(term);
    List<double[]> parts = new ArrayList<>();
    int reach = volume ? 1 : 0;
    for (int slice = block.firstSlice() - reach; slice < block.endSlice() + reach; slice++) {
      for (int line = 0; line < field.tiling().bandRows(); line++) {
        if (volume) {
          advanceVolume(block, slice, line);
        } else {
          planeSums.sum(block, slice, line, sums);
          update(block, slice, line, planeSums.memberships());
        }
      }
      // Sums move to double after each slice, before floats have lost precision.
      parts.add(mode.learns ? step.drain() : new double[0]);
    }
    return new Outcome(Rows.drainLargest(changes), DataTerm.total(parts));
  }

  /** Reads a line of one slice, which completes the sums of that line in the slice before. */
  private void advanceVolume(Tiling.Block block, int slice, int line) {
    int length = block.lanes() * extent.width();
    if (slice >= 0 && slice < extent.depth()) {
      planeSums.sum(block, slice, line, sums);
      planeSums.acrossSlices(sums, length, across);
    } else {
      Arrays.stream(across).forEach(layer -> Arrays.fill(layer, 0));
    }
    for (int k = 0; k < sums.length; k++) {
      Rows.add(sums[k], carried[line][k], length);
      Rows.add(pending[line][k], across[k], length);
    }
    float[][] complete = pending[line];
    pending[line] = sums;
    sums = complete;
    float[][] spare = carried[line];
    carried[line] = across;
    across = spare;
    if (slice > block.firstSlice()) {
      field.readPrevious(block, slice - 1, line, previous);
      update(block, slice - 1, line, previous);
    }
  }

  private void update(Tiling.Block block, int slice, int line, float[][] before) {
    int length = block.lanes() * extent.width();
    objections.toPenalties(sums, length);
    float[][] costs = sums.length == before.length ? sums : Arrays.copyOf(sums, before.length);
    field.read(field.stack().values(), block, slice, line, features);
    step.distances(features, length, distances);
    if (observed != null) {
      field.read(observed, block, slice, line, weights);
      multiplyAll(distances, weights[0], length);
    }
    if (mode.learns || mode.weighsCosts) {
      step.reweigh(distances, before, length);
    }
    if (mode.weighsCosts) {
      step.combine(distances, length, costs);
    } else {
      Rows.addAll(costs, distances, length);
    }
    converter.toMemberships(costs, length);
    if (field.hasGaps(block, slice, line)) {
      Objections.validity(valid, before, length);
      multiplyAll(costs, valid, length);
    }
    for (int k = 0; k < costs.length; k++) {
      Rows.trackChange(changes, before[k], costs[k], length);
    }
    field.write(block, slice, line, costs);
    if (mode.learns) {
      step.gather(features, costs, observed == null ? null : weights[0], length);
    }
  }

  private static void multiplyAll(float[][] rows, float[] factor, int length) {
    for (float[] row : rows) {
      Rows.multiply(row, factor, length);
    }
  }
}
