package org.fuzzyseg.imagej.preview;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.engine.ClassMerge;
import org.fuzzyseg.engine.ClassNames;
import org.fuzzyseg.engine.Sensitivity;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.output.Outputs;
import org.fuzzyseg.render.ClassOverlay;

/** The options that a fit knows nothing of, so that a preview can follow them without another. */
public final class Afterthoughts {
  private static final List<Option<?>> RELABELLING = List.of(Sensitivity.OPTION, ClassMerge.OPTION);

  private static final List<Option<?>> PRESENTING =
      Stream.concat(
              Stream.of(
                  ClassNames.OPTION,
                  ClassOverlay.STYLE,
                  BatchOptions.OUTPUTS,
                  BatchOptions.OUT,
                  BatchOptions.OVERWRITE),
              Outputs.ALL.stream().flatMap(output -> output.options().stream()))
          .toList();

  private Afterthoughts() {}

  /** The options that give the same fit as these, and no more than the fit needs. */
  public static Options removedFrom(Options options) {
    Map<String, String> rest = new TreeMap<>(ClassNames.withImpliedCount(options).given());
    Stream.concat(RELABELLING.stream(), PRESENTING.stream()).map(Option::key).forEach(rest::remove);
    return Options.of(rest);
  }

  /** Those among some options that change the labels. */
  static Options relabelling(Options options) {
    Map<String, String> own = new TreeMap<>(options.given());
    own.keySet().retainAll(RELABELLING.stream().map(Option::key).toList());
    return Options.of(own);
  }

  /** A saved model keeps its own values where none is given. */
  static SegmentationModel applyTo(SegmentationModel fit, Options options) {
    String merge = options.given().get(ClassMerge.OPTION.key());
    SegmentationModel merged = merge == null ? fit : fit.withMerge(merge);
    return options.has(Sensitivity.OPTION)
        ? merged.withSensitivity(options.get(Sensitivity.OPTION))
        : merged;
  }
}
