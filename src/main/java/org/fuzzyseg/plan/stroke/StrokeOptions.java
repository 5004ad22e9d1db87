package org.fuzzyseg.plan.stroke;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Superpixels;
import org.fuzzyseg.method.stroke.StrokeMethod;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.FeatureStep;
import org.fuzzyseg.prepare.StepKind;
import org.fuzzyseg.prepare.Steps;
import org.fuzzyseg.run.UsageException;

/** Which options go with strokes: those of the steps that clean an image, and of the smoothing. */
final class StrokeOptions {
  private StrokeOptions() {}

  /** An option that was set to something that strokes cannot honour. */
  static Optional<String> firstUnused(Options given) {
    int features = Steps.ORDER.indexOf(FeatureStep.KIND);
    List<String> replaced =
        Stream.concat(
                Steps.options(kind -> Steps.ORDER.indexOf(kind) >= features).stream(),
                Stream.of(Superpixels.COUNT, FitOptions.SCALING))
            .map(Option::key)
            .toList();
    Map<String, String> defaults =
        Options.NONE.withDefaults(Declarations.of(StrokeMethod.ID)).given();
    return given.given().entrySet().stream()
        .filter(entry -> !entry.getValue().strip().equalsIgnoreCase(Amount.AUTO))
        .filter(entry -> !entry.getValue().strip().equalsIgnoreCase(defaults.get(entry.getKey())))
        .filter(
            entry ->
                replaced.contains(entry.getKey())
                    || !defaults.containsKey(entry.getKey())
                    || isCrossValidation(entry))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static boolean isCrossValidation(Map.Entry<String, String> entry) {
    return entry.getKey().equals(GeneralOptions.GAMMA.key())
        && entry.getValue().strip().equalsIgnoreCase("cv");
  }

  /**
   * The plan with strokes as its method. The bank does the work of the steps that auto would
   * choose.
   */
  static Plan settle(Plan asked) {
    Optional<String> unused = firstUnused(asked.given());
    if (unused.isPresent()) {
      throw new UsageException(
          "Method strokes chooses its own "
              + unused.get()
              + ". Leave that out, or choose another method.");
    }
    Map<String, String> kept = new TreeMap<>(asked.given().given());
    asked.choices().forEach(choice -> kept.put(choice.key(), choice.value()));
    kept.keySet().retainAll(Declarations.of(StrokeMethod.ID).stream().map(Option::key).toList());
    Plan plan =
        asked
            .withOptions(
                Declarations.complete(
                    Options.of(kept).with(GeneralOptions.METHOD, StrokeMethod.ID)))
            .leaveOff(Steps.options(StepKind::isLeftToAuto));
    return Declarations.isAuto(asked.given())
        ? plan.choose(
            GeneralOptions.METHOD, StrokeMethod.ID, "the classes are learned from the examples")
        : plan;
  }
}
