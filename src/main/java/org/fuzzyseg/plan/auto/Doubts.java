package org.fuzzyseg.plan.auto;

import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.run.Job;

/** Warns of a result that the image does not bear out. */
final class Doubts {
  /** Classes with no wider a gap are parts of one heap of values; see {@link Plateaus#APART}. */
  private static final double ONE_HEAP = 1.5;

  private Doubts() {}

  /** The plan for an image of nothing but noise: one class, if the count is free. */
  static Plan ofNoise(Plan plan, boolean isCountOpen, Job job) {
    String advice = " Check the channel and the exposure; for faint spots or lines, set find.";
    if (isCountOpen && Declarations.isAuto(plan.given())) {
      job.warn("The image shows nothing but noise, so all of it is one class." + advice);
      return plan.withOptions(plan.options().with(GeneralOptions.CLASSES, 1));
    }
    job.warn("The image shows nothing but noise, so its classes mean nothing." + advice);
    return isCountOpen ? plan.choose(GeneralOptions.CLASSES, "2", "that is the least") : plan;
  }

  /** Warns if the classes of the best trial are not really apart. */
  static void check(Proof.Trial best, boolean wasCountOpen, Job job) {
    Proof proof = best.proof();
    Plan plan = best.plan();
    int classes = proof.excerpt().setup(plan).classes();
    boolean isArbitrary =
        !best.support().followsEdges()
            && proof.plateaus(plan).standing(classes).gap() < Plateaus.APART;
    if (classes == 2 && isArbitrary) {
      job.warn(
          "The two classes are not really apart: their borders follow no edges. Say what you are looking for with find, or mark examples.");
    } else if (classes > 2
        && !wasCountOpen
        && (isArbitrary || hasFalseClass(proof, plan, classes))) {
      job.warn(
          "Some of the "
              + classes
              + " classes are not really apart: one is a rim, or a part of another. Ask for fewer classes, or mark examples.");
    }
  }

  /** A class without calm pixels may be thin lines, if its own values set it apart. */
  private static boolean hasFalseClass(Proof proof, Plan plan, int classes) {
    Plateaus.Standing standing = proof.plateaus(plan).standing(classes);
    return standing.gap() < ONE_HEAP
        || (!standing.areAllRegions() && proof.pixels().standing(classes).gap() < ONE_HEAP);
  }
}
