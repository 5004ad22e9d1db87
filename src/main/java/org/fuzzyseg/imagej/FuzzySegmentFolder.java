package org.fuzzyseg.imagej;

import ij.IJ;
import java.awt.Choice;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.fuzzyseg.batch.Batch;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.batch.BatchOptions.Mode;
import org.fuzzyseg.batch.BatchReport;
import org.fuzzyseg.batch.BatchRequest;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.run.UsageException;

/**
 * Plugins &gt; Fuzzy Segmentation &gt; Fuzzy Segment Folder: segments files without opening them.
 */
public final class FuzzySegmentFolder extends MenuCommand {
  private static final Option<String> INPUT =
      new Option<>("input", "Input folder", Domain.path(), "", "The folder that holds the images.");

  private static final List<Option<?>> OWN =
      Stream.concat(Stream.of(INPUT), BatchOptions.ALL.stream()).toList();

  private static final List<Option<?>> WHEN_APPLYING =
      Stream.concat(OWN.stream(), Stream.of(GeneralOptions.THREADS))
          .filter(option -> !List.of(BatchOptions.EXAMPLES, BatchOptions.PAIRS).contains(option))
          .toList();

  private static final Map<String, String> MODE_CAPTIONS =
      Map.of(
          Domain.word(Mode.EACH), "Fit each image on its own",
          Domain.word(Mode.POOLED), "Fit one model to all images",
          Domain.word(Mode.MODEL), "Apply a saved model");

  public FuzzySegmentFolder() {
    super("Fuzzy Segment Folder...");
  }

  @Override
  Optional<Options> ask(Options remembered) {
    OptionForm form = OptionForm.modal(title(), remembered);
    form.introduce(
        "Segments every image in a folder, and writes the results and a summary with the status of"
            + " each file. A bad file does not stop the rest. To compare classes across an"
            + " experiment, fit one model to all images.");
    form.addFolder(INPUT);
    form.add(BatchOptions.NAMES);
    form.add(BatchOptions.SUBFOLDERS);
    Choice mode =
        form.addChoice(BatchOptions.MODE, BatchOptions.MODE.domain().words(), MODE_CAPTIONS::get);
    BooleanSupplier applying =
        () -> mode.getSelectedItem().equals(MODE_CAPTIONS.get(Domain.word(Mode.MODEL)));
    form.add(BatchOptions.MODEL);
    form.enableWhen(form.control(BatchOptions.MODEL), applying);
    SegmenterOptions.addClasses(form);
    SegmenterOptions.addSmoothnessAndMethod(
        form,
        remembered,
        id -> applying.getAsBoolean() ? WHEN_APPLYING : SegmenterOptions.declared(id, OWN));
    for (Option<?> ofFit :
        List.of(GeneralOptions.CLASSES, GeneralOptions.SMOOTHNESS, GeneralOptions.METHOD)) {
      form.enableWhen(form.control(ofFit), () -> !applying.getAsBoolean());
    }
    ResultFields.addForFiles(form);
    form.add(BatchOptions.RESUME);
    form.add(BatchOptions.OVERWRITE);
    form.check(FuzzySegmentFolder::request);
    return form.show();
  }

  @Override
  Runnable prepare(Options options, Progress progress) {
    BatchReport report =
        new Batch(
                request(options),
                progress,
                note -> IJ.log(MacroOptions.respell(note)),
                outcome -> IJ.log(outcome.sentence()))
            .run();
    IJ.log(report.sentence());
    return isInteractive() ? () -> FolderResults.show(report) : () -> {};
  }

  private static BatchRequest request(Options options) {
    SegmenterOptions.checked(options, OWN);
    String input =
        ImageOptions.given(options, INPUT)
            .orElseThrow(() -> new UsageException("Choose the input folder (in a macro: input)."));
    if (ImageOptions.given(options, BatchOptions.OUT).isEmpty()) {
      throw new UsageException("Choose the output folder (in a macro: out).");
    }
    if (!Files.exists(Path.of(input))) {
      throw new UsageException("There is no folder " + input + ". Check the path.");
    }
    return BatchRequest.of(List.of(Path.of(input)), options.without(INPUT));
  }
}
