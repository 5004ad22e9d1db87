package org.fuzzyseg.plan.auto;

import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.FeatureStep;

/** Decides whether an image still has its classes once some of its pixels are set aside. */
final class Remainder {

  private Remainder() {}

  /**
   * Whether an excerpt holds as many classes as a plan wants, or two if that is open.
   *
   * @param mayOverlap whether two classes with real borders will do, even if their values overlap
   */
  static boolean holdsClasses(Excerpt excerpt, Plan plan, boolean mayOverlap) {
    if (excerpt.isNoise() || !excerpt.channels().get(0).isTelling()) {
      return false;
    }
    Plan plain = plan.withOptions(withPlainFeatures(plan));
    Proof proof = Proof.of(excerpt);
    Plateaus plateaus = proof.plateaus(plain);
    int wanted = excerpt.setup(plan).classes();
    if (wanted > 2) {
      return plateaus.count() >= wanted;
    }
    if (wanted == Problem.UNKNOWN && plateaus.count() > 2) {
      return true;
    }
    Proof.Trial trial = proof.trial(plain, 2);
    return mayOverlap
        ? trial.support().followsEdges()
            || Contest.USUAL.scaling(trial, plain, 2).support().followsEdges()
        : trial.support().followsEdges() && plateaus.standing(2).gap() > Plateaus.APART;
  }

  private static Options withPlainFeatures(Plan plan) {
    return plan.options()
        .with(FeatureStep.OPTION, FeatureStep.OPTION.defaultText())
        .with(GeneralOptions.METHOD, "fcm");
  }
}
