package org.fuzzyseg.imagej;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzyseg.PixelMap;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.method.constrained.PairSelector;
import org.fuzzyseg.method.constrained.PairSelector.Query;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.spatial.PixelReader;
import org.fuzzyseg.spatial.Span;

/** Picks the places of one plane that are most worth asking about, and never the same twice. */
final class Questions {
  private static final int CANDIDATES = 4096;

  private final Set<Query> asked = new HashSet<>();
  private int[] pixels;
  private double[][] values;

  /** Two places of the plane. */
  record Question(Place first, Place second) {}

  /** A doubtful place, paired with a sure one of each of its likeliest classes; none at the end. */
  List<Question> next(Segmentation result) {
    if (pixels == null) {
      drawCandidates(result);
    }
    float[][] memberships =
        IntStream.range(0, result.classes())
            .mapToObj(k -> atCandidates(result.membershipPlane(k, 0, 0)))
            .toArray(float[][]::new);
    List<Query> queries = PairSelector.next(memberships, typicality(result), values, asked, 2);
    asked.addAll(queries);
    int width = result.extent().width();
    IntFunction<Place> place = i -> new Place(pixels[i] % width, pixels[i] / width, 0, 0);
    return queries.stream()
        .map(query -> new Question(place.apply(query.first()), place.apply(query.second())))
        .toList();
  }

  private void drawCandidates(Segmentation result) {
    byte[] labels = result.labelPlane(0, 0);
    int[] valid = IntStream.range(0, labels.length).filter(i -> labels[i] != 0).toArray();
    pixels =
        new Random(0).ints(CANDIDATES, 0, valid.length).distinct().map(i -> valid[i]).toArray();
    SourceImage source = result.source();
    values = new double[pixels.length][source.channels()];
    PixelReader reader = new PixelReader(source);
    float[] plane = new float[labels.length];
    for (int channel = 0; channel < source.channels(); channel++) {
      reader.read(channel, new Span(0, 0, plane.length), plane);
      for (int i = 0; i < pixels.length; i++) {
        values[i][channel] = plane[pixels[i]];
      }
    }
  }

  private float[] typicality(Segmentation result) {
    PixelMap map =
        result.maps().stream()
            .filter(each -> each.name().equals("typicality"))
            .findAny()
            .orElseThrow();
    float[] largest = new float[pixels.length];
    for (int layer = 0; layer < map.layers().size(); layer++) {
      Rows.raise(largest, atCandidates(map.plane(layer, 0, 0)), largest.length);
    }
    return largest;
  }

  private float[] atCandidates(float[] plane) {
    float[] picked = new float[pixels.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = plane[pixels[i]];
    }
    return picked;
  }
}
