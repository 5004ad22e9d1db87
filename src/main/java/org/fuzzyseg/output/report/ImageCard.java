package org.fuzzyseg.output.report;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.Thumbnail;

/** One image's part of the report. It is kept beside its results, for runs that are resumed. */
public final class ImageCard {
  private static final Gson JSON = new Gson();

  private final ImageFacts facts;
  private final Thumbnail thumbnail;

  public ImageCard(
      Segmentation result, SegmentedObjects objects, Thumbnail thumbnail, Options options) {
    facts = ImageFacts.of(result, objects, options);
    this.thumbnail = thumbnail;
  }

  /** Nothing if the file is gone or damaged, which is no reason to withhold the report. */
  static Optional<ImageCard> read(Path file) {
    try {
      ImageCard card = JSON.fromJson(Files.readString(file), ImageCard.class);
      Objects.requireNonNull(card.facts);
      Objects.requireNonNull(card.thumbnail);
      return Optional.of(card);
    } catch (IOException | RuntimeException unreadable) {
      return Optional.empty();
    }
  }

  public String toJson() {
    return JSON.toJson(this);
  }

  ImageFacts facts() {
    return facts;
  }

  Thumbnail thumbnail() {
    return thumbnail;
  }
}
