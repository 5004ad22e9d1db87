package org.fuzzyseg.plan.look;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.fuzzyseg.feature.Morphology;
import org.fuzzyseg.feature.Pointwise;
import org.fuzzyseg.feature.Scale;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** The edges of some images: slopes that stand out from those of the noise and the shading. */
final class Edges {
  /** The blurs at which edges are sought, until some stand out from the noise. */
  private static final double[] BLURS = {1.4, 3, 6};

  /** The share of the slopes that is not rare. */
  private static final double COMMON = 0.999;

  /** Rare slopes are this many times the median one only if there are edges. */
  private static final double CLEAR = 3.8;

  /** Slopes count from this many times the median one. */
  private static final double STEEP = 2;

  /** They count no more beyond this many times the rare ones, or dust would outweigh all else. */
  private static final double STEEPEST = 3;

  /** The blur that leaves nothing but shading. */
  private static final double SHADING = 12;

  /** By this share of the floor, on average, slopes exceed it in an image without edges. */
  private static final double CHANCE = 0.05;

  /** Soft edges count if they have this share of the height of the sharp ones. */
  private static final double AS_HIGH = 0.5;

  private static final double SLIGHT = 0.5;

  /** Each has two features: the blurred image, and its slope. */
  private final List<FeatureStack> blurred;

  private final Heights slopes;
  private final Job job;

  private Edges(List<FeatureStack> greys, double blur, Job job) {
    this.job = job;
    blurred = greys.stream().map(grey -> withSlopes(grey, blur)).toList();
    slopes = Heights.of(blurred, stack -> Pointwise.planes(stack, 1));
  }

  /** Those at the least blur at which some stand out, or else at the least of all. */
  static Edges of(List<FeatureStack> greys, Job job) {
    for (double blur : BLURS) {
      Edges edges = new Edges(greys, blur, job);
      if (edges.areClear()) {
        return edges;
      }
    }
    return new Edges(greys, BLURS[0], job);
  }

  /**
   * The edges at the widest blur, if they are about as high as these. Hairs and specks have sharper
   * ones than a large object with a soft outline, and would hide it.
   */
  Optional<Edges> soft() {

    return Optional.of(new Edges(blurred, BLURS[BLURS.length - 1], job))
        .filter(
            soft ->
                soft.areClear()
                    && soft.slopes.quantile(COMMON) > AS_HIGH * slopes.quantile(COMMON));
  }

  /** The least of some ascending radii whose opening leaves at most a share of the edges. */
  int removingRadius(int[] radii, double share) {
    Steepness steepness =
        Steepness.of(slopes, () -> new Edges(blurred, SHADING, job).slopes.median());
    double chance = areClear() ? 0 : Math.pow(CHANCE * steepness.floor, 2);
    double most = chance + share * steepness.energy(slopes);
    int low = 0;
    int high = radii.length - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (steepness.energy(Heights.of(blurred, stack -> slopesLeft(stack, radii[middle])))
          <= most) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return radii[low];
  }

  /** The median value on the edges, which does not depend on how much the objects cover. */
  double level() {
    Steepness steepness = Steepness.of(slopes, () -> 0);
    return Heights.weighted(
            blurred,
            stack -> Pointwise.planes(stack, 0),
            stack ->
                Pointwise.map(stack, job, (plane, i) -> steepness.of(stack.values()[plane][1][i])))
        .median();
  }

  private boolean areClear() {
    return slopes.quantile(COMMON) > CLEAR * slopes.median();
  }

  private FeatureStack withSlopes(FeatureStack grey, double blur) {
    float[][] smooth = new Scale(grey, blur, job).blur(0);
    return Pointwise.stack(grey, List.of(smooth, slopes(grey, smooth)));
  }

  /** Steps that the opening itself makes are no edges of the image. */
  private float[][] slopesLeft(FeatureStack stack, int radius) {
    int[] window = Morphology.square(radius, stack.spacing());
    float[][] opened =
        Morphology.opening(stack, Pointwise.planes(stack, 0), window, Morphology.Rim.REMOVED, job);
    return Pointwise.rows(
        stack,
        job,
        (plane, left, start, end) -> {
          float[] before = stack.values()[plane][1];
          for (int i = start; i < end; i++) {
            left[i] = Math.min(left[i], before[i]);
          }
        },
        slopes(stack, opened));
  }

  private float[][] slopes(FeatureStack stack, float[][] planes) {
    return Scale.withinSlices(stack, SLIGHT, job).derivatives(planes).gradient();
  }

  /** How much of an edge a slope is: nothing up to the floor, and no more beyond the ceiling. */
  private record Steepness(float floor, float ceiling) {
    /** Where edges are everywhere the median slope is one of them, and the floor lies lower. */
    static Steepness of(Heights slopes, DoubleSupplier shading) {
      double rare = slopes.quantile(COMMON);
      double floor = STEEP * slopes.median();
      if (rare / STEEP < floor) {
        floor = Math.min(floor, Math.max(rare / STEEP, STEEP * shading.getAsDouble()));
      }
      return new Steepness((float) floor, rare == 0 ? Float.MAX_VALUE : (float) (STEEPEST * rare));
    }

    float of(float slope) {
      return Math.max(0, Math.min(ceiling, slope) - floor);
    }

    double energy(Heights slopes) {
      return slopes.mean(slope -> Math.pow(of((float) slope), 2));
    }
  }
}
