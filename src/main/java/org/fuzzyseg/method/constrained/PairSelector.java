package org.fuzzyseg.method.constrained;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;

/**
 * Chooses the pairs whose answers would help a fuzzy partition most (Abin and Beigy 2015, algorithm
 * 2). It finds the class that overlaps the others most, picks the samples most in doubt between it
 * and each of those, and pairs each with the surest sample of both classes.
 *
 * <pre>{@code
 * for (Query query : PairSelector.next(memberships, typicality, features, asked, 10)) {
 *   asked.add(query);
 *   pairs.add(new Guidance.Pair(query.first(), query.second(), user.saysSame(query)));
 * }
 * }</pre>
 *
 * <p>Fit again with the pairs, and repeat. The memberships may come from any method.
 */
public final class PairSelector {
  /**
   * Are these two samples, by index, in the same class?
   *
   * @param first the sample in doubt
   * @param second a sure member of one of its classes
   */
  public record Query(int first, int second) {}

  /** Samples less typical than this of every class are outliers, and not asked about (theta). */
  private static final double LEAST_TYPICALITY = 0.1;

  /** Samples nearer than this many standard deviations to one asked about would repeat it. */
  private static final double SPACING = 0.1;

  private final float[][] memberships;
  private final float[] typicalities;
  private final double[][] features;
  private final double[] precisions;
  private final int[] typical;
  private final int[] winners;

  /** For each class its surest sample, or -1 if it wins none. */
  private final int[] anchors;

  /** Each sample's squared distance from the nearest that has been in doubt; 0 for those. */
  private final double[] novelty;

  private final boolean[] used;

  private PairSelector(
      float[][] memberships, float[] typicality, double[][] features, Set<Query> asked) {
    this.memberships = memberships;
    this.typicalities = typicality;
    this.features = features;
    int size = features.length;
    precisions =
        Arrays.stream(new Columns(Samples.of(features)).variances())
            .map(variance -> variance > 0 ? 1 / variance : 0)
            .toArray();
    typical = IntStream.range(0, size).filter(i -> typicality(i) >= LEAST_TYPICALITY).toArray();
    winners = IntStream.range(0, size).map(i -> Rows.largest(memberships, i)).toArray();
    novelty = Vectors.filled(size, Double.POSITIVE_INFINITY);
    used = new boolean[size];
    asked.forEach(query -> use(query.first()));
    Set<Integer> earlier = asked.stream().map(Query::second).collect(Collectors.toSet());
    anchors = IntStream.range(0, memberships.length).map(k -> anchor(k, earlier)).toArray();
    IntStream.concat(Arrays.stream(anchors).filter(i -> i >= 0), earlier.stream().mapToInt(i -> i))
        .forEach(i -> used[i] = true);
  }

  /**
   * The next questions. Each sample in doubt comes twice in a row, once for each of its classes.
   *
   * @param memberships indexed by class, then sample
   * @param typicality each sample's largest; null for a method that has none
   * @param features indexed by sample, in any units; they keep the questions from being all alike
   * @param asked the earlier questions, answered or not
   * @return at most {@code most} questions; none if nothing is left to ask
   */
  public static List<Query> next(
      float[][] memberships, float[] typicality, double[][] features, Set<Query> asked, int most) {
    return features.length == 0
        ? List.of()
        : new PairSelector(memberships, typicality, features, asked).choose(most);
  }

  private List<Query> choose(int most) {
    int[] classes = IntStream.range(0, anchors.length).filter(k -> anchors[k] >= 0).toArray();
    double[][] overlaps = new double[anchors.length][anchors.length];
    for (int a : classes) {
      for (int b : classes) {
        overlaps[a][b] = a == b ? 0 : overlap(a, b);
      }
    }
    List<Query> queries = new ArrayList<>();
    int[] picks = new int[anchors.length];
    while (queries.size() < most) {
      int worst =
          Vectors.highest(Stream.of(overlaps).mapToDouble(Vectors::sum).toArray()); // eq. 13
      double[] claims = new double[picks.length];
      // Sainte-Lague's rule gives whole picks in proportion to the overlaps (eq. 14).
      Arrays.setAll(claims, k -> overlaps[worst][k] / (2 * picks[k] + 1));
      int rival = Vectors.highest(claims);
      if (claims[rival] == 0) {
        break;
      }
      OptionalInt doubtful = mostInDoubt(worst, rival);
      if (doubtful.isEmpty()) {
        overlaps[worst][rival] = 0;
        overlaps[rival][worst] = 0;
        continue;
      }
      int sample = doubtful.getAsInt();
      use(sample);
      picks[rival]++;
      queries.add(new Query(sample, anchors[winners[sample]]));
      queries.add(new Query(sample, anchors[winners[sample] == worst ? rival : worst]));
    }
    return List.copyOf(queries.subList(0, Math.min(most, queries.size())));
  }

  /** Stands in for eq. 12, which as printed is always 1. Above 0 even for hard classes. */
  private double overlap(int a, int b) {
    double lower = 0;
    double higher = 0;
    for (int i : membersOf(a, b).toArray()) {
      lower += Math.pow(Math.min(memberships[a][i], memberships[b][i]), 2);
      higher += Math.pow(Math.max(memberships[a][i], memberships[b][i]), 2);
    }
    return Math.max(higher > 0 ? lower / higher : 0, Float.MIN_NORMAL);
  }

  private OptionalInt mostInDoubt(int a, int b) {
    return membersOf(a, b)
        .filter(i -> !used[i] && novelty[i] > SPACING * SPACING)
        .reduce((best, i) -> doubt(i, a, b) > doubt(best, a, b) ? i : best);
  }

  /**
   * Far from all classes memberships are even too, so the paper's measure is weighed by typicality.
   */
  private float doubt(int sample, int a, int b) {
    return Math.min(memberships[a][sample], memberships[b][sample]) * typicality(sample);
  }

  private float typicality(int sample) {
    return typicalities == null ? 1 : typicalities[sample];
  }

  private IntStream membersOf(int a, int b) {
    return Arrays.stream(typical).filter(i -> winners[i] == a || winners[i] == b);
  }

  /** An earlier anchor stays while the class holds it, so that the answers stay joined up. */
  private int anchor(int k, Set<Integer> earlier) {
    Comparator<Integer> fitness =
        Comparator.<Integer, Boolean>comparing(earlier::contains)
            .thenComparing(i -> memberships[k][i]);
    return membersOf(k, k).boxed().max(fitness).orElse(-1);
  }

  private void use(int sample) {
    used[sample] = true;
    for (int i = 0; i < novelty.length; i++) {
      double squared = 0;
      for (int f = 0; f < precisions.length; f++) {
        double gap = features[i][f] - features[sample][f];
        squared += precisions[f] * gap * gap;
      }
      novelty[i] = Math.min(novelty[i], squared);
    }
  }
}
