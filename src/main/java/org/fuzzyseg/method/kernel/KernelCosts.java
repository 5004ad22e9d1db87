package org.fuzzyseg.method.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.numeric.Rows;

/**
 * The model of every method whose centres lie in feature space: a class's cost is a weighted sum,
 * over kernels, of the squared distance from its centre.
 *
 * <pre>{@code
 * Landmarks landmarks = Landmarks.choose(new Kernel.Gaussian(), Frame.of(samples, width), problem);
 * double[][] centres = ...; // found among landmarks.embedding()
 * Parameters parameters = KernelCosts.parameters(landmarks, centres);
 * Model model = KernelCosts.model(parameters, classes, features, rule);
 * }</pre>
 */
public final class KernelCosts {
  /** The name of what each class multiplies each kernel's squared distance by. */
  static final String FACTORS = "factors";

  private KernelCosts() {}

  /** The parameters of centres under a single kernel. */
  public static Parameters parameters(FeatureMap map, double[][] centres) {
    double[][] ones = KernelWeights.fixed(centres.length, 1).factors();
    return parameters(List.of(map), new double[][][] {centres}, ones);
  }

  /**
   * The parameters of centres under several kernels.
   *
   * @param centres indexed by kernel, class and dimension
   * @param factors indexed by class, then kernel
   */
  static Parameters parameters(List<FeatureMap> maps, double[][][] centres, double[][] factors) {
    Parameters parameters = Parameters.NONE.with(FACTORS, factors);
    for (int t = 0; t < maps.size(); t++) {

      FeatureMap map = maps.get(t);
      parameters =
          parameters.with(
              map.frame().parameters(suffix(t)).with(map.parameters(suffix(t), centres[t])));
    }
    return parameters;
  }

  /** The model that the parameters describe. */
  public static ComposedModel model(
      Parameters parameters, int classes, int features, MembershipRule rule) {
    List<Frame> frames = new ArrayList<>();
    List<FeatureMap.Term> terms = new ArrayList<>();
    double[][] factors = parameters.weights(FACTORS, classes, Parameters.ANY);
    for (int t = 0; t < factors[0].length; t++) {
      int kernel = t;
      double[] own = Stream.of(factors).mapToDouble(row -> row[kernel]).toArray();
      Frame frame = Frame.in(parameters, suffix(t), features);
      frames.add(frame);
      terms.add(term(parameters, suffix(t), own, frame.dimensions()));
    }
    return ComposedModel.of(parameters, classes, rule, () -> scorer(frames, terms));
  }

  private static FeatureMap.Term term(
      Parameters parameters, String suffix, double[] factors, int dimensions) {
    if (parameters.has(FourierFeatures.FREQUENCIES + suffix)) {
      return FourierFeatures.term(parameters, suffix, factors, dimensions);
    }
    return parameters.has(DirectionKernel.DIRECTION + suffix)
        ? DirectionKernel.term(parameters, suffix, factors, dimensions)
        : Landmarks.term(parameters, suffix, factors, dimensions);
  }

  private static Model.Scorer scorer(List<Frame> frames, List<FeatureMap.Term> terms) {
    int dimensions = frames.stream().mapToInt(Frame::dimensions).max().orElseThrow();
    float[][] local = new float[dimensions][Model.ROW];
    float[][] scratch = new float[2][Model.ROW];
    return (features, length, costs) -> {
      for (float[] row : costs) {
        Arrays.fill(row, 0, length, 0);
      }
      for (int t = 0; t < terms.size(); t++) {
        frames.get(t).locate(features, length, local);
        terms.get(t).addTo(costs, local, length, scratch);
      }
      for (float[] row : costs) {
        Rows.atLeast(row, 0, length);
      }
    };
  }

  private static String suffix(int kernel) {
    return "-" + (kernel + 1);
  }
}
