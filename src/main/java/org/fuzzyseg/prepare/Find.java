package org.fuzzyseg.prepare;

import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;

/** What a user can say that they are looking for. */
public enum Find {
  AUTO("Whatever stands out"),
  REGIONS("Regions of even brightness or colour"),
  BRIGHT("Bright objects"),
  DARK("Dark objects"),
  BRIGHT_SPOTS("Bright spots"),
  DARK_SPOTS("Dark spots"),
  BRIGHT_LINES("Bright lines"),
  DARK_LINES("Dark lines"),
  TEXTURE("Textured areas"),
  COLOUR("Colours or stains");

  public static final Option<Find> OPTION =
      new Option<>(
          "find",
          "Find",
          Domain.choice(Find.class),
          Amount.AUTO,
          "What you are looking for; the gallery output shows what each word gives.");
  public static final Option<Amount> SIZE =
      new Option<>(
          "size",
          "Size (pixels)",
          Domain.autoOr(Feature.SIZES),
          Amount.AUTO,
          "With find: the rough diameter of an object or width of a line, in pixels.");

  private final String caption;

  Find(String caption) {
    this.caption = caption;
  }

  /** Whether it seeks one kind of structure on a background, and not any number of regions. */
  public boolean seeksOneThing() {
    return this != AUTO && this != REGIONS && this != COLOUR;
  }

  /** The word's meaning, for a menu or a picture. */
  public String caption() {
    return caption;
  }
}
