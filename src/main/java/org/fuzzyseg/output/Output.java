package org.fuzzyseg.output;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/**
 * One kind of result, declared once: its name, its files, and how ImageJ shows it. To add one,
 * implement this and list it in {@link Outputs#ALL}.
 */
public interface Output {
  /**
   * How it is offered to users.
   *
   * @param word what they type; it never changes once released
   * @param caption what a dialog calls it
   */
  record Info(String word, String caption, String help) {}

  Info info();

  default String word() {
    return info().word();
  }

  /** Options of its own. They are no settings of the fit, so they go with a saved model too. */
  default List<Option<?>> options() {
    return List.of();
  }

  /** Throws, before any image is opened, if its options contradict each other. */
  default void check(Options options) {}

  /**
   * What follows {@code NAME-} in the names of its files, as far as that is known with or without
   * the model.
   *
   * @param extension that of result images, such as {@code .tif}
   */
  List<String> endings(Optional<SegmentationModel> model, String extension);

  /** Whether a run may end without those files, so that they tell nothing of its being finished. */
  default boolean isOptional() {
    return false;
  }

  /** Its images that are filled block by block, while the image is labelled. */
  default List<ResultImage> images(SegmentationModel model, SourceImage image) {
    return List.of();
  }

  /** Writes its other files, once the whole image is labelled. The result may lie on disk. */
  default void write(Segmentation result, Destination files) {}

  /** Shows it in ImageJ. */
  default void show(Segmentation result, Display display) {}
}
