package org.fuzzyseg.prepare;

import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;

/** Quick runs of plain fuzzy c-means on a sample, for the choices that need classes. */
public final class PlainFit {
  private static final Method FCM = Catalogue.find("fcm");

  private PlainFit() {}

  public static Model of(Samples samples, int classes, double fuzziness, int starts) {
    Options options =
        Options.NONE
            .with(FitOptions.FUZZINESS, fuzziness)
            .with(FitOptions.RESTARTS, starts)
            .with(FitOptions.ITERATIONS, 40)
            .with(FitOptions.TOLERANCE, 1e-3);
    return FCM.fit(Problem.of(FCM, samples, classes, options)).model();
  }
}
