package org.fuzzyseg.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.feature.Summary;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefinementTest {
  /** In a run of 1 or of 20 sweeps, the warm-up ends where that of an open-ended run does. */
  @ParameterizedTest
  @CsvSource({"1, 1", "1, 20", "7, 1", "7, 20"})
  void sweepsThatWatchNothingGiveTheSameMemberships(int depth, int sweeps) {
    List<FeatureStack> stacks = List.of(noiseWithGapsInOddSlices(new Extent(45, 37, depth, 2)));
    Job job = Job.serial();
    Method method = Catalogue.find("pmfcm");
    DataTerm term =
        (DataTerm)
            method
                .fit(Problem.of(method, Summary.of(stacks, 500, 0, job), 3, Options.NONE))
                .model();
    Smoothing smoothing = new Smoothing(Penalty.S1, Neighbours.FULL, 0.05);
    Refinement watched = new Refinement(stacks, term, smoothing, job);
    Refinement quick = new Refinement(stacks, term, smoothing, job);

    for (int sweep = 0; sweep < sweeps; sweep++) {
      assertThat(watched.iterate(Refinement.Centres.FIXED)).isPositive();
    }
    quick.smooth(sweeps);

    assertThat(quick.memberships(0)).isDeepEqualTo(watched.memberships(0));
  }

  private static FeatureStack noiseWithGapsInOddSlices(Extent extent) {
    Random random = new Random(1);
    float[][][] values = new float[extent.planes()][1][extent.area()];
    byte[][] valid = new byte[extent.planes()][];
    for (int plane = 0; plane < values.length; plane++) {
      valid[plane] = plane % 2 == 0 ? null : new byte[extent.area()];
      for (int i = 0; i < extent.area(); i++) {
        if (valid[plane] != null) {
          valid[plane][i] = (byte) Math.min(1, random.nextInt(5));
        }
        boolean isValid = valid[plane] == null || valid[plane][i] != 0;
        values[plane][0][i] = isValid ? (float) random.nextGaussian() : 0;
      }
    }
    return new FeatureStack(extent, Spacing.PIXELS, values, valid);
  }
}
