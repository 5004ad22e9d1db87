package org.fuzzyseg.imagej;

import ij.gui.Roi;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Settings;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.imagej.preview.Proposal;
import org.fuzzyseg.io.ModelFile;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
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
  Optional<Options> askAboutImage(Options initial) {
    OptionForm form = OptionForm.beside(image(), dialogTitle(), initial);
    form.introduce(
        "Labels the image with the classes of an earlier segmentation, so that their numbers mean"
            + " the same in both. Fuzzy Segment saves a model when it is given a folder to save in.");
    form.add(BatchOptions.MODEL);
    new MoreOptions(form, initial, () -> "More options", () -> DECLARED).addButton();
    form.check(ApplyFuzzyModel::modelFile);
    addResults(form);
    return FormPreview.show(form, image(), this::propose);
  }

  @Override
  Proposal propose(Options options, Optional<Roi> area) {
    check(options, DECLARED);
    SegmentationModel model = ModelFile.read(Path.of(modelFile(options)));
    return new Proposal(
        MarkedImage.of(image(), options, area),
        Settings.defaults().with(GeneralOptions.THREADS.key(), options.get(GeneralOptions.THREADS)),
        Optional.of(model));
  }

  private static String modelFile(Options options) {
    return ImageOptions.given(options, BatchOptions.MODEL)
        .orElseThrow(
            () ->
                new UsageException(
                    "Choose a model: the NAME-model.json that a segmentation saved."));
  }
}
