package org.fuzzyseg.imagej;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.Settings;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.batch.BatchRequest;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;

/** The segmenter's share of a command's options, and the fields that come first in its dialog. */
final class SegmenterOptions {
  private static final int MOST_CLASSES_IN_MENU = 32;
  private static final double SMOOTHNESS_SLIDER_END = 5;

  private SegmenterOptions() {}

  /** The options of a method, followed by the command's own. */
  static List<Option<?>> declared(String method, List<Option<?>> own) {
    return Stream.concat(Declarations.of(method).stream(), own.stream()).toList();
  }

  /** Checks all options, and returns those that are not the command's own. */
  static Settings checked(Options options, List<Option<?>> own) {
    // For the option of another method, the segmenter has the more helpful message.
    List<Option<?>> ofAnyMethod =
        Catalogue.methods().stream().flatMap(method -> method.options().stream()).toList();
    MenuCommand.check(
        ImageOptions.without(options, ofAnyMethod),
        declared(options.get(GeneralOptions.METHOD), own));
    // By way of a request, so that its rules hold here as on the command line. Nothing is written.
    List<String> known = BatchOptions.ALL.stream().map(Option::key).toList();
    Options request =
        ImageOptions.without(
            options, own.stream().filter(option -> !known.contains(option.key())).toList());
    return BatchRequest.of(
            List.of(),
            request.with(
                BatchOptions.OUT, ImageOptions.given(options, BatchOptions.OUT).orElse(".")))
        .settings();
  }

  /** The values of last time, unless they are those of another version, or damaged. */
  static Options usable(Options remembered, List<Option<?>> own) {
    try {
      MenuCommand.check(remembered, declared(remembered.get(GeneralOptions.METHOD), own));
      return remembered;
    } catch (FuzzySegException unusable) {
      return Options.NONE;
    }
  }

  static void addClasses(OptionForm form) {
    List<String> counts =
        Stream.concat(
                Stream.of(Amount.AUTO),
                IntStream.rangeClosed(2, MOST_CLASSES_IN_MENU).mapToObj(Integer::toString))
            .toList();
    form.addChoice(GeneralOptions.CLASSES, counts, UnaryOperator.identity());
  }

  static void addSmoothness(OptionForm form) {
    Option<Double> shared = GeneralOptions.SMOOTHNESS;
    form.addSlider(
        new Option<>(
            shared.key(),
            shared.label(),
            shared.domain(),
            shared.defaultText(),
            "Raise it to remove speckle, lower it to keep fine detail. 1 suits the noise that is"
                + " measured in the image, and 0 is off."),
        SMOOTHNESS_SLIDER_END,
        0.1);
  }

  /** Adds a box for each channel, if there is a choice. */
  static void addChannels(OptionForm form, SourceImage image) {
    if (image.channels() > 1) {
      List<String> colours = List.of("Red", "Green", "Blue");
      form.addBoxes(
          GeneralOptions.CHANNELS,
          IntStream.rangeClosed(1, image.channels())
              .mapToObj(
                  number ->
                      new OptionForm.Box(
                          Integer.toString(number),
                          image.isRgb() ? colours.get(number - 1) : Integer.toString(number),
                          GeneralOptions.CHANNELS.help()))
              .toList(),
          Math.min(image.channels(), 8));
    }
  }
}
