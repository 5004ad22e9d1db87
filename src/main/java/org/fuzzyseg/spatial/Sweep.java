package org.fuzzyseg.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.numeric.Rows;

/** One thread's pass over blocks of a stack: penalties, new memberships, sums for the centres. */
final class Sweep {
  /** What a block contributes to an iteration. */
  record Outcome(double change, double[] sums) {}

  /**
   * What an iteration does beside updating the memberships.
   *
   * @param learns whether it gathers sums for the centres
   * @param weighsCosts whether the robust weights enter its costs
   * @param watches whether it measures how far the memberships move
   */
  record Mode(boolean learns, boolean weighsCosts, boolean watches) {
    boolean looksBack() {
      return learns || weighsCosts || watches;
    }
  }

  private final MembershipField field;
  private final float[][][] observed;
  private final Extent extent;
  private final Votes votes;
  private final PlaneSums planeSums;
  private final Optional<VolumeSums> volumeSums;
  private final DataTerm.Step step;
  private final MembershipUpdate update;
  private final float[][] features;
  private final float[][] distances;
  private final float[][] discounts;
  private final float[][] undiscounted;
  private final float[][] previous;
  private final float[][] weights;
  private final float[][] sums;
  private final float[] total;

  /** Prepares a sweep; {@code observed} is 0 where pixels are held out, or null if none are. */
  Sweep(MembershipField field, float[][][] observed, Smoothing smoothing, DataTerm term) {
    this.field = field;
    this.observed = observed;
    extent = field.stack().extent();
    Neighbourhood neighbourhood =
        Neighbourhood.of(smoothing.neighbours(), extent, field.stack().spacing());
    int capacity = field.tiling().capacity();
    votes = new Votes(smoothing.penalty(), term, capacity);
    boolean isVolume = neighbourhood.z() > 0;
    RowPool pool = new RowPool(capacity, rowsToAlign(isVolume));
    planeSums = new PlaneSums(field, neighbourhood, votes, term.classes(), pool);
    volumeSums =
        isVolume
            ? Optional.of(new VolumeSums(neighbourhood, field.tiling(), votes.layers(), pool))
            : Optional.empty();
    step = term.step(pool);
    update = new MembershipUpdate(term.rule(), smoothing.gamma(), pool);
    features = pool.rows(field.stack().features());
    distances = pool.rows(term.classes());
    float[] ones = pool.row();
    Arrays.fill(ones, 1);
    undiscounted = Collections.nCopies(term.classes(), ones).toArray(float[][]::new);
    discounts = term.isRobust() ? pool.rows(term.classes()) : undiscounted;
    previous = pool.rows(isVolume ? term.classes() : 0);
    weights = pool.rows(observed == null ? 0 : 1);
    sums = pool.rows(votes.layers());
    total = pool.row();
  }

  /** About as many rows as a sweep takes. Any beyond them work as well, if a little slower. */
  private int rowsToAlign(boolean isVolume) {
    int features = field.stack().features();
    // Stored costs are a feature for each class and gather no sums, so only a few are allowed for.
    int perClass =
        9
            + Math.min(features, 3)
            + (isVolume ? 2 * field.tiling().bandRows() + 1 : 0)
            + (votes.areMemberships() ? 0 : 5);
    return perClass * votes.layers() + features + 8;
  }

  Outcome run(Tiling.Block block, DataTerm term, Mode mode) {
    step.use(term);
    List<double[]> parts = new ArrayList<>();
    int reach = volumeSums.isPresent() ? 1 : 0;
    for (int slice = block.firstSlice() - reach; slice < block.endSlice() + reach; slice++) {
      for (int line = 0; line < field.tiling().bandRows(); line++) {
        planeSums.sum(block, slice, line, sums, total);
        if (volumeSums.isEmpty()) {
          update(block, slice, line, planeSums.memberships(), mode);
          continue;
        }
        volumeSums
            .get()
            .exchange(line, planeSums.votes(), sums, total, block.lanes() * extent.width());
        if (slice > block.firstSlice()) {
          if (mode.looksBack() || field.hasGaps(block, slice - 1, line)) {
            field.readPrevious(block, slice - 1, line, previous);
          }
          update(block, slice - 1, line, previous, mode);
        }
      }
      // Sums move to double after each slice, before floats have lost precision.
      parts.add(mode.learns ? step.drain() : new double[0]);
    }
    return new Outcome(update.drainChange(), DataTerm.total(parts));
  }

  private void update(Tiling.Block block, int slice, int line, float[][] before, Mode mode) {
    int length = block.lanes() * extent.width();
    votes.toPenalties(sums, total, length);
    field.read(field.stack().values(), block, slice, line, features);
    step.distances(features, length, distances);
    if (observed != null) {
      field.read(observed, block, slice, line, weights);
      for (float[] row : distances) {
        Rows.multiply(row, weights[0], length);
      }
    }
    if (discounts != undiscounted && (mode.learns || mode.weighsCosts)) {
      float[][] cast = volumeSums.isEmpty() ? planeSums.votes() : null;
      step.discount(distances, votes.roots(before, cast, length, discounts), length, discounts);
    }
    update.weigh(sums, total, distances, mode.weighsCosts ? discounts : undiscounted, length);
    if (field.hasGaps(block, slice, line)) {
      update.keepGaps(before, length);
    }
    update.finish(sums, before, mode.watches, length);
    field.write(block, slice, line, sums);
    if (mode.learns) {
      float[] weight = observed == null ? null : weights[0];
      step.gather(features, update.roots(sums, length), discounts, weight, length);
    }
  }
}
