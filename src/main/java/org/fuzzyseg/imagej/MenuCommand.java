package org.fuzzyseg.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.Prefs;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import java.awt.GraphicsEnvironment;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.fuzzyseg.batch.Failures;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Spelling;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.run.UsageException;

/**
 * What all menu commands share. A command takes its options from the calling macro, or else from a
 * dialog, whose values are then recorded and remembered. Failures reach the user as a sentence and
 * stop the calling macro.
 */
public abstract class MenuCommand implements PlugIn {
  private static final int MESSAGE_COLUMNS = 80;

  private final String label;
  private boolean interactive;

  /** The label is the one in {@code plugins.config}, with its three dots. */
  MenuCommand(String label) {
    this.label = label;
  }

  /** Shows the dialog, starting from the values of last time; gives nothing if it is cancelled. */
  abstract Optional<Options> ask(Options remembered);

  /**
   * Does the work, and returns the quick action that shows its results. The options come from the
   * dialog or, unchecked, from a macro.
   */
  abstract Runnable prepare(Options options, Progress progress);

  /** Records a run that the user has asked for in the dialog. */
  void record(MacroRecording recording, Options options) {
    recording.call(options, false);
  }

  /** Shows the results of such a run. */
  void present(MacroRecording recording, Runnable results) {
    recording.silently(results);
  }

  /** Whether what the command works on is gone, so that it should stop. */
  boolean isAbandoned() {
    return false;
  }

  /** Whether the options come from the dialog. */
  final boolean isInteractive() {
    return interactive;
  }

  /** The label without its dots, for dialogs and messages. */
  final String title() {
    return label.replace("...", "");
  }

  @Override
  public final void run(String argument) {
    try {
      String fromMacro = Macro.getOptions();
      interactive = fromMacro == null && hasUser() && !Caller.gaveOptions();
      if (interactive) {
        runInteractively();
      } else {
        prepareWithProgress(MacroOptions.parse(Objects.toString(fromMacro, ""))).run();
      }
    } catch (CancellationException e) {
      IJ.showStatus(title() + " was stopped.");
      if (Caller.isMacro()) {
        // Macro.abort alone would let a macro of the macro language go on.
        IJ.error(title(), null);
      }
      Macro.abort();
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      if (Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
      fail(MacroOptions.respell(Failures.describe(e)));
    }
  }

  /** Whether anybody is there to answer a dialog; under {@code -batch} or headless nobody is. */
  static boolean hasUser() {
    return IJ.getInstance() != null && !GraphicsEnvironment.isHeadless();
  }

  /** The image that the command is to work on. */
  static ImagePlus currentImage() {
    ImagePlus image = WindowManager.getCurrentImage();
    if (image == null) {
      throw new FuzzySegException("No image is open. Open one first.");
    }
    return image;
  }

  /** Checks each given value, and refuses a key that is not declared, naming the nearest. */
  static void check(Options options, Collection<Option<?>> declared) {
    List<String> keys = declared.stream().map(Option::key).toList();
    for (String key : options.given().keySet()) {
      if (!keys.contains(key)) {
        throw new UsageException(
            "There is no option '" + key + "' here." + Spelling.suggestion(key, keys));
      }
    }
    declared.stream().filter(options::has).forEach(options::get);
  }

  private void runInteractively() {
    MacroRecording recording = new MacroRecording(label);
    Optional<Options> answer = ask(remembered(label));
    if (answer.isEmpty()) {
      Macro.abort();
      return;
    }
    Prefs.set(preferenceKey(label), MacroOptions.format(answer.get()));
    Runnable results = prepareWithProgress(answer.get());
    // Before the results, whose windows a macro cannot select until it has made them.
    record(recording, answer.get());
    present(recording, results);
  }

  private Runnable prepareWithProgress(Options options) {
    try (StatusBar progress = new StatusBar(this::isAbandoned)) {
      return prepare(options, progress);
    } catch (RuntimeException e) {
      // Closing an image takes its pixels from under the work.
      throw isAbandoned() ? new CancellationException() : e;
    }
  }

  /** What the user last accepted in the dialog of the command with this label. */
  static Options remembered(String label) {
    try {
      return MacroOptions.parse(Prefs.get(preferenceKey(label), ""));
    } catch (UsageException damaged) {
      return Options.NONE;
    }
  }

  private static String preferenceKey(String label) {
    return "fuzzyseg." + label.replace("...", "").toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  private void fail(String message) {
    if (hasUser()) {
      IJ.error(
          title(), message.replaceAll("(.{1," + MESSAGE_COLUMNS + "})(?: +|\n|$)", "$1\n").strip());
    } else if (Interpreter.getInstance() == null) {
      IJ.error(title(), title() + ": " + message);
    } else {
      // Given a message, the interpreter would wait for ever for someone to close its dialog.
      IJ.log(title() + ": " + message);
      IJ.error(title(), null);
    }
  }
}
