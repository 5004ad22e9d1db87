package org.fuzzyseg.engine;

import org.fuzzyseg.cluster.AdaptiveModel;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.prepare.Setup;
import org.fuzzyseg.prepare.StepKind;
import org.fuzzyseg.prepare.Steps;

/** Estimates the heap that each pixel takes beyond the input, before any of it is allocated. */
public final class Footprint {
  private Footprint() {}

  /** The peak while a sample goes through the steps, as far as the settings tell. */
  static int toPrepare(Options given, int channels) {
    return bytes(Plan.of(given, Layout.IMAGE).setup(channels), 0);
  }

  /** The peak when a model is applied. */
  public static int bytesPerPixel(TrainedModel model) {
    boolean storesCosts = model.isSmoothed() && !(model.model() instanceof AdaptiveModel);
    return bytes(model.preparation().setup(), model.model().classes() * (storesCosts ? 2 : 1));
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
