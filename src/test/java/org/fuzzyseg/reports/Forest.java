package org.fuzzyseg.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weka.classifiers.trees.RandomForest;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/** Weka's random forest of 100 trees, with its defaults: the rival of the strokes. */
final class Forest {
  private static final int TREES = 100;

  static {
    // Weka would otherwise make a folder in the user's home, and may look for packages.
    System.setProperty("WEKA_HOME", "target/weka");
    System.setProperty("weka.packageManager.offline", "true");
  }

  private final RandomForest forest = new RandomForest();
  private final Instances header;

  /** A marked pixel's features, and its class from 1. */
  record Example(double[] features, int label) {}

  Forest(List<Example> examples, int threads) {
    int features = examples.get(0).features.length;
    int classes = examples.stream().mapToInt(Example::label).max().orElseThrow();
    ArrayList<Attribute> columns = new ArrayList<>();
    IntStream.range(0, features).forEach(f -> columns.add(new Attribute("f" + f)));
    columns.add(
        new Attribute(
            "class",
            IntStream.range(0, Math.max(2, classes)).mapToObj(Integer::toString).toList()));
    header = new Instances("pixels", columns, 0);
    header.setClassIndex(features);
    Instances marked = new Instances(header, examples.size());
    for (Example example : examples) {
      double[] row = Arrays.copyOf(example.features, features + 1);
      row[features] = example.label - 1;
      marked.add(new DenseInstance(1, row));
    }
    forest.setNumIterations(TREES);
    forest.setNumExecutionSlots(threads);
    try {
      forest.buildClassifier(marked);
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  /** The class of a pixel, from 1. */
  int classify(double[] features) {
    Instance pixel = new DenseInstance(1, Arrays.copyOf(features, features.length + 1));
    pixel.setDataset(header);
    try {
      return (int) forest.classifyInstance(pixel) + 1;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
