package org.fuzzyseg.method.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.classical.KMeans;
import org.fuzzyseg.method.graph.Exemplars.Exemplar;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Options;

/** Brings the classes that a method has found to those that the user wants. */
final class Regrouping {
  private Regrouping() {}

  /**
   * Joins classes two at a time. The price is Ward's, but on the gap between the nearest nodes of
   * the two, so that the pieces of one shape find each other, and specks go first.
   */
  static Exemplars merged(Exemplars found, Nodes nodes, int classes) {
    int[] labels = found.classify(nodes);
    double[] masses = new double[found.classes()];
    double[][] gaps = new double[masses.length][];
    Arrays.setAll(gaps, k -> Vectors.filled(masses.length, Float.MAX_VALUE));
    for (int i = 0; i < labels.length; i++) {
      masses[labels[i]] += nodes.mass(i);
      for (int j = 0; j < labels.length; j++) {
        gaps[labels[i]][labels[j]] = Math.min(gaps[labels[i]][labels[j]], nodes.distances(i)[j]);
      }
    }
    Components groups = new Components(masses.length);
    List<Integer> left = new ArrayList<>(IntStream.range(0, masses.length).boxed().toList());
    while (left.size() > classes) {
      NeighbourGraph.Edge pair = cheapest(left, masses, gaps);
      groups.join(pair);
      left.remove(Integer.valueOf(pair.from()));
      masses[pair.to()] += masses[pair.from()];
      for (int k : left) {
        gaps[k][pair.to()] = Math.min(gaps[k][pair.to()], gaps[k][pair.from()]);
        gaps[pair.to()][k] = gaps[k][pair.to()];
      }
    }
    return new Exemplars(
        found.all().stream()
            .map(e -> e.inClass(left.indexOf(groups.root(e.classIndex()))))
            .toList());
  }

  /** Cuts the widest classes up by k-means, whose centres become exemplars too. */
  static Exemplars split(Exemplars found, Nodes nodes, Problem problem) {
    int[] labels = found.classify(nodes);
    int[][] members = new int[found.classes()][];
    Arrays.setAll(
        members, k -> IntStream.range(0, labels.length).filter(i -> labels[i] == k).toArray());
    int[] parts = partsOfEach(members, nodes, problem.classes());
    List<Exemplar> all = new ArrayList<>();
    int first = 0;
    for (int k = 0; k < parts.length; k++) {
      int classIndex = k;
      List<Exemplar> own = found.all().stream().filter(e -> e.classIndex() == classIndex).toList();
      if (parts[k] > 1) {
        own = cut(own, problem.withSamples(nodes.select(members[k])).withClasses(parts[k]));
      } else {
        own = own.stream().map(e -> e.inClass(0)).toList();
      }
      for (Exemplar exemplar : own) {
        all.add(exemplar.inClass(first + exemplar.classIndex()));
      }
      first += parts[k];
    }
    return new Exemplars(all);
  }

  /** Gives each exemplar the class of the nearest example; each class keeps one example too. */
  static Exemplars byExamples(Exemplars found, Problem problem) {
    List<Exemplar> examples = Exemplars.ofExamples(problem).all();
    List<Exemplar> all = new ArrayList<>();
    for (Exemplar exemplar : found.all()) {
      Exemplar nearest =
          Collections.min(
              examples,
              Comparator.comparingDouble(
                  e -> Samples.squaredDistance(e.point(), exemplar.point())));
      all.add(exemplar.inClass(nearest.classIndex()));
    }
    for (Exemplar example : examples) {
      if (all.stream().noneMatch(e -> e.classIndex() == example.classIndex())) {
        all.add(example);
      }
    }
    return new Exemplars(all);
  }

  private static NeighbourGraph.Edge cheapest(
      List<Integer> left, double[] masses, double[][] gaps) {
    NeighbourGraph.Edge best = new NeighbourGraph.Edge(left.get(1), left.get(0));
    double lowest = Double.POSITIVE_INFINITY;
    for (int a : left) {
      for (int b : left) {
        double price = gaps[a][b] / (1 / masses[a] + 1 / masses[b]);
        if (b < a && price < lowest) {
          lowest = price;
          best = new NeighbourGraph.Edge(a, b);
        }
      }
    }
    return best;
  }

  /** Hands out the missing classes one by one, each where most scatter per part is left. */
  private static int[] partsOfEach(int[][] members, Nodes nodes, int classes) {
    double[] scatters = new double[members.length];
    for (int k = 0; k < members.length; k++) {
      Samples own = members[k].length > 0 ? nodes.select(members[k]) : null;
      scatters[k] = own == null ? -1 : own.spread() * own.totalWeight();
    }
    int[] parts = new int[members.length];
    Arrays.fill(parts, 1);
    for (int count = parts.length; count < classes; count++) {
      int k = Vectors.highest(scatters);
      parts[k]++;
      scatters[k] *= parts[k] < members[k].length ? (parts[k] - 1.0) / (parts[k] + 1) : 0;
    }
    return parts;
  }

  private static List<Exemplar> cut(List<Exemplar> exemplars, Problem part) {
    Model means =
        KMeans.METHOD
            .fit(
                part.withOptions(
                    Options.NONE
                        .with(FitOptions.SEED, part.get(FitOptions.SEED))
                        .withDefaults(KMeans.METHOD.options())))
            .model();
    double[][] centres = Centres.in(means.parameters());
    int[] labels = means.labelsOf(Samples.of(new Exemplars(exemplars).points()));
    return Stream.concat(
            IntStream.range(0, centres.length).mapToObj(k -> new Exemplar(centres[k], k)),
            IntStream.range(0, labels.length).mapToObj(e -> exemplars.get(e).inClass(labels[e])))
        .toList();
  }
}
