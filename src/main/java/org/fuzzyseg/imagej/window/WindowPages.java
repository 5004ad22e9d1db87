package org.fuzzyseg.imagej.window;

import ij.plugin.frame.Recorder;
import java.util.List;
import java.util.stream.Collectors;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;

/** The windows' pages of text, as HTML. */
final class WindowPages {
  static final String HELP =
      """
      <p>Sorts the pixels of the image into classes, as a threshold does, but allowing for noise and
      uneven light. Go down the window until the overlay looks right, and click OK. The pixels are
      never changed.</p>
      <table>
      <tr valign=top><td><b>Find</b></td><td>Say what you are looking for, or pick it by eye in the gallery.</td></tr>
      <tr valign=top><td><b>Classes</b></td><td>Give their number if you know it. Objects on a background are two.</td></tr>
      <tr valign=top><td><b>Sensitivity</b></td><td>Takes in more or fewer doubtful pixels, as the Threshold slider does.</td></tr>
      <tr valign=top><td><b>Smoothness</b></td><td>Raise it to remove speckle, and lower it to keep fine detail.</td></tr>
      <tr valign=top><td><b>Legend</b></td><td>Hide a class with its tick, click its colour or name to change them, and merge it under its three dots.</td></tr>
      <tr valign=top><td><b>Strokes</b></td><td>If the classes are still wrong, draw with any selection tool within one class, and press that class's number. Do so for each class, and then wherever the overlay is wrong.</td></tr>
      <tr valign=top><td><b>Count</b></td><td>Splits touching objects, and gives a ROI and a row of measurements for each.</td></tr>
      <tr valign=top><td><b>Keys</b></td><td>1 to 9 mark the selection, H hides the overlay, and Ctrl-Z takes back a stroke.</td></tr>
      </table>
      """;

  static final String FOLDER_HELP =
      """
      <p>Segments every image in a folder without opening it, and ends by opening a summary. A bad
      file does not stop the rest.</p>
      <p>Find your settings on one image first, with Fuzzy Segment, and then click <b>As for the last
      image</b>.</p>
      <table>
      <tr valign=top><td><b>Fit each image</b></td><td>Follows changes in brightness from image to image.</td></tr>
      <tr valign=top><td><b>Fit one model</b></td><td>Gives a class the same meaning in every image, so that they can be compared.</td></tr>
      <tr valign=top><td><b>Apply a saved model</b></td><td>Repeats an earlier fit, also one made with strokes.</td></tr>
      </table>
      <p>Rest the pointer on a control to see what it does.</p>
      """;

  private WindowPages() {}

  /** The line of a macro that does the same, and what was chosen automatically and why. */
  static String options(Options options, List<String> notes) {
    return "<p><b>In a macro</b></p><p><code>"
        + HelpWindow.escaped(
            "run(\"Fuzzy Segment...\", \""
                + Recorder.fixString(MacroOptions.format(options))
                + "\");")
        + "</code></p>"
        + (notes.isEmpty() ? "" : "<p><b>What was chosen, and why</b></p>")
        + notes.stream()
            .map(note -> "<p>" + HelpWindow.escaped(MacroOptions.respell(note)) + "</p>")
            .collect(Collectors.joining());
  }
}
