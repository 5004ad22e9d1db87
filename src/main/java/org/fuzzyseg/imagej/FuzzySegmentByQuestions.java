package org.fuzzyseg.imagej;

import ij.gui.Roi;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyseg.Settings;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.imagej.preview.Proposal;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ImagePlusSource;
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
  Optional<Options> askAboutImage(Options initial) {
    OptionForm form = OptionForm.beside(image(), dialogTitle(), initial);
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
  Proposal propose(Options options, Optional<Roi> area) {
    Settings settings = settings(options);
    List<PixelPair> answers = options.has(Answers.OPTION) ? options.get(Answers.OPTION) : List.of();
    return Proposal.toFit(MarkedImage.of(image(), options, area).withPairs(answers), settings);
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
