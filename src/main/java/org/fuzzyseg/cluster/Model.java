package org.fuzzyseg.cluster;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzyseg.numeric.Rows;

/**
 * A fitted, immutable clustering: it gives any point a cost for each class. That is enough to label
 * an image in linear time, to apply to other images, and to be refined spatially.
 *
 * <p>Points come in planar rows, indexed by feature and then by position, so that loops over a row
 * vectorise. A point's result must not depend on its position or on the rest of the row.
 */
public interface Model {
  /** The longest row that a scorer is given. */
  int ROW = Rows.LONGEST;

  /** Computes rows of values from rows of features. It may hold scratch space: one per thread. */
  @FunctionalInterface
  interface Scorer {
    /** Fills the first {@code length} places of each row of {@code values}. */
    void score(float[][] features, int length, float[][] values);

    /** Scores rows of any length. */
    default float[][] scoreAll(float[][] features, int outputs) {
      float[][] result = new float[outputs][features[0].length];
      scoreRange(features, result, 0, features[0].length);
      return result;
    }

    /** Scores the places from {@code start} up to {@code end}. */
    default void scoreRange(float[][] features, float[][] result, int start, int end) {
      float[][] in = new float[features.length][ROW];
      float[][] out = new float[result.length][ROW];
      for (int from = start; from < end; from += ROW) {
        int length = Math.min(ROW, end - from);
        for (int f = 0; f < features.length; f++) {
          System.arraycopy(features[f], from, in[f], 0, length);
        }
        score(in, length, out);
        for (int k = 0; k < result.length; k++) {
          System.arraycopy(out[k], 0, result[k], from, length);
        }
      }
    }
  }

  /** A further image that a model offers, such as typicality, with one layer or more. */
  record ExtraMap(
      String name, List<String> layers, boolean layerPerClass, Supplier<Scorer> scorer) {}

  /** Something learned about each class, such as a feature's weight, for the class table. */
  record Finding(String column, double[] byClass) {}

  int classes();

  /** A scorer that gives a finite cost for each class; the lowest wins. */
  Scorer costs();

  /** How costs become memberships. */
  MembershipRule rule();

  /** All that {@link Method#restore} needs beside the options. */
  Parameters parameters();

  default List<ExtraMap> maps() {
    return List.of();
  }

  default List<Finding> findings() {
    return List.of();
  }

  /** The costs of the samples, indexed by class and then sample. */
  default float[][] costsOf(Samples samples) {
    return costs().scoreAll(samples.planar(), classes());
  }

  /** A scorer that gives the memberships of points on their own. */
  default Scorer memberships() {
    Scorer costs = costs();
    MembershipRule.Converter converter = rule().converter();
    return (features, length, values) -> {
      costs.score(features, length, values);
      converter.toMemberships(values, length);
    };
  }

  /** The memberships of the samples, indexed by class and then sample. */
  default float[][] membershipsOf(Samples samples) {
    return memberships().scoreAll(samples.planar(), classes());
  }

  /** The class of each sample, counted from 0. */
  default int[] labelsOf(Samples samples) {
    float[][] memberships = membershipsOf(samples);
    return IntStream.range(0, samples.size()).map(i -> Rows.largest(memberships, i)).toArray();
  }
}
