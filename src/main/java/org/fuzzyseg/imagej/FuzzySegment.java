package org.fuzzyseg.imagej;

import java.awt.Checkbox;
import java.awt.Choice;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.run.Progress;

/** Plugins &gt; Fuzzy Segmentation &gt; Fuzzy Segment: fits classes to the open image. */
public final class FuzzySegment extends ImageCommand {
  private static final List<Option<?>> OWN =
      Stream.concat(
              ImageOptions.COMMON.stream(), Stream.of(ImageOptions.EXAMPLES, BatchOptions.PAIRS))
          .toList();

  public FuzzySegment() {
    super("Fuzzy Segment...");
  }

  @Override
  Optional<Options> ask(Options remembered) {
    Options initial = forThisImage(remembered);
    OptionForm form = OptionForm.beside(image(), title(), initial);
    form.introduce(
        "Sorts the pixels of the image into classes, numbered from dark to bright. It needs no"
            + " training, and the defaults suit most images. If an area is selected, only that is"
            + " segmented.");
    Choice classes = SegmenterOptions.addClasses(form);
    SegmenterOptions.addSmoothnessAndMethod(
        form, initial, id -> SegmenterOptions.declared(id, OWN));
    SegmenterOptions.addChannels(form, ImagePlusSource.of(image()));
    Checkbox examples = form.addFlagFor(ImageOptions.EXAMPLES, ImageOptions.ROI_MANAGER);
    form.enableWhen(classes, () -> !examples.getState());
    form.check(values -> SegmenterOptions.checked(values, OWN));
    return showWithPreview(form);
  }

  @Override
  Function<SourceImage, Segmentation> segmenter(Options options, Progress progress) {
    return new Segmenter(SegmenterOptions.checked(options, OWN)).withProgress(progress)::segment;
  }

  /** Examples may lie on other planes than the one in view, which then join the fit. */
  @Override
  Segmentation preview(Options options, int slice, int frame, Progress progress) {
    SourceImage whole = MarkedImage.of(image(), options);
    Extent extent = whole.extent();
    Set<Integer> planes = new LinkedHashSet<>(List.of(extent.plane(slice, frame)));
    planes.addAll(MarkedImage.examplePlanes(image(), options));
    List<SourceImage> fitted =
        planes.stream()
            .map(plane -> MarkedImage.plane(whole, plane % extent.depth(), plane / extent.depth()))
            .toList();
    Segmenter segmenter =
        new Segmenter(SegmenterOptions.checked(options, OWN)).withProgress(progress);
    return fitted.size() == 1
        ? segmenter.segment(fitted.get(0))
        : segmenter.apply(segmenter.fit(fitted), fitted.get(0));
  }
}
