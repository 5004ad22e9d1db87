package org.fuzzyseg.engine;

import org.fuzzyseg.cluster.AdaptiveModel;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.prepare.Setup;
import org.fuzzyseg.prepare.StepKind;
import org.fuzzyseg.prepare.Steps;

/** Estimates the heap that each pixel takes beyond the input, before any of it is allocated. */
public final class Footprint {
  /** Stands in while the number of classes is still to be chosen. */
  private static final int UNKNOWN_CLASSES = 8;

  private Footprint() {}

  /** The peak when a model is yet to be fitted. */
  public static int bytesPerPixel(Options given, int channels) {
    Plan plan = Plan.of(given, Layout.IMAGE);
    Setup setup = plan.setup(channels);
    boolean storesCosts = !plan.method().isPenalised() && plan.get(GeneralOptions.SMOOTHNESS) > 0;
    int classes = setup.classes() == Problem.UNKNOWN ? UNKNOWN_CLASSES : setup.classes();
    return bytes(setup, classes * (storesCosts ? 2 : 1));
  }

  /** The peak when a model is applied. */
  public static int bytesPerPixel(TrainedModel model) {
    boolean storesCosts = model.isSmoothed() && !(model.model() instanceof AdaptiveModel);
    return bytes(model.preparation().setup(), model.classes() * (storesCosts ? 2 : 1));
  }

  /** The largest of the stages, and a float's worth for labels, flags and edges. */
  private static int bytes(Setup setup, int planesForClasses) {
    int features = setup.channels().size();
    int peak = features;
    for (StepKind kind : Steps.ORDER) {
      peak = Math.max(peak, kind.peakPlanes(setup, features));
      features = kind.featuresAfter(setup, features);
    }
    return Float.BYTES * (Math.max(peak, features + planesForClasses) + 1);
  }
}
