package org.fuzzyseg.method.constrained;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.measure.Agreement;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.method.constrained.PairSelector.Query;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;

/** Answers questions about pairs from the true classes, as a user who never errs would. */
public record Oracle(Samples samples, int[] truth, Options options) {
  private static final Method METHOD = Catalogue.find("cmkipcm");
  private static final int QUESTIONS_A_ROUND = 10;

  public Model fit(List<Guidance.Pair> pairs) {
    int classes = (int) Arrays.stream(truth).distinct().count();
    return METHOD
        .fit(
            new Problem(
                samples,
                classes,
                options.withDefaults(METHOD.options()),
                new Guidance(List.of(), pairs),
                Job.serial()))
        .model();
  }

  public List<Guidance.Pair> randomPairs(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(
            () -> random.ints(0, truth.length).distinct().limit(2).sorted().toArray())
        .map(ends -> answer(ends[0], ends[1]))
        .distinct()
        .limit(count)
        .toList();
  }

  /** Asks in rounds, with a new fit before each. */
  public List<Guidance.Pair> selectedPairs(int count) {
    Set<Query> asked = new LinkedHashSet<>();
    List<Guidance.Pair> pairs = new ArrayList<>();
    for (int done = 0; done < count; done += QUESTIONS_A_ROUND) {
      Model model = fit(pairs);
      float[][] byClass =
          model.maps().get(0).scorer().get().scoreAll(samples.planar(), model.classes());
      float[] typicality = new float[truth.length];
      for (int i = 0; i < typicality.length; i++) {
        typicality[i] = byClass[Rows.largest(byClass, i)][i];
      }
      for (Query query :
          PairSelector.next(
              model.membershipsOf(samples),
              typicality,
              samples.points(),
              asked,
              Math.min(QUESTIONS_A_ROUND, count - done))) {
        asked.add(query);
        pairs.add(answer(query.first(), query.second()));
      }
    }
    return pairs;
  }

  /** The adjusted Rand index of a fit with these pairs. */
  public double score(List<Guidance.Pair> pairs) {
    return Agreement.of(fit(pairs).labelsOf(samples), truth).adjustedRand();
  }

  private Guidance.Pair answer(int first, int second) {
    return new Guidance.Pair(first, second, truth[first] == truth[second]);
  }
}
