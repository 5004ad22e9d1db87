package org.fuzzyseg.testing;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.measure.ObjectAgreement;
import org.fuzzyseg.measure.Overlaps;

/** How the objects of some images agree with their truth. */
public record ObjectScores(List<ObjectAgreement> images) {
  public static ObjectScores of(KindSet set, Settings settings) {
    return new ObjectScores(
        set.images().map(sample -> score(sample, set.objects(sample), settings)).toList());
  }

  /** For a set whose truth numbers its objects. */
  public static ObjectScores of(String set, Settings settings) {
    return new ObjectScores(
        LabelledImage.of(set, "").map(sample -> score(sample, sample.truth(), settings)).toList());
  }

  public double f1() {
    return images.stream().mapToDouble(ObjectAgreement::f1).average().orElseThrow();
  }

  /** The images whose count is within 10% of the truth. */
  public long rightCounts() {
    return images.stream()
        .filter(
            image ->
                10 * Math.abs(image.foundObjects() - image.trueObjects()) <= image.trueObjects())
        .count();
  }

  private static ObjectAgreement score(LabelledImage sample, int[] truth, Settings settings) {
    SegmentedObjects objects = new Segmenter(settings).segment(sample.image()).objects();
    int[] found =
        IntStream.range(0, objects.extent().depth())
            .flatMap(slice -> IntStream.of(objects.labelPlane(slice, 0)))
            .toArray();
    Overlaps overlaps = Overlaps.ofObjects();
    IntStream.range(0, truth.length).forEach(pixel -> overlaps.add(found[pixel], truth[pixel]));
    return new ObjectAgreement(overlaps);
  }
}
