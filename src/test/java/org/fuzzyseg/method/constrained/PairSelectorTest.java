package org.fuzzyseg.method.constrained;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.constrained.PairSelector.Query;
import org.fuzzyseg.numeric.Vectors;
import org.junit.jupiter.api.Test;

class PairSelectorTest {
  private static final double[][] LINE = {{0}, {1}, {4}, {5}, {5.01}, {9}, {10}};
  private static final float[][] MEMBERSHIPS = {
    {1, 0.9f, 0.7f, 0.52f, 0.53f, 0.1f, 0}, {0, 0.1f, 0.3f, 0.48f, 0.47f, 0.9f, 1}
  };

  @Test
  void comparesTheSampleMostInDoubtWithTheSurestOfBothClassesAndSkipsItsTwin() {
    assertThat(PairSelector.next(MEMBERSHIPS, null, LINE, Set.of(), 4))
        .containsExactly(new Query(3, 0), new Query(3, 6), new Query(2, 0), new Query(2, 6));
  }

  @Test
  void leavesOutliersOut() {
    float[] typicality = {0.05f, 1, 1, 0.05f, 0.05f, 1, 1};
    assertThat(PairSelector.next(MEMBERSHIPS, typicality, LINE, Set.of(), 99))
        .containsExactly(new Query(2, 1), new Query(2, 6), new Query(5, 6), new Query(5, 1));
  }

  @Test
  void sharesItsPicksByOverlap() {
    double[][] features =
        IntStream.range(0, 60)
            .mapToObj(i -> new double[] {10 * (i % 8), 10 * (i / 8)})
            .toArray(double[][]::new);
    float[][] memberships = new float[3][60];
    for (int i = 0; i < 60; i++) {
      // Class 0 overlaps class 1 three times as much as it does class 2.
      memberships[i % 3][i] = 0.7f;
      memberships[0][i] += new float[] {0, 0.3f, 0.3f / (float) Math.sqrt(3)}[i % 3];
    }
    List<Query> queries = PairSelector.next(memberships, null, features, Set.of(), 16);
    assertThat(queries).filteredOn(query -> query.second() % 3 == 1).hasSize(6);
    assertThat(queries).filteredOn(query -> query.second() % 3 == 2).hasSize(2);
  }

  @Test
  void keepsItsBudgetNeverRepeatsAndComesToAnEnd() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] features =
        Stream.generate(() -> random.doubles(3).toArray()).limit(40).toArray(double[][]::new);
    Set<Query> asked = new HashSet<>();
    Set<Set<Integer>> unordered = new HashSet<>();
    List<Query> queries;
    do {
      float[][] memberships =
          new Samples(
                  Stream.generate(() -> Vectors.shares(random.doubles(4).toArray()))
                      .limit(40)
                      .toArray(double[][]::new),
                  new double[40])
              .planar();
      queries = PairSelector.next(memberships, null, features, asked, 5);
      assertThat(queries)
          .hasSizeLessThanOrEqualTo(5)
          .allMatch(query -> unordered.add(Set.of(query.first(), query.second())));
      asked.addAll(queries);
    } while (!queries.isEmpty());
    assertThat(asked).hasSizeGreaterThan(40);
  }

  @Test
  void asksNothingAboutOneClassOrNoSamples() {
    assertThat(
            PairSelector.next(
                new float[][] {{1, 1}, {0, 0}}, null, new double[][] {{0}, {1}}, Set.of(), 5))
        .isEmpty();
    assertThat(PairSelector.next(new float[2][0], null, new double[0][], Set.of(), 5)).isEmpty();
  }
}
