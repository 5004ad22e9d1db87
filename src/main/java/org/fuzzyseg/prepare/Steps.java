package org.fuzzyseg.prepare;

import java.util.List;
import java.util.function.Predicate;
import org.fuzzyseg.option.Option;

/** Every kind of step, in the order in which pixels go through them. */
public final class Steps {
  public static final List<StepKind> ORDER =
      List.of(
          NoDataStep.KIND,
          FadingStep.KIND,
          ClipStep.EARLY,
          ExposureStep.KIND,
          FilterStep.KIND,
          DenoiseStep.KIND,
          ShadingStep.KIND,
          FlattenStep.KIND,
          ClipStep.LATE,
          StainStep.KIND,
          TransformStep.KIND,
          AbsorptionStep.KIND,
          FeatureStep.KIND,
          StrokeStep.KIND,
          CutStep.KIND,
          IntervalStep.KIND,
          ScalingStep.KIND,
          ProjectionStep.KIND);

  private Steps() {}

  /** The options of the kinds that pass a test, in their order. */
  public static List<Option<?>> options(Predicate<StepKind> test) {
    return ORDER.stream().filter(test).flatMap(kind -> kind.options().stream()).toList();
  }
}
