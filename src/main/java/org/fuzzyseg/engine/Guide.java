package org.fuzzyseg.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.feature.Channels;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.PixelSample;

/** Adds the user's examples and pairs to a summary. */
public final class Guide {
  private static final int EXAMPLES_PER_CLASS = 256;

  /**
   * The rest of the image keeps this weight, so that it cannot pull the classes off the examples.
   */
  private static final double SHARE_OF_REST = 0.02;

  private final List<List<double[]>> examples = new ArrayList<>();
  private final List<double[]> paired = new ArrayList<>();
  private final List<Guidance.Pair> pairs = new ArrayList<>();

  public Guide(List<SourceImage> images, List<FeatureStack> stacks, int seed, Job job) {
    for (int i = 0; i < images.size(); i++) {
      FeatureStack stack = stacks.get(i);
      images
          .get(i)
          .examples()
          .ifPresent(labels -> addExamples(Channels.read(labels, List.of(0), job), stack, seed));
      Map<PixelPair.Place, Integer> known = new HashMap<>();
      for (PixelPair pair : images.get(i).pairs()) {
        pairs.add(
            new Guidance.Pair(
                known.computeIfAbsent(pair.first(), place -> addPlace(stack, place)),
                known.computeIfAbsent(pair.second(), place -> addPlace(stack, place)),
                pair.sameClass()));
      }
    }
    boolean given = images.stream().anyMatch(image -> image.examples().isPresent());
    for (int k = 0; given && k < Math.max(2, examples.size()); k++) {
      if (k >= examples.size() || examples.get(k).isEmpty()) {
        throw new FuzzySegException(
            "There is no usable example of class "
                + (k + 1)
                + ". Mark at least two classes, numbered from 1 without gaps, inside the mask.");
      }
    }
  }

  /** The number of classes that the examples show; 0 without examples. */
  public int classes() {
    return examples.size();
  }

  /** The problem with the marked pixels put before its samples. */
  Problem steer(Problem problem) {
    if (examples.isEmpty() && pairs.isEmpty()) {
      return problem;
    }
    Samples samples = problem.samples();
    double total = samples.totalWeight();
    List<double[]> points = new ArrayList<>(paired);
    DoubleStream.Builder weights = DoubleStream.builder();
    paired.forEach(point -> weights.add(total / samples.size()));
    List<int[]> members = new ArrayList<>();
    for (List<double[]> ofClass : examples) {
      members.add(IntStream.range(points.size(), points.size() + ofClass.size()).toArray());
      points.addAll(ofClass);
      ofClass.forEach(
          point -> weights.add((1 - SHARE_OF_REST) * total / examples.size() / ofClass.size()));
    }
    points.addAll(Arrays.asList(samples.points()));
    Arrays.stream(samples.weights())
        .forEach(weight -> weights.add(examples.isEmpty() ? weight : SHARE_OF_REST * weight));
    return new Problem(
        new Samples(points.toArray(double[][]::new), weights.build().toArray()),
        problem.classes(),
        problem.options(),
        new Guidance(members, pairs),
        problem.job(),
        problem.denoised());
  }

  /** Gives each class of examples the model's class that fits it best, the surest first. */
  int[] order(Model model) {
    double[][] support =
        examples.stream()
            .map(
                ofClass ->
                    Arrays.stream(model.membershipsOf(Samples.of(ofClass.toArray(double[][]::new))))
                        .mapToDouble(
                            row ->
                                IntStream.range(0, row.length)
                                    .mapToDouble(i -> row[i])
                                    .average()
                                    .orElseThrow())
                        .toArray())
            .toArray(double[][]::new);
    int classes = support.length;
    int[] order = new int[classes];
    Arrays.fill(order, -1);
    boolean[] taken = new boolean[classes];
    IntStream.range(0, classes * classes)
        .boxed()
        .sorted(Comparator.comparingDouble(cell -> -support[cell / classes][cell % classes]))
        .forEachOrdered(
            cell -> {
              if (order[cell / classes] < 0 && !taken[cell % classes]) {
                order[cell / classes] = cell % classes;
                taken[cell % classes] = true;
              }
            });
    return order;
  }

  private void addExamples(FeatureStack labels, FeatureStack stack, int seed) {
    Map<Integer, byte[][]> marked = new TreeMap<>();
    for (int plane = 0; plane < stack.extent().planes(); plane++) {
      float[] values = labels.values()[plane][0];
      for (int i = 0; i < values.length; i++) {
        if (values[i] != 0 && stack.isValid(plane, i)) {
          byte[][] flags =
              marked.computeIfAbsent(
                  classOf(values[i]), k -> new byte[stack.extent().planes()][values.length]);
          flags[plane][i] = 1;
        }
      }
    }
    marked.forEach(
        (k, flags) -> {
          while (examples.size() <= k) {
            examples.add(new ArrayList<>());
          }
          PixelSample.of(
                  List.of(new FeatureStack(stack.extent(), stack.spacing(), stack.values(), flags)),
                  EXAMPLES_PER_CLASS,
                  seed)
              .forEach(pixel -> examples.get(k).add(stack.point(pixel.plane(), pixel.index())));
        });
  }

  /** The class, counted from 0, that a value of an example image stands for. */
  public static int classOf(float label) {
    if (label < 1 || label > GeneralOptions.MOST_CLASSES || label != Math.rint(label)) {
      throw new FuzzySegException(
          "The example image holds the value "
              + label
              + ". Use 0 for unmarked pixels and 1, 2, 3... for the classes.");
    }
    return (int) label - 1;
  }

  private int addPlace(FeatureStack stack, PixelPair.Place place) {
    Extent extent = stack.extent();
    int plane = extent.plane(place.slice(), place.frame());
    int pixel = place.y() * extent.width() + place.x();
    if (!extent.contains(place) || !stack.isValid(plane, pixel)) {
      throw new FuzzySegException(
          "A pair has a place at x = "
              + place.x()
              + ", y = "
              + place.y()
              + " that is masked or outside the image of "
              + extent
              + ". Move or remove it.");
    }
    paired.add(stack.point(plane, pixel));
    return paired.size() - 1;
  }
}
