package org.fuzzyseg.method.symbolic;

import java.util.List;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.method.symbolic.KModes.Weighted;

/** The methods of this family. */
public final class SymbolicMethods {
  public static final List<Method> ALL =
      List.of(
          new IntervalFcm(
              "interval-fcm",
              "Classes of intervals; on images, tells rough from smooth at one brightness.",
              false),
          new IntervalFcm(
              "interval-fcm-adc", "Classes of intervals; each class weighs the variables.", true),
          new KModes(
              "k-modes",
              "Hard classes of categories or labels, by counting mismatches.",
              Weighted.NOTHING),
          new KModes(
              "nwkm",
              "K-modes in which each class weighs the attributes that match.",
              Weighted.MATCHES),
          new KModes(
              "mwkm",
              "K-modes in which each class weighs both matches and mismatches.",
              Weighted.MATCHES_AND_MISMATCHES));

  private SymbolicMethods() {}
}
