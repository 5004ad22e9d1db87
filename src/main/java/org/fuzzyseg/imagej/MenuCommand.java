package org.fuzzyseg.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.Prefs;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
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

  /** The label is the one in {@code plugins.config}, with its three dots. */
  MenuCommand(String label) {
    this.label = label;
  }

  /** Shows the dialog, starting from the values of last time; gives nothing if it is cancelled. */
  abstract Optional<Options> ask(Options remembered);

  /** Does the work. The options come from the dialog or, unchecked, from a macro. */
  abstract void execute(Options options, Progress progress);

  /** What a recorded script passes before the label. */
  String scriptArguments() {
    return "";
  }

  /** The label without its dots, for dialogs and messages. */
  final String title() {
    return label.replace("...", "");
  }

  @Override
  public final void run(String argument) {
    try {
      String fromMacro = Macro.getOptions();
      if (fromMacro != null || !hasUser()) {
        executeWithProgress(MacroOptions.parse(Objects.toString(fromMacro, "")));
      } else {
        runInteractively();
      }
    } catch (CancellationException e) {
      IJ.showStatus(title() + " was stopped.");
      Macro.abort();
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      if (Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
      fail(Failures.describe(e));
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
    boolean recording = label.equals(Recorder.getCommand());
    if (recording) {
      // The Recorder cannot quote every path, and forgets a command while its dialog is open.
      Recorder.disableCommandRecording();
    }
    Optional<Options> answer = ask(remembered());
    if (answer.isEmpty()) {
      Macro.abort();
      return;
    }
    String text = MacroOptions.format(answer.get());
    Prefs.set(preferenceKey(), text);
    executeWithProgress(answer.get());
    if (recording) {
      String call = Recorder.scriptMode() ? "IJ.run(" + scriptArguments() : "run(";
      Recorder.recordString(call + "\"" + label + "\", \"" + Recorder.fixString(text) + "\");\n");
    }
  }

  private void executeWithProgress(Options options) {
    try (StatusBar progress = new StatusBar()) {
      execute(options, progress);
    }
  }

  private Options remembered() {
    try {
      return MacroOptions.parse(Prefs.get(preferenceKey(), ""));
    } catch (UsageException damaged) {
      return Options.NONE;
    }
  }

  private String preferenceKey() {
    return "fuzzyseg." + title().toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  private void fail(String message) {
    if (hasUser()) {
      IJ.error(
          title(), message.replaceAll("(.{1," + MESSAGE_COLUMNS + "})(?: +|$)", "$1\n").strip());
    } else if (Interpreter.getInstance() == null) {
      IJ.error(title(), title() + ": " + message);
    } else {
      // Given a message, the interpreter would wait for ever for someone to close its dialog.
      IJ.log(title() + ": " + message);
      IJ.error(title(), null);
    }
  }
}
