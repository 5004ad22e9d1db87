package org.fuzzyseg.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.run.Job;

/**
 * An image labelled by a model.
 *
 * @param labels by plane and pixel
 * @param memberships by plane, class and pixel
 * @param maps the method's own maps, each worked out when asked for
 */
public record Labelling(
    TrainedModel model,
    byte[][] labels,
    float[][][] memberships,
    ClassSums sums,
    List<LazyMap> maps) {

  /** A map's planes, by plane, layer and pixel, in the order of the model's own classes. */
  public record LazyMap(
      String name, List<String> layers, boolean layerPerClass, Function<Job, float[][][]> planes) {}

  /** Renumbers a labelling that is in the model's own order. Reuses, and so spoils, this one. */
  Labelling reordered(int[] order) {
    if (!IntStream.range(0, order.length).allMatch(k -> order[k] == k)) {
      byte[] renumbered = new byte[order.length + 1];
      for (int k = 0; k < order.length; k++) {
        renumbered[order[k] + 1] = (byte) (k + 1);
      }
      for (byte[] plane : labels) {
        for (int i = 0; i < plane.length; i++) {
          plane[i] = renumbered[Byte.toUnsignedInt(plane[i])];
        }
      }
    }
    return new Labelling(
        model.withOrder(order), labels, reorder(memberships, order), sums.reordered(order), maps);
  }

  /** The planes of a map, with any class layers in the order of the output. */
  public float[][][] planesOf(LazyMap lazy, Job job) {
    float[][][] planes = lazy.planes.apply(job);
    return lazy.layerPerClass ? reorder(planes, model.order()) : planes;
  }

  /** Layers may hold several runs of one layer per class, such as a run for each feature. */
  private static float[][][] reorder(float[][][] planes, int[] order) {
    return Arrays.stream(planes)
        .map(
            plane ->
                IntStream.range(0, plane.length)
                    .mapToObj(
                        layer -> plane[layer - layer % order.length + order[layer % order.length]])
                    .toArray(float[][]::new))
        .toArray(float[][][]::new);
  }
}
