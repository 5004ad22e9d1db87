package org.fuzzyseg.plan.stroke;

import java.util.List;
import java.util.function.Consumer;
import org.fuzzyseg.feature.bank.TileCache;
import org.fuzzyseg.image.SourceImage;

/**
 * The whole images that have examples. A sample's patches will not do, as features reach far.
 *
 * @param images each opened when its turn comes, so that only one is held at a time
 * @param cache where their features are kept until they are labelled
 * @param isLabelledNext whether there is one image, which the fit should label if it can
 */
public record MarkedImages(List<Opener> images, TileCache cache, boolean isLabelledNext) {
  /** Opens an image for as long as it is used. */
  @FunctionalInterface
  public interface Opener {
    void lendTo(Consumer<SourceImage> use);
  }

  /** An image that is about to be fitted and labelled, if it has examples. */
  public static MarkedImages toLabel(SourceImage image) {
    TileCache cache = TileCache.roomy();
    return new MarkedImages(among(List.of(image), cache).images, cache, true);
  }

  /** Those of the images that have examples. */
  public static MarkedImages among(List<SourceImage> images, TileCache cache) {
    return new MarkedImages(
        images.stream()
            .filter(image -> image.examples().isPresent())
            .<Opener>map(image -> use -> use.accept(image))
            .toList(),
        cache,
        false);
  }
}
