package org.fuzzyseg.object.measurement;

import java.util.Arrays;

/** What the pixels of every object hold, added up as the image is read. Objects count from 1. */
public final class Contents {
  /** The running statistics of one channel, for every object. */
  public static final class ChannelSums {
    private final long[] counts;
    private final float[] least;
    private final float[] greatest;

    /** Sums are of differences from an object's first value, so that an offset costs no digits. */
    private final float[] firsts;

    private final double[] sums;
    private final double[] squares;

    ChannelSums(int slots) {
      counts = new long[slots];
      least = new float[slots];
      greatest = new float[slots];
      firsts = new float[slots];
      sums = new double[slots];
      squares = new double[slots];
    }

    /** Adds a value, unless it is not finite. */
    public void add(int object, float value) {
      if (Float.isFinite(value)) {
        if (counts[object]++ == 0) {
          firsts[object] = value;
          least[object] = value;
          greatest[object] = value;
        }
        double difference = (double) value - firsts[object];
        sums[object] += difference;
        squares[object] += difference * difference;
        least[object] = Math.min(least[object], value);
        greatest[object] = Math.max(greatest[object], value);
      }
    }

    double sum(int object) {
      return sums[object] + counts[object] * (double) firsts[object];
    }

    double mean(int object) {
      return sum(object) / counts[object];
    }

    double deviation(int object) {
      double spread = squares[object] - sums[object] * sums[object] / counts[object];
      return Math.sqrt(Math.max(0, spread) / Math.max(1, counts[object] - 1));
    }

    double least(int object) {
      return counts[object] > 0 ? least[object] : Double.NaN;
    }

    double greatest(int object) {
      return counts[object] > 0 ? greatest[object] : Double.NaN;
    }
  }

  private final ChannelSums[] channels;
  private final int[] classes;
  private final double[][] memberships;

  /** Makes room for objects that consist of the given classes. */
  public Contents(int objects, int channels, int[] classes) {
    this.channels = new ChannelSums[channels];
    Arrays.setAll(this.channels, channel -> new ChannelSums(objects + 1));
    this.classes = classes.clone();
    memberships = new double[classes.length][objects + 1];
  }

  public ChannelSums channel(int channel) {
    return channels[channel];
  }

  /** Adds a pixel's membership in one of the classes, given by its place in their list. */
  public void addMembership(int object, int place, float membership) {
    memberships[place][object] += membership;
  }

  int channels() {
    return channels.length;
  }

  double membership(int object) {
    return Arrays.stream(memberships).mapToDouble(sums -> sums[object]).sum();
  }

  /** The class in which an object has most membership. */
  int mainClass(int object) {
    int best = 0;
    for (int place = 1; place < classes.length; place++) {
      best = memberships[place][object] > memberships[best][object] ? place : best;
    }
    return classes[best];
  }
}
