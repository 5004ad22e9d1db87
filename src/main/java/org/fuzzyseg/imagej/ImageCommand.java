package org.fuzzyseg.imagej;

import ij.ImagePlus;
import ij.Prefs;
import java.awt.Checkbox;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.output.ModelOutput;
import org.fuzzyseg.output.Outputs;
import org.fuzzyseg.output.ResultFiles;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.run.UsageException;

/** A command that segments the image which was in front when it started, and shows the results. */
public abstract class ImageCommand extends MenuCommand {
  private static final String PREVIEW_PREFERENCE = "fuzzyseg.preview";

  private ImagePlus image;

  ImageCommand(String label) {
    super(label);
  }

  /** Checks the options, and returns the way to segment an image with them. */
  abstract Function<SourceImage, Segmentation> segmenter(Options options, Progress progress);

  /** Segments one plane for the preview. */
  Segmentation preview(Options options, int slice, int frame, Progress progress) {
    return segmenter(options, progress)
        .apply(MarkedImage.plane(MarkedImage.of(image(), options), slice, frame));
  }

  /** The same image throughout, though the user may click on others while a dialog is open. */
  final ImagePlus image() {
    if (image == null) {
      image = currentImage();
    }
    return image;
  }

  @Override
  final String scriptArguments() {
    return "imp, ";
  }

  @Override
  final void execute(Options options, Progress progress) {
    Function<SourceImage, Segmentation> segmenter = segmenter(options, progress);
    Optional<ResultFiles> files = files(options);
    files.ifPresent(ResultFiles::check);
    if (!image().lockSilently()) {
      throw new FuzzySegException(
          "Another command is working on " + image().getTitle() + ". Try again when it has ended.");
    }
    ResultWindows windows;
    try {
      Segmentation result = segmenter.apply(MarkedImage.of(image(), options));
      windows = new ResultWindows(image(), result, options, progress);
      files.ifPresent(target -> target.write(result, progress));
    } finally {
      image().unlock();
    }
    windows.show();
  }

  /** The values of last time, less those that belonged to the image of last time. */
  final Options forThisImage(Options remembered) {
    Options rest = remembered.without(ImageOptions.MASK).without(BatchOptions.PAIRS);
    return ImagePlusSource.of(image()).channels() > 1
        ? rest
        : rest.without(GeneralOptions.CHANNELS);
  }

  /** Adds the results to a form, and a check that their files may be written. */
  final void addResults(OptionForm form) {
    ResultFields.addForOpenImage(form);
    form.check(values -> files(values).ifPresent(ResultFiles::check));
  }

  /** Ends a form with the results and the preview, and shows it. */
  final Optional<Options> showWithPreview(OptionForm form) {
    addResults(form);
    Checkbox box =
        form.addSwitch(
            "Preview",
            Prefs.get(PREVIEW_PREFERENCE, true),
            "Draws the classes on the slice in view as you change the values.");
    try (Preview preview = new Preview(image(), this::preview, form::say)) {
      form.onChange(
          values -> {
            if (box.getState()) {
              preview.show(ImageOptions.without(values, ImageOptions.DELIVERY));
            } else {
              preview.hide();
            }
          });
      form.dialog()
          .addWindowFocusListener(
              new WindowAdapter() {
                @Override
                public void windowGainedFocus(WindowEvent event) {
                  preview.followExamples();
                }
              });
      Optional<Options> answer = form.show();
      Prefs.set(PREVIEW_PREFERENCE, box.getState());
      return answer;
    }
  }

  /** The files to write, if a folder is given. The model is always among them. */
  private Optional<ResultFiles> files(Options options) {
    Option<Outputs> outputs = ImageOptions.OUTPUTS;
    String asked = options.given().getOrDefault(outputs.key(), outputs.defaultText());
    String model = ModelOutput.OUTPUT.word();
    Optional<String> folder = ImageOptions.given(options, ImageOptions.OUT);
    if (folder.isEmpty() && List.of(asked.split("[,\\s]+", -1)).contains(model)) {
      throw new UsageException("The model is saved as a file. Set the option out to a folder.");
    }
    return folder.map(
        out ->
            new ResultFiles(
                Path.of(out, Windows.nameOf(image())), options.with(outputs, asked + "," + model)));
  }
}
