package org.fuzzyseg.scijava;

import org.fuzzyseg.Segmentation;
import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPostprocessorPlugin;
import org.scijava.module.process.PostprocessorPlugin;
import org.scijava.plugin.Plugin;

/**
 * Internal: shows our command's outputs with their axes and calibration. SciJava would take the
 * slices of a bare image for channels, and warn about the result, which it cannot show.
 */
@Plugin(type = PostprocessorPlugin.class, priority = Priority.NORMAL)
public final class CalibratedOutputs extends AbstractPostprocessorPlugin {
  @Override
  public void process(Module module) {
    if (module.getDelegateObject() instanceof FuzzySegmentCommand command) {
      module.getInfo().outputs().forEach(output -> module.resolveOutput(output.getName()));
      if (module.getOutput("result") instanceof Segmentation result && ImageJWindows.areThere()) {
        String name = command.imageName();
        ImageJWindows.showMemberships(result, name);
        ImageJWindows.showLabels(result, name);
      }
    }
  }
}
