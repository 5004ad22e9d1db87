package org.fuzzyseg.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.object.split.Distinctness;
import org.fuzzyseg.run.Job;

/**
 * A first look at the labels: which class is the background, and where the objects are.
 *
 * <p>The background is the class that holds the image's edge and looks least like objects. Classes
 * that are only shades of it go with it.
 */
final class ClassCensus {
  private static final int MOST_SAMPLES = 3;

  /** A class with this share of the edge is the background, whatever its shape. */
  private static final double SURE_SHARE = 0.95;

  private static final double SHARE_OF_A_SHADE = 0.05;
  private static final double DISTINCT = 0.7;
  private static final double CLEAR_GAIN = 0.2;

  private final Map<List<Integer>, Double> distinctnessByClasses = new HashMap<>();
  private final ClassifiedImage image;
  private final List<Pane> panes;

  /** By pane and label. */
  private final long[][] pixels;

  /** By label, the pixels beside the edge of the image or of its data, within their slices. */
  private final long[] onEdge;

  ClassCensus(ClassifiedImage image, List<Pane> panes, Job job) {
    this.image = image;
    this.panes = panes;
    pixels = new long[panes.size()][image.classes() + 1];
    onEdge = new long[image.classes() + 1];
    for (int index = 0; index < panes.size(); index++) {
      job.report("Looking for objects", (double) index / panes.size());
      count(panes.get(index), pixels[index]);
    }
  }

  /**
   * The class that surrounds the others. As a rule it holds the image's edge, but packed objects
   * hold most of it themselves: so of the two classes with most, each loses by looking like
   * objects.
   */
  int background() {
    List<Integer> byEdge =
        IntStream.range(1, onEdge.length)
            .boxed()
            .sorted(Comparator.comparingLong(label -> -onEdge[label]))
            .toList();
    int first = byEdge.get(0);
    if (byEdge.size() == 1 || shareOfEdge(first) >= SURE_SHARE) {
      return first;
    }
    int second = byEdge.get(1);
    List<Pane> samples = samplesOf(List.of(first, second));
    if (samples.isEmpty()) {
      return first;
    }
    Pane sample = samples.get(samples.size() / 2);
    return claimToBackground(first, sample) >= claimToBackground(second, sample) ? first : second;
  }

  /**
   * All classes but the background. A shaded or glowing one spreads over the classes next to it in
   * brightness: those go too if they reach the edge, and if the rest look far more like objects.
   */
  List<Integer> objectClasses() {
    int background = background();
    List<Integer> others =
        IntStream.rangeClosed(1, image.classes()).filter(k -> k != background).boxed().toList();
    List<Integer> rest =
        Stream.concat(beyondShades(background, -1).stream(), beyondShades(background, 1).stream())
            .sorted()
            .toList();
    return rest.isEmpty()
            || rest.equals(others)
            || distinctness(rest) < distinctness(others) + CLEAR_GAIN
        ? others
        : rest;
  }

  /** The classes on one side of the background, from the first that is no shade of it. */
  private List<Integer> beyondShades(int background, int step) {
    List<Integer> side =
        IntStream.iterate(background + step, k -> k >= 1 && k <= image.classes(), k -> k + step)
            .boxed()
            .toList();
    while (image.classes() > 2
        && !side.isEmpty()
        && shareOfEdge(side.get(0)) >= SHARE_OF_A_SHADE
        && distinctness(side) < DISTINCT) {
      side = side.subList(1, side.size());
    }
    return side;
  }

  private double distinctness(List<Integer> classes) {
    return distinctnessByClasses.computeIfAbsent(
        classes,
        key -> {
          List<Pane> samples = samplesOf(classes);
          return samples.isEmpty()
              ? 0
              : Distinctness.of(
                  new ForegroundReader(image, classes).read(samples.get(samples.size() / 2)));
        });
  }

  /** A few panes, evenly spaced along the pixels of some classes. */
  List<Pane> samplesOf(List<Integer> classes) {
    long[] held =
        Arrays.stream(pixels)
            .mapToLong(byLabel -> classes.stream().mapToLong(label -> byLabel[label]).sum())
            .toArray();
    double samplesPerPixel = (double) MOST_SAMPLES / Math.max(1, Arrays.stream(held).sum());
    List<Pane> samples = new ArrayList<>();
    long passed = 0;
    for (int index = 0; index < held.length; passed += held[index++]) {
      if (Math.round(samplesPerPixel * (passed + held[index]))
          > Math.round(samplesPerPixel * passed)) {
        samples.add(panes.get(index));
      }
    }
    return samples;
  }

  private double claimToBackground(int label, Pane sample) {
    return shareOfEdge(label)
        - Distinctness.of(new ForegroundReader(image, List.of(label)).read(sample));
  }

  private double shareOfEdge(int label) {
    return (double) onEdge[label] / Math.max(1, Arrays.stream(onEdge).skip(1).sum());
  }

  private void count(Pane pane, long[] byLabel) {
    float[] labels = pane.read(image.labels(), 0);
    Extent whole = image.extent();
    Extent size = pane.size();
    for (int row = 0; row < size.height() * size.depth(); row++) {
      long y = pane.view().min(1) + row % size.height();
      for (int column = 0, at = row * size.width(); column < size.width(); column++, at++) {
        long x = pane.view().min(0) + column;
        boolean outermost = x == 0 || y == 0 || x == whole.width() - 1 || y == whole.height() - 1;
        byLabel[(int) labels[at]]++;
        if (outermost || isBesideNoData(labels, at, size.width())) {
          onEdge[(int) labels[at]]++;
        }
      }
    }
  }

  private static boolean isBesideNoData(float[] labels, int at, int width) {
    return at >= width
        && at + width < labels.length
        && labels[at - 1] * labels[at + 1] * labels[at - width] * labels[at + width] == 0;
  }
}
