package org.fuzzyseg.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.gui.Roi;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.imagej.preview.Proposal;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.output.ModelOutput;
import org.fuzzyseg.output.Outputs;
import org.fuzzyseg.output.ResultFiles;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Note;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.run.UsageException;

/** A command that segments the image which was in front when it started, and shows the results. */
public abstract class ImageCommand extends MenuCommand {
  private ImagePlus image;
  private boolean hadWindow;

  ImageCommand(String label) {
    super(label);
  }

  /** Shows the dialog, starting from these values; gives nothing if it is cancelled. */
  abstract Optional<Options> askAboutImage(Options initial);

  /** Checks the options, and returns the work that they stand for, within an area if given. */
  abstract Proposal propose(Options options, Optional<Roi> area);

  /** The same image throughout, though the user may click on others while a dialog is open. */
  final ImagePlus image() {
    if (image == null) {
      image = isInteractive() ? Windows.sourceOf(currentImage()) : currentImage();
      hadWindow = image.getWindow() != null;
    }
    return image;
  }

  /** The title of the dialog, which names the image. */
  final String dialogTitle() {
    return title() + ": " + image().getTitle();
  }

  @Override
  final Optional<Options> ask(Options remembered) {
    return SoleDialog.hold(dialogTitle(), image(), () -> askAboutImage(forThisImage(remembered)));
  }

  @Override
  final boolean isAbandoned() {
    // A locked image keeps its window after that has closed.
    ImageWindow window = image == null ? null : image.getWindow();
    return hadWindow && (window == null || window.isClosed());
  }

  @Override
  final Runnable prepare(Options options, Progress progress) {
    Proposal proposal = propose(options, MarkedImage.selection(image(), options));
    Optional<ResultFiles> files = files(options);
    files.ifPresent(ResultFiles::check);
    if (!image().lockSilently()) {
      throw new FuzzySegException(
          "Another command is working on " + image().getTitle() + ". Try again when it has ended.");
    }
    try {
      Segmentation result = proposal.carryOut(progress);
      ResultWindows windows = new ResultWindows(image(), result, options, progress);
      files.ifPresent(target -> target.write(result, progress));
      Optional<String> scale = HeaderScale.warning(image());
      return () -> {
        scale.ifPresent(warning -> IJ.log(Windows.nameOf(image()) + ": " + warning));
        // The window has the choices one click away, and a user needs no Log for them.
        windows.show(
            kind -> !isInteractive() || kind == Note.Kind.WARNING || kind == Note.Kind.REMARK);
      };
    } finally {
      image().unlock();
    }
  }

  @Override
  final void record(MacroRecording recording, Options options) {
    if (!image().equals(WindowManager.getCurrentImage())) {
      recording.selectImage(image());
    }
    recording.call(toReplay(recording, options), true);
  }

  /** Records what must come before the call, and returns the options as a macro gives them. */
  Options toReplay(MacroRecording recording, Options options) {
    return options;
  }

  /** A macro goes on with the labels; a user goes on with the image, which they leave in view. */
  @Override
  final void present(MacroRecording recording, Runnable results) {
    recording.silently(() -> Windows.showAround(image(), results));
    recording.selectImage(image());
  }

  /** The values of last time, less those that belonged to the image of last time. */
  private Options forThisImage(Options remembered) {
    Options rest =
        ImageOptions.without(
            remembered,
            List.of(ImageOptions.MASK, ImageOptions.EXAMPLES, BatchOptions.PAIRS, Answers.OPTION));
    int channels = ImagePlusSource.of(image()).channels();
    boolean hasChannels =
        GeneralOptions.CHANNELS
            .domain()
            .parser()
            .apply(rest.given().getOrDefault(GeneralOptions.CHANNELS.key(), ""))
            .stream()
            .flatMap(List::stream)
            .allMatch(channel -> channel.orElse(() -> 1) <= channels);
    return channels > 1 && hasChannels ? rest : rest.without(GeneralOptions.CHANNELS);
  }

  /** Adds the results to a form, and a check that their files may be written. */
  final void addResults(OptionForm form) {
    ResultFields.addForOpenImage(form);
    form.check(this::checkFiles);
  }

  /** Throws if a file that the options would write is in the way. */
  final void checkFiles(Options options) {
    files(options).ifPresent(ResultFiles::check);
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
