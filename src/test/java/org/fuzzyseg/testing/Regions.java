package org.fuzzyseg.testing;

import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.measure.Agreement;

/** Scores on the sets whose truth is regions, not bright and dark. */
public final class Regions {
  private static final int TEXTURES = 5;

  private Regions() {}

  /** The mean share of right pixels in the Outex mosaics, under the best pairing of classes. */
  public static double textureAccuracy() {
    Segmenter segmenter =
        new Segmenter(Settings.defaults().withClasses(TEXTURES).with("features", "texture"));
    return LabelledImage.of("texture-outex", "")
        .mapToDouble(
            sample ->
                Agreement.of(
                        LabelledImage.labels(segmenter.segment(sample.image())), sample.truth())
                    .accuracy())
        .average()
        .orElseThrow();
  }

  /** The Rand index against every annotator of the Berkeley photographs, averaged. */
  public static double probabilisticRand(Settings settings) {
    return LabelledImage.of("bsds", "")
        .mapToDouble(
            sample -> {
              int[] found = LabelledImage.labels(new Segmenter(settings).segment(sample.image()));
              return LabelledImage.files("bsds/truth-all", sample.name() + "-").stream()
                  .mapToDouble(file -> Agreement.of(found, LabelledImage.labels(file)).rand())
                  .average()
                  .orElseThrow();
            })
        .average()
        .orElseThrow();
  }
}
