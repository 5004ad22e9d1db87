package org.fuzzyseg.method.constrained;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.method.kernel.Typicality;
import org.fuzzyseg.numeric.Vectors;

/**
 * Memberships and typicalities under a penalty on broken pairs (Abin and Beigy 2015, eqs. 4, 6 and
 * 7). Linked samples depend on each other, so they are updated one at a time: only then does the
 * objective fall.
 */
final class PairRule implements PartitionRule {
  /**
   * A linked sample's evidence, by class.
   *
   * @param distances its own (D)
   * @param charges what its partners add to those (alpha S)
   */
  record Verdict(int sample, double[] distances, double[] charges) {
    int winner() {
      return Vectors.lowest(Vectors.total(new double[][] {distances, charges}));
    }
  }

  private final PartitionRule fuzzy;
  private final Typicality typicality;
  private final Links links;
  private final int[] linked;
  private final double price;

  /** The paper's w = u^m t^p, indexed by linked sample and then class. */
  private final double[][] holds;

  private final Verdict[] verdicts;

  /** The least sure come first, so that they give way in a broken pair. Set by the first call. */
  private int[] order;

  /** The price is that of a wholly broken pair (alpha). */
  PairRule(double fuzziness, Typicality typicality, Links links, double price) {
    this.fuzzy = PartitionRule.fuzzy(fuzziness);
    this.typicality = typicality;
    this.links = links;
    this.price = price;
    linked = links.samples();
    holds = new double[linked.length][typicality.radii().length];
    verdicts = new Verdict[linked.length];
  }

  @Override
  public double assign(double[][] distances, Partition partition) {
    if (linked.length == 0) {
      return assignAlone(distances, partition);
    }
    if (order == null) {
      assignAlone(distances, partition);
      Arrays.setAll(holds, j -> firstHolds(partition, linked[j]));
      order =
          IntStream.range(0, linked.length)
              .boxed()
              .sorted(Comparator.comparingDouble(j -> holds[j][Vectors.highest(holds[j])]))
              .mapToInt(j -> j)
              .toArray();
    }

    double[][] raised = Vectors.copy(distances); // E
    for (int j : order) {
      int sample = linked[j];
      double factor = price / partition.weights()[sample];
      double[] charges =
          Arrays.stream(links.objections(j, holds)).map(objection -> factor * objection).toArray();
      verdicts[j] =
          new Verdict(
              sample, Stream.of(distances).mapToDouble(row -> row[sample]).toArray(), charges);
      double[][] own = new double[raised.length][1];
      for (int k = 0; k < raised.length; k++) {
        raised[k][sample] += charges[k];
        own[k][0] = raised[k][sample];
      }
      Partition alone = Partition.blank(new double[] {1}, raised.length);
      assignAlone(own, alone);
      holds[j] = holdsIn(alone, 0);
    }
    double objective = assignAlone(raised, partition);
    // The charges saw some partners before their update, and count each pair from both ends.
    for (int j = 0; j < linked.length; j++) {
      objective -= partition.weights()[linked[j]] * Vectors.dot(holds[j], verdicts[j].charges);
      objective += price / 2 * Vectors.dot(holds[j], links.objections(j, holds));
    }
    return objective;
  }

  @Override
  public Parameters parameters() {
    return typicality.parameters();
  }

  /** What the last assignment decided for each linked sample. */
  List<Verdict> verdicts() {
    return List.of(verdicts);
  }

  private double assignAlone(double[][] distances, Partition partition) {
    double objective = fuzzy.assign(typicality.costs(distances), partition);
    typicality.damp(partition.pulls(), distances);
    return objective;
  }

  /** An example starts in its class, or a run of misplaced ones would hold each other there. */
  private double[] firstHolds(Partition partition, int sample) {
    double[] first = holdsIn(partition, sample);
    links.exampleClass(sample).ifPresent(own -> Arrays.setAll(first, k -> k == own ? 1 : 0));
    return first;
  }

  private static double[] holdsIn(Partition partition, int sample) {
    return Stream.of(partition.pulls())
        .mapToDouble(pulls -> pulls[sample] / partition.weights()[sample])
        .toArray();
  }
}
