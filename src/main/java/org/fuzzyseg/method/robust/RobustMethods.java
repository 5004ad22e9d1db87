package org.fuzzyseg.method.robust;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class RobustMethods {
  public static final List<Method> ALL =
      List.of(
          new RevisedFcm(
              "rfcm",
              "Small classes beside large ones, with centres that ignore outliers.",
              RevisedFcm.Stage.NOISE_RESISTANT),
          new RevisedFcm(
              "si-rfcm",
              "Keeps a large class from drawing the centre of a small one.",
              RevisedFcm.Stage.SIZE_INSENSITIVE),
          new PossibilisticFcm(),
          new NoiseFcm(),
          new RenyiFcm(
              "renyi-fcm",
              "Learns a size for each class, so that a large one is not cut into.",
              RenyiFcm.Distance.EUCLIDEAN),
          new RenyiFcm(
              "kernel-renyi-fcm",
              "Learns class sizes, with a kernel that discounts outliers.",
              RenyiFcm.Distance.KERNEL),
          new SparseFcm(
              "robust-sparse-fcm",
              "Median centres that resist outliers; a pixel mixes two classes at most.",
              SparseFcm.Centre.MEDIAN),
          new SparseFcm(
              "sparse-fcm",
              "Fuzzy c-means in which a pixel mixes two classes at most.",
              SparseFcm.Centre.MEAN));

  private RobustMethods() {}
}
