package org.fuzzyseg.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import ij.plugin.frame.Recorder;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;

/**
 * Writes a command to ImageJ's Recorder, which by itself cannot quote every path, and forgets a
 * command while its dialog is open. It does nothing if the command is not being recorded.
 */
final class MacroRecording {
  private final String label;
  private final boolean active;

  /** Takes the command that has just begun away from the Recorder. */
  MacroRecording(String label) {
    this.label = label;
    active = label.equals(Recorder.getCommand());
    if (active) {
      Recorder.disableCommandRecording();
    }
  }

  boolean isActive() {
    return active;
  }

  /** Records the call; in a script, that of a command on an image names the image. */
  void call(Options options, boolean onImage) {
    String arguments = quoted(label) + ", " + quoted(MacroOptions.format(options)) + ");";
    write("run(" + arguments, "IJ.run(" + (onImage ? "imp, " : "") + arguments);
  }

  void selectImage(ImagePlus image) {
    write("selectImage(" + quoted(image.getTitle()) + ");", "");
  }

  /** Records that the image's selection is the one that it has now. */
  void selection(ImagePlus image) {
    Roi selection = image.getRoi();
    if (selection == null) {
      write("run(\"Select None\");", "imp.deleteRoi();");
    } else if (active) {
      String file =
          quoted(
              keep(image, "selection", ".roi", RoiEncoder.saveAsByteArray(selection)).toString());
      write("open(" + file + ");", "imp.setRoi(RoiDecoder.open(" + file + "));");
    }
  }

  /** Saves what a macro needs and its user has not saved, in ImageJ's folder of preferences. */
  Path keep(ImagePlus image, String what, String extension, byte[] content) {
    CRC32 digest = new CRC32();
    digest.update(content);
    String name =
        Windows.nameOf(image) + "-" + what + "-" + Long.toHexString(digest.getValue()) + extension;
    Path file = Path.of(Prefs.getPrefsDir(), "fuzzyseg", name).toAbsolutePath();
    AtomicFile.write(file, out -> out.write(content));
    IJ.log("The recorded macro reads its " + what + " from " + file);
    return file;
  }

  /** Runs an action without recording the windows that it opens and renames. */
  void silently(Runnable action) {
    if (active) {
      // Windows are activated on the event thread, and not recorded while a command is pending.
      Recorder.setCommand(label);
    }
    Recorder.suspendRecording();
    try {
      action.run();
    } finally {
      Recorder.resumeRecording();
      if (active) {
        Recorder.disableCommandRecording();
      }
    }
  }

  private void write(String inMacro, String inScript) {
    String line = Recorder.scriptMode() ? inScript : inMacro;
    if (active && !line.isEmpty()) {
      Recorder.recordString(line + "\n");
    }
  }

  private static String quoted(String text) {
    return "\"" + Recorder.fixString(text) + "\"";
  }
}
