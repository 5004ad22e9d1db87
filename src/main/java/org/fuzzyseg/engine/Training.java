package org.fuzzyseg.engine;

import java.util.Optional;

/**
 * A model, with what is known of it only in the run that made it.
 *
 * @param plan the plan that it came from, with every choice made
 * @param labelling that of the sample, if it was one image for which there was room
 */
public record Training(TrainedModel model, Plan plan, Optional<Labelling> labelling) {}
