package org.fuzzyseg.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.Winners;

/**
 * An image labelled by a model, in the engine's own arrays.
 *
 * @param labels by plane and pixel
 * @param memberships by plane, class and pixel
 * @param maps those of the steps and the method by name, each worked out when asked for
 */
public record Labelling(
    TrainedModel model,
    byte[][] labels,
    float[][][] memberships,
    ClassSums sums,
    Map<String, LazyMap> maps) {

  /** A map's planes, by plane, layer and pixel, in the order of the model's own classes. */
  record LazyMap(boolean layerPerClass, Function<Job, float[][][]> planes) {}

  /** Renumbers a labelling that is in the model's own order. Reuses, and so spoils, this one. */
  Labelling reordered(TrainedModel ordered) {
    int[] order = ordered.order();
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
    return new Labelling(ordered, labels, reorder(memberships, order), sums.reordered(order), maps);
  }

  /** Joins the classes that its model merges, once they are in order. It spoils this one. */
  Labelling merged(SourceImage image, Job job) {
    if (model.merge().isNone()) {
      return this;
    }
    List<List<Integer>> groups = model.merge().groups(model.order().length);
    float[][][] sums = new float[memberships.length][][];
    job.forEach(
        sums.length,
        z ->
            sums[z] =
                groups.stream().map(group -> sum(memberships[z], group)).toArray(float[][]::new));
    byte[][] winners = Winners.of(image.extent(), sums, job);
    return new Labelling(model, winners, sums, ClassSums.of(image, winners, sums, job), maps);
  }

  private static float[] sum(float[][] plane, List<Integer> group) {
    float[] total = plane[group.get(0)];
    group.stream().skip(1).forEach(k -> Rows.add(total, plane[k], total.length));
    return total;
  }

  /**
   * The part in a box of one frame. It spoils this one, so that a block is never held twice.
   *
   * @param pixels those of the box, to be measured
   */
  Labelling cut(Extent extent, Interval box, SourceImage pixels, Job job) {
    byte[][] own = new byte[(int) box.dimension(2)][];
    Arrays.setAll(own, z -> cut(labels[(int) box.min(2) + z], extent, box, byte[]::new));
    float[][][] shares = cut(memberships, extent, box, job);
    Map<String, LazyMap> parts = new HashMap<>(maps);
    parts.replaceAll(
        (name, map) ->
            new LazyMap(
                map.layerPerClass, later -> cut(map.planes.apply(later), extent, box, later)));
    return new Labelling(model, own, shares, ClassSums.of(pixels, own, shares, job), parts);
  }

  /** The planes of {@link Result#map}, with any class layers in the order of the output. */
  float[][][] planes(String name, Job job) {
    if (name.equals(Result.MEMBERSHIPS)) {
      return memberships;
    }
    if (name.equals(Result.UNCERTAINTY)) {
      return Arrays.stream(memberships).map(Labelling::uncertainty).toArray(float[][][]::new);
    }
    LazyMap map = maps.get(name);
    float[][][] planes = map.planes.apply(job);
    return map.layerPerClass ? reorder(planes, model.order()) : planes;
  }

  private static float[][] uncertainty(float[][] plane) {
    float[] uncertainty = new float[plane[0].length];
    float stretch = plane.length / Math.max(1f, plane.length - 1f);
    for (int i = 0; i < uncertainty.length; i++) {
      float largest = plane[Rows.largest(plane, i)][i];
      uncertainty[i] = largest == 0 ? 0 : Math.min(1, (1 - largest) * stretch);
    }
    return new float[][] {uncertainty};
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

  private static float[][][] cut(float[][][] planes, Extent extent, Interval box, Job job) {
    float[][][] kept = Arrays.copyOfRange(planes, (int) box.min(2), (int) box.max(2) + 1);
    job.forEach(
        kept.length,
        z -> Arrays.setAll(kept[z], layer -> cut(kept[z][layer], extent, box, float[]::new)));
    return kept;
  }

  private static <A> A cut(A plane, Extent extent, Interval box, IntFunction<A> arrays) {
    Place corner = Boxes.corner(box);
    Extent size = Boxes.size(box);
    A part = arrays.apply(size.area());
    for (int y = 0; y < size.height(); y++) {
      System.arraycopy(
          plane,
          (corner.y() + y) * extent.width() + corner.x(),
          part,
          y * size.width(),
          size.width());
    }
    return part;
  }
}
