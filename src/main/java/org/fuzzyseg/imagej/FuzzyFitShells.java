package org.fuzzyseg.imagej;

import ij.IJ;
import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.shell.ShellOptions;
import org.fuzzyseg.table.OutputFolder;
import org.fuzzyseg.table.ShellResults;

/** Plugins &gt; Fuzzy Segmentation &gt; Fuzzy Fit Shells: fits curves to the open mask. */
public final class FuzzyFitShells extends MenuCommand {
  private static final List<Option<?>> SHOWN =
      List.of(
          ShellOptions.SHAPE,
          ShellOptions.COUNT,
          ShellOptions.MIN_RADIUS,
          ShellOptions.MAX_RADIUS,
          ShellOptions.MARKS,
          ShellOptions.COVERAGE,
          ShellOptions.BAND,
          ShellOptions.METHOD);

  public FuzzyFitShells() {
    super("Fuzzy Fit Shells...");
  }

  @Override
  Optional<Options> ask(Options remembered) {
    Options initial = ImageOptions.without(remembered, OutputFolder.OPTIONS);
    OptionForm form = OptionForm.modal(title(), initial);
    form.introduce(
        "Fits circles, ellipses or conics to a mask of edges or of filled objects, even where they touch or overlap. The result is a table and ROIs.");
    SHOWN.forEach(form::add);
    new MoreOptions(form, initial, this::title, () -> ShellResults.OPTIONS).addButton();
    form.check(ShellOptions::check);
    return form.show();
  }

  @Override
  Runnable prepare(Options options, Progress progress) {
    check(options, ShellResults.OPTIONS);
    ImagePlus image = currentImage();
    String name = Windows.nameOf(image);
    Optional<OutputFolder> files = OutputFolder.of(options, name, ShellResults.ENDINGS);
    ShellResults results =
        ShellResults.find(
            ImagePlusSource.ofLabels(image).withSpacing(ImagePlusSource.of(image).spacing()),
            options,
            progress);
    results.notes().forEach(IJ::log);
    files.ifPresent(targets -> IJ.log(targets.write(results.files())));
    return () -> {
      Windows.showTable(name + "-shells", ResultsTables.of(results.table()));
      if (!results.shells().isEmpty()) {
        Windows.addToRoiManager(results.rois());
      }
      IJ.showStatus(results.summary());
    };
  }
}
