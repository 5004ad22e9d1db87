package org.fuzzyseg.engine;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.CutStep;
import org.fuzzyseg.prepare.FeatureStep;
import org.fuzzyseg.prepare.Find;

/** Plans that seek something number their classes from the background up to what was sought. */
public final class SoughtClass {
  private SoughtClass() {}

  /** Whether a plan with these settled options seeks something. */
  public static boolean exists(Options options) {
    List<Feature> features = options.get(FeatureStep.OPTION);
    return CutStep.isOn(options)
        || (options.get(Find.OPTION) != Find.AUTO
            && features.size() == 1
            && features.get(0).kind().detector().isPresent());
  }

  /** For each class of the output, the model's own class: by the response of its samples. */
  static int[] order(Model model, Samples samples) {
    float[][] memberships = model.membershipsOf(samples);
    return IntStream.range(0, model.classes())
        .boxed()
        .sorted(Comparator.comparingDouble(k -> meanResponse(samples, memberships[k])))
        .mapToInt(k -> k)
        .toArray();
  }

  private static double meanResponse(Samples samples, float[] memberships) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < samples.size(); i++) {
      // A high power keeps the many samples of other classes from drawing a rare one's mean.
      double weight = samples.weight(i) * Math.pow(memberships[i], 8);
      sum += weight * samples.point(i)[0];
      total += weight;
    }
    return sum / total;
  }
}
