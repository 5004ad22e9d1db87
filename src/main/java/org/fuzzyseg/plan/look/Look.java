package org.fuzzyseg.plan.look;

import org.fuzzyseg.engine.Plan;

/** Makes the plan for one value of {@code find}. Implementations are immutable. */
interface Look {
  /**
   * Settles the features, and whatever else is special to this look.
   *
   * @param scene its sample has been cleaned, and no more
   */
  Plan plan(Plan asked, Scene scene);
}
