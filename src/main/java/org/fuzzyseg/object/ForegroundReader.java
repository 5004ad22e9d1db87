package org.fuzzyseg.object;

import java.util.List;
import org.fuzzyseg.object.split.Foreground;
import org.fuzzyseg.object.split.Lattice;

/**
 * Reads a pane as a mask of the objects' classes, and one signal from its values and memberships.
 */
record ForegroundReader(ClassifiedImage image, List<Integer> classes) {
  private static final double SHARE_OF_VALUES = 0.5;
  private static final double WEAK_SEPARATION = 0.25;

  Foreground read(Pane pane) {
    boolean[] wanted = new boolean[image.classes() + 1];
    classes.forEach(label -> wanted[label] = true);
    float[] labels = pane.read(image.labels(), 0);
    boolean[] inside = new boolean[labels.length];
    boolean[] known = new boolean[labels.length];
    boolean empty = true;
    for (int pixel = 0; pixel < labels.length; pixel++) {
      inside[pixel] = wanted[(int) labels[pixel]];
      known[pixel] = labels[pixel] != 0;
      empty &= !inside[pixel];
    }
    Lattice lattice = new Lattice(pane.size(), image.source().spacing());
    Foreground foreground = new Foreground(lattice, inside, known, new float[labels.length]);
    if (!empty) {
      addMemberships(pane, foreground.signal(), 1 - addValues(pane, foreground));
    }
    return foreground;
  }

  /**
   * Projects the channels on the line from the background's mean to the objects', each weighted by
   * how well it tells the two apart. Returns the share of the signal that this takes: little if the
   * classes differ in something else, such as texture.
   */
  private float addValues(Pane pane, Foreground foreground) {
    float[] signal = foreground.signal();
    double separation = 0;
    for (int channel : image.channels()) {
      separation += addChannel(pane.read(image.source(), channel), foreground);
    }
    if (separation == 0) {
      return 0;
    }
    float share = (float) (SHARE_OF_VALUES * separation / (separation + WEAK_SEPARATION));
    for (int pixel = 0; pixel < signal.length; pixel++) {
      double level = signal[pixel] / separation;
      // A few objects are often far brighter than the rest, and must not drown their neighbours.
      signal[pixel] = share * (float) (level > 1 ? 1 + StrictMath.log(level) : Math.max(-1, level));
    }
    return share;
  }

  /** Returns the squared distance between the two means, over the mean variance. */
  private static double addChannel(float[] values, Foreground foreground) {
    Spread objects = new Spread();
    Spread background = new Spread();
    for (int pixel = 0; pixel < values.length; pixel++) {
      if (foreground.known()[pixel] && Float.isFinite(values[pixel])) {
        (foreground.inside()[pixel] ? objects : background).add(values[pixel]);
      }
    }
    double base = background.mean();
    double gap = objects.mean() - base;
    if (gap == 0 || !Double.isFinite(gap)) {
      return 0;
    }
    double noiseless = 1e-4 * gap * gap;
    double weight = gap / ((objects.variance() + background.variance()) / 2 + noiseless);
    for (int pixel = 0; pixel < values.length; pixel++) {
      if (foreground.known()[pixel] && Float.isFinite(values[pixel])) {
        foreground.signal()[pixel] += (float) (weight * (values[pixel] - base));
      }
    }
    return weight * gap;
  }

  private void addMemberships(Pane pane, float[] signal, float share) {
    for (int label : classes) {
      float[] memberships = pane.read(image.memberships(), label - 1);
      for (int pixel = 0; pixel < signal.length; pixel++) {
        signal[pixel] += share * memberships[pixel];
      }
    }
  }

  private static final class Spread {
    private double count;
    private double sum;
    private double squares;

    void add(double value) {
      count++;
      sum += value;
      squares += value * value;
    }

    double mean() {
      return sum / count;
    }

    double variance() {
      return Math.max(0, squares / count - mean() * mean());
    }
  }
}
