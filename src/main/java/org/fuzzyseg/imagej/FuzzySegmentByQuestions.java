package org.fuzzyseg.imagej;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.run.UsageException;

/**
 * Plugins &gt; Fuzzy Segmentation &gt; Fuzzy Segment by Questions: the active form of {@code
 * cmkipcm}. The answers become an option, so a recorded macro asks nothing.
 */
public final class FuzzySegmentByQuestions extends ImageCommand {
  private static final String METHOD = "cmkipcm";
  private static final List<Option<?>> OWN =
      Stream.concat(ImageOptions.COMMON.stream(), Stream.of(Answers.OPTION)).toList();

  public FuzzySegmentByQuestions() {
    super("Fuzzy Segment by Questions...");
  }

  @Override
  Optional<Options> ask(Options remembered) {
    Options initial = forThisImage(remembered).without(Answers.OPTION);
    OptionForm form = OptionForm.beside(image(), title(), initial);
    form.introduce(
        "Marks two places in the slice in view and asks whether they are in the same class. Each answer refines the overlay. Finish when it looks right, and the whole image is segmented.");
    SegmenterOptions.addClasses(form);
    SegmenterOptions.addSmoothness(form);
    SegmenterOptions.addChannels(form, ImagePlusSource.of(image()));
    List<Option<?>> more =
        SegmenterOptions.declared(METHOD, ImageOptions.COMMON).stream()
            .filter(option -> !option.key().equals(GeneralOptions.METHOD.key()))
            .toList();
    new MoreOptions(form, initial, () -> "Options for " + METHOD, () -> more).addButton();
    addResults(form);
    form.dialog().setOKLabel("Start asking");
    form.check(FuzzySegmentByQuestions::settings);
    return form.show().flatMap(this::withAnswers);
  }

  @Override
  Function<SourceImage, Segmentation> segmenter(Options options, Progress progress) {
    Segmenter segmenter = new Segmenter(settings(options)).withProgress(progress);
    List<PixelPair> answers = options.has(Answers.OPTION) ? options.get(Answers.OPTION) : List.of();
    return source -> segmenter.segment(source.withPairs(answers));
  }

  private Optional<Options> withAnswers(Options options) {
    return new Interview(image(), options, settings(options))
        .hold()
        .map(
            answers ->
                answers.isEmpty()
                    ? options
                    : options.with(Answers.OPTION, Answers.format(answers)));
  }

  private static Settings settings(Options options) {
    if (options.has(GeneralOptions.METHOD)) {
      throw new UsageException(
          "This command always uses " + METHOD + ". Leave out the option method.");
    }
    return SegmenterOptions.checked(options.with(GeneralOptions.METHOD, METHOD), OWN);
  }
}
