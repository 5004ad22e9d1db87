package org.fuzzyseg.method.weighted;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class WeightedMethods {
  public static final List<Method> ALL =
      List.of(
          new FeatureClassWeightedFcm(),
          new SoftSubspace(),
          new SubspaceEnsemble(),
          new MultivariateFcm(
              "multivariate-fcm",
              "Membership maps for each channel, to see which channel decides.",
              MultivariateFcm.Weighting.NONE),
          new MultivariateFcm(
              "multivariate-fcm-wm",
              "Membership maps for each channel, sharpened by weights on the memberships.",
              MultivariateFcm.Weighting.MEMBERSHIPS),
          new MultivariateFcm(
              "multivariate-fcm-wd",
              "Membership maps for each channel, with a weight for each class and channel.",
              MultivariateFcm.Weighting.DISTANCES));

  private WeightedMethods() {}
}
