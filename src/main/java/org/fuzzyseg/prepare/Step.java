package org.fuzzyseg.prepare;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * One fitted stage of the preparation. It is immutable and measures nothing, so a block with a
 * margin of {@link #reach} gets the values that it has in the whole image.
 */
@FunctionalInterface
public interface Step {
  /**
   * Gives the next stack. The one given may be reused for it, and must not be read afterwards.
   *
   * @param origin where in its whole image the stack lies
   */
  FeatureStack apply(FeatureStack stack, SourceImage.Origin origin, Job job);

  /** How many pixels away, along x, y and z, a pixel looks. */
  default int[] reach(Spacing spacing) {
    return new int[3];
  }

  /** What someone who applies this step to other images should know. */
  default Optional<String> caution() {
    return Optional.empty();
  }

  /** An image of what the step does at each place, if it has one to offer. */
  default Optional<Illustration> illustration() {
    return Optional.empty();
  }

  /** A map that users can ask for by its name; its planes come by plane, layer and pixel. */
  record Illustration(
      String name, List<String> layers, BiFunction<SourceImage, Job, float[][][]> planes) {}
}
