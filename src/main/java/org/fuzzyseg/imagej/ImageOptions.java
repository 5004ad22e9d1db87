package org.fuzzyseg.imagej;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.output.Outputs;
import org.fuzzyseg.render.ClassOverlay;

/** The options of the commands that work on an open image, apart from the segmenter's own. */
final class ImageOptions {
  /** The value of {@code examples} that stands for the groups of the ROI Manager. */
  static final String ROI_MANAGER = "roi-manager";

  static final Option<Outputs> OUTPUTS =
      new Option<>(
          BatchOptions.OUTPUTS.key(),
          "Results",
          BatchOptions.OUTPUTS.domain(),
          "labels,memberships,overlay,classes",
          "What to make of the classes.");

  static final Option<String> OUT =
      path(
          BatchOptions.OUT,
          "Also save in",
          "Optional: a folder for the results as files, and for the model, which labels other images"
              + " with the same classes.");

  static final Option<String> MASK =
      path(
          BatchOptions.MASK,
          "Mask",
          "The title of an open image, or a file, that is 0 where pixels are to be left out.");

  static final Option<String> EXAMPLES =
      path(
          BatchOptions.EXAMPLES,
          "Examples",
          "Marked pixels of each class: a zip file of ROIs in groups, roi-manager for those there, strokes for those drawn in the window, or a label image.");

  /** Those that decide what is done with a result, and so need no new preview. */
  static final List<Option<?>> DELIVERY = List.of(OUTPUTS, OUT, BatchOptions.OVERWRITE);

  /** Those of every command on an open image. */
  static final List<Option<?>> COMMON =
      Stream.concat(
              Stream.of(OUTPUTS, ClassOverlay.STYLE, OUT, MASK, BatchOptions.OVERWRITE),
              Outputs.ALL.stream().flatMap(output -> output.options().stream()))
          .toList();

  private ImageOptions() {}

  /** The path or title that an option gives, unless it is empty. */
  static Optional<String> given(Options options, Option<String> option) {
    return Optional.ofNullable(options.given().get(option.key())).filter(text -> !text.isBlank());
  }

  static Options without(Options options, List<Option<?>> unwanted) {
    Options rest = options;
    for (Option<?> option : unwanted) {
      rest = rest.without(option);
    }
    return rest;
  }

  private static Option<String> path(Option<String> shared, String label, String help) {
    return new Option<>(shared.key(), label, Domain.path(), "", help);
  }
}
