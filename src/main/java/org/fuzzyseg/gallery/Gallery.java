package org.fuzzyseg.gallery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;

/**
 * What each look and each likely class count makes of one image. Immutable.
 *
 * @param tiles the best supported first; no two are nearly the same
 * @param omitted what was tried but has no tile, and why
 * @param place where in the image the tiles lie, as sentences; empty if they show all of it
 * @param pending how many more are still to be tried
 */
public record Gallery(List<GalleryTile> tiles, List<String> omitted, String place, int pending) {
  /** Two tiles that are nearly the same seek different things if one seeks this much more. */
  private static final double LARGER = 1.25;

  /** The gallery of an image's middle slice. */
  public static Gallery of(SourceImage image, Options asked, Job job) {
    return of(image, asked, image.extent().depth() / 2, 0, job, growing -> {});
  }

  /**
   * Tries the recipes one after another, each on all threads, so that the first tile comes soon and
   * the heap is that of one run.
   *
   * @param asked the options of a run, of which those that suit any look are kept
   * @param watcher gets the gallery so far, after each recipe
   */
  public static Gallery of(
      SourceImage image, Options asked, int slice, int frame, Job job, Consumer<Gallery> watcher) {
    List<Integer> channels = Declarations.channels(asked, image.channels());
    List<Recipe> recipes = Recipe.all(asked, image.isRgb() && channels.equals(List.of(0, 1, 2)));
    FieldOfView field = new FieldOfView(image, channels, slice, frame, job);
    Gallery gallery = new Gallery(List.of(), List.of(), field.place(), recipes.size());
    for (Recipe recipe : recipes) {
      job.report("Gallery", 1 - (double) gallery.pending / recipes.size());
      Options options =
          recipe.options().with(GeneralOptions.THREADS, asked.get(GeneralOptions.THREADS));
      Segmenter segmenter = new Segmenter(Settings.of(options.given())).withProgress(job.silent());
      try {
        gallery = gallery.with(field.tile(recipe, segmenter));
      } catch (FuzzySegException e) {
        gallery = gallery.with(gallery.tiles, recipe, e.getMessage().split("\\. ", 2)[0]);
      }
      watcher.accept(gallery);
    }
    return gallery;
  }

  /** The options of each tile, as text that can be copied. */
  public String summary() {
    return tiles.stream()
        .map(tile -> tile.recipe().flags())
        .collect(Collectors.joining("; ", "The gallery shows, best supported first: ", "."));
  }

  /** Where the tiles lie, and what has none. */
  public String footnote() {
    return (place + (omitted.isEmpty() ? "" : "Not shown: " + String.join(", ", omitted) + "."))
        .strip();
  }

  private Gallery with(GalleryTile tile) {
    if (tile.labels().isBlank()) {
      return with(tiles, tile.recipe(), "nothing found");
    }
    Optional<GalleryTile> twin =
        tiles.stream().filter(other -> other.labels().resembles(tile.labels())).findFirst();
    if (twin.isPresent() && !isPlainer(tile, twin.get())) {
      return with(tiles, tile.recipe(), "like " + twin.get().recipe().name());
    }
    List<GalleryTile> more = new ArrayList<>(tiles);
    twin.ifPresent(more::remove);
    more.add(tile);
    more.sort(Comparator.comparingDouble(GalleryTile::support).reversed());
    return twin.map(old -> with(more, old.recipe(), "like " + tile.recipe().name()))
        .orElseGet(() -> new Gallery(List.copyOf(more), omitted, place, pending - 1));
  }

  private Gallery with(List<GalleryTile> shown, Recipe leftOut, String reason) {
    List<String> more = new ArrayList<>(omitted);
    more.add(leftOut.name() + " (" + reason + ")");
    return new Gallery(List.copyOf(shown), List.copyOf(more), place, pending - 1);
  }

  /**
   * Whether a tile is the better one to show of two with the same outlines. A word for the objects
   * says more than a count; but round dark objects, "bright" would count the ground.
   */
  private static boolean isPlainer(GalleryTile tile, GalleryTile twin) {
    return tile.recipe().find().seeksOneThing()
        && (twin.recipe().find().seeksOneThing()
            ? twin.soughtShare() > LARGER * tile.soughtShare()
            : tile.soughtShare() < 0.5);
  }
}
