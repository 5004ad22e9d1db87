package org.fuzzyseg.prepare;

import java.util.Optional;
import org.fuzzyseg.cluster.AdaptiveModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;

/** Quick runs of plain fuzzy c-means on a sample, for the choices that need classes. */
public final class PlainFit {
  private static final Method FCM = Catalogue.find("fcm");

  private static final Method ROBUST = Catalogue.find("mfcm");

  private PlainFit() {}

  /** With the loss and the start that the default has on an image, which find small classes. */
  public static AdaptiveModel robust(Samples samples, int classes, double fuzziness) {
    Options options =
        Options.NONE
            .with(FitOptions.FUZZINESS, fuzziness)
            .with(FitOptions.ITERATIONS, 30)
            .with(FitOptions.TOLERANCE, 1e-2);
    return (AdaptiveModel)
        ROBUST
            .fit(
                new Problem(
                    samples,
                    classes,
                    options.withDefaults(ROBUST.options()),
                    Guidance.NONE,
                    Job.serial(),
                    Optional.of(samples)))
            .model();
  }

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
