package org.fuzzyseg.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.io.IOException;
import java.net.URL;
import java.util.Objects;
import javax.imageio.ImageIO;

/** Plugins &gt; Fuzzy Segmentation &gt; Try It: opens a bundled image, with Fuzzy Segment on it. */
public final class OpenSample implements PlugIn {
  /** The argument is the image's file name. A macro gets the image alone. */
  @Override
  public void run(String name) {
    URL resource = Objects.requireNonNull(OpenSample.class.getResource("/samples/" + name), name);
    try {
      new ImagePlus(name, ImageIO.read(resource)).show();
    } catch (IOException e) {
      IJ.error("Cannot read the sample " + name + ". Install the plugin again.");
      return;
    }
    if (MenuCommand.hasUser() && !Caller.isMacro() && !IJ.macroRunning()) {
      // This command is recorded now, so that the next has the Recorder to itself.
      Recorder.saveCommand();
      Recorder.setCommand(FuzzySegment.LABEL);
      new FuzzySegment().run("");
    }
  }
}
