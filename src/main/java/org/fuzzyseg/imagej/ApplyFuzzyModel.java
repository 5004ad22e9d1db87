package org.fuzzyseg.imagej;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.ModelFile;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.run.UsageException;

/**
 * Plugins &gt; Fuzzy Segmentation &gt; Apply Fuzzy Model: labels the open image with saved classes.
 */
public final class ApplyFuzzyModel extends ImageCommand {
  private static final List<Option<?>> DECLARED =
      Stream.concat(
              ImageOptions.COMMON.stream(), Stream.of(BatchOptions.MODEL, GeneralOptions.THREADS))
          .toList();

  public ApplyFuzzyModel() {
    super("Apply Fuzzy Model...");
  }

  @Override
  Optional<Options> ask(Options remembered) {
    Options initial = forThisImage(remembered);
    OptionForm form = OptionForm.beside(image(), title(), initial);
    form.introduce(
        "Labels the image with the classes of an earlier segmentation, so that their numbers mean"
            + " the same in both. Fuzzy Segment saves a model when it is given a folder to save in.");
    form.add(BatchOptions.MODEL);
    new MoreOptions(form, initial, () -> "More options", () -> DECLARED).addButton();
    form.check(ApplyFuzzyModel::modelFile);
    return showWithPreview(form);
  }

  @Override
  Function<SourceImage, Segmentation> segmenter(Options options, Progress progress) {
    check(options, DECLARED);
    SegmentationModel model = ModelFile.read(Path.of(modelFile(options)));
    Segmenter segmenter =
        new Segmenter(
                Settings.defaults()
                    .with(GeneralOptions.THREADS.key(), options.get(GeneralOptions.THREADS)))
            .withProgress(progress);
    return source -> segmenter.apply(model, source);
  }

  private static String modelFile(Options options) {
    return ImageOptions.given(options, BatchOptions.MODEL)
        .orElseThrow(
            () ->
                new UsageException(
                    "Choose a model: the NAME-model.json that a segmentation saved."));
  }
}
