package org.fuzzyseg.gallery;

import ij.process.ColorProcessor;
import java.awt.Image;
import java.util.Locale;
import org.fuzzyseg.prepare.Find;

/** One result in a gallery, with the options that give it. */
public final class GalleryTile {
  /** The width and height of its picture. */
  public static final int SIDE = 280;

  private final Recipe recipe;
  private final LabelMap labels;
  private final double support;
  private final ColorProcessor picture;

  GalleryTile(Recipe recipe, LabelMap labels, double support, ColorProcessor picture) {
    this.recipe = recipe;
    this.labels = labels;
    this.support = support;
    this.picture = picture;
  }

  public Recipe recipe() {
    return recipe;
  }

  /** What it shows in the user's words, such as "Dark lines: 12%". */
  public String title() {
    Find find = recipe.find();
    if (!find.seeksOneThing()) {
      return (find == Find.REGIONS ? "Regions" : find.caption())
          + ": "
          + labels.classes()
          + " classes";
    }
    double percent = 100 * soughtShare();
    return String.format(
        Locale.ROOT, percent < 1 ? "%s: %.2f%%" : "%s: %.0f%%", find.caption(), percent);
  }

  public Image image() {
    return picture.createImage();
  }

  /**
   * How well its borders and the image's edges agree; less for more classes, which meet more edges
   * by chance.
   */
  double support() {
    return support;
  }

  double soughtShare() {
    return labels.share(labels.classes());
  }

  LabelMap labels() {
    return labels;
  }

  ColorProcessor picture() {
    return picture;
  }
}
