package org.fuzzyseg.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.feature.ShadingField;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.Job;

/**
 * The shading of one channel.
 *
 * @param sharpening how much narrower the field makes the classes, as a share of their spread
 * @param strength how far the field moves the values, as a share of their spread
 * @param leavesClasses whether the classes outlast the correction; if not, the field was the
 *     picture
 */
public record Shading(
    ShadingField field, double sharpening, double strength, boolean leavesClasses) {
  /** Less than this is what a polynomial gains on any image. */
  private static final double LEAST_SHARPENING = 0.08;

  /** A strong field that gains less than this follows the specimen, not the light. */
  private static final double LEAST_SHARPENING_IN_STRENGTHS = 0.5;

  /** Fewer pixels than this cannot tell a field from the classes. */
  private static final int LEAST_PIXELS = 512;

  /** Estimates the field of every channel, given the origin of each surveyed stack. */
  public static List<Shading> of(Survey survey, List<SourceImage.Origin> origins, Job job) {
    double[][] places = survey.places(origins);
    List<Shading> channels = new ArrayList<>();
    for (int f = 0; f < survey.features(); f++) {
      channels.add(survey.size() < LEAST_PIXELS ? none() : of(survey.windows(f), places, job));
    }
    return channels;
  }

  public boolean sharpens() {
    return sharpening >= LEAST_SHARPENING;
  }

  public boolean isEvident() {
    return sharpens() && sharpening >= LEAST_SHARPENING_IN_STRENGTHS * strength && leavesClasses;
  }

  private static Shading none() {
    return new Shading(ShadingField.FLAT, 0, 0, true);
  }

  private static Shading of(double[][] windows, double[][] places, Job job) {
    double[] means = new double[windows.length];
    double[] variances = new double[windows.length];
    for (int i = 0; i < windows.length; i++) {
      means[i] = Vectors.sum(windows[i]) / windows[i].length;
      for (double value : windows[i]) {
        variances[i] += (value - means[i]) * (value - means[i]) / windows[i].length;
      }
    }
    // Pixels at edges mix classes, and would let the field follow the anatomy.
    double limit = Sorted.of(variances).median();
    int[] even = IntStream.range(0, means.length).filter(i -> variances[i] <= limit).toArray();
    double[] values = Arrays.stream(even).mapToDouble(i -> means[i]).toArray();
    FieldBasis basis =
        new FieldBasis(Arrays.stream(even).mapToObj(i -> places[i]).toArray(double[][]::new));
    ShadingField.Kind[] kinds = ShadingField.Kind.values();
    double before = Sorted.of(values).entropy();
    FieldFit best =
        job
            .map(2 * kinds.length, i -> new FieldFit(basis, values, kinds[i / 2]).run(i % 2 == 1))
            .stream()
            .min(Comparator.comparingDouble(FieldFit::entropy))
            .orElseThrow();
    if (!(best.entropy() < before)) {
      return none();
    }

    double[] flattened = best.corrected();
    double[] shifts = new double[values.length];
    Arrays.setAll(shifts, i -> values[i] - flattened[i]);
    return new Shading(
        best.field(),
        1 - Math.exp(best.entropy() - before),
        Sorted.of(shifts).spread() / Sorted.of(values).spread(),
        Levels.of(flattened).length >= Levels.of(values).length);
  }
}
