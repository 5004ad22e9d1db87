package org.fuzzyseg.method.penalised;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class PenalisedMethods {
  public static final List<Method> ALL =
      List.of(
          new Mfcm("fcm", "Plain fuzzy c-means."),
          new Mfcm(
              "mfcm",
              "Fuzzy c-means with a robust loss, so that outliers do not move the classes.",
              Mfcm.Part.LOSS),
          new Mfcm(
              "kmfcm", "A robust loss and a kernel distance.", Mfcm.Part.LOSS, Mfcm.Part.KERNEL),
          new Mfcm(
              "pmfcm",
              "A robust loss, and neighbours that outvote noise.",
              Mfcm.Part.LOSS,
              Mfcm.Part.PENALTY),
          new Mfcm(
              "pkmfcm",
              "A robust loss, a kernel distance, and neighbours that outvote noise and hot pixels.",
              Mfcm.Part.LOSS,
              Mfcm.Part.KERNEL,
              Mfcm.Part.PENALTY));

  private PenalisedMethods() {}
}
