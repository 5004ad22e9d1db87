package org.fuzzyseg.plan.look;

import org.fuzzyseg.engine.Plan;

/** Makes the plan for one value of {@code find}. Implementations are immutable. */
interface Look {
  /**
   * Settles the features, and whatever else is special to this look.
   *
   * @param scene its sample has been through the steps before the features
   */
  Plan plan(Plan asked, Scene scene);
}
