package org.fuzzyseg.scijava;

import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;

/** Internal: keeps SciJava from opening a dialog for the inputs that our command can do without. */
@Plugin(type = PreprocessorPlugin.class, priority = Priority.NORMAL)
public final class OptionalInputs extends AbstractPreprocessorPlugin {
  @Override
  public void process(Module module) {
    if (module.getDelegateObject() instanceof FuzzySegmentCommand) {
      module.getInfo().inputs().forEach(input -> module.resolveInput(input.getName()));
    }
  }
}
