package org.fuzzyseg.object.split;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.fuzzyseg.object.split.Lattice.Touch;

/**
 * Basins and their seams. Neighbours are joined, the clearest case first, until all are distinct.
 */
final class LobeGraph {
  private record Candidate(double evidence, int one, int other) {}

  private static final Comparator<Candidate> CLEAREST_FIRST =
      Comparator.comparingDouble(Candidate::evidence)
          .thenComparingInt(Candidate::one)
          .thenComparingInt(Candidate::other);

  private final List<Lobe> lobes = new ArrayList<>();
  private final List<Map<Integer, Seam>> seams = new ArrayList<>();

  private final Evidence evidence;
  private final double enough;

  /** Lobes stay apart if the evidence for that is at least {@code enough}. */
  LobeGraph(Labelled basins, boolean[] mask, float[] depths, Foreground foreground, double enough) {
    this.enough = enough;
    evidence = new Evidence(foreground.lattice().dimensions());
    for (int lobe = 0; lobe <= basins.count(); lobe++) {
      lobes.add(new Lobe());
      seams.add(new HashMap<>());
    }
    int[] labels = basins.labels();
    float[] signal = foreground.signal();
    Lattice lattice = foreground.lattice();
    lattice.forEachLabelled(
        labels,
        (pixel, x, y, z) -> lobes.get(labels[pixel]).add(x, y, z, depths[pixel], signal[pixel]));
    lattice.forEachPair(
        mask,
        Touch.SIDES_OR_CORNERS,
        (first, second, distance) -> {
          if (labels[first] != labels[second]) {
            Seam contact =
                Seam.at(
                    Math.min(depths[first], depths[second]),
                    Math.min(signal[first], signal[second]));
            extend(labels[first], labels[second], contact);
          }
        });
  }

  /** The sets of basins that make one object each. */
  DisjointSets join() {
    DisjointSets objects = new DisjointSets(lobes.size());
    Queue<Candidate> queue = new PriorityQueue<>(CLEAREST_FIRST);
    // Weighing all the seams of a lobe after each join would take quadratic time. So a seam is
    // weighed again when its turn comes, and those that were passed over in the next round.
    while (enqueueAll(queue)) {
      while (!queue.isEmpty()) {
        Candidate next = queue.remove();
        if (seams.get(next.one).containsKey(next.other)) {
          Candidate fresh = weigh(next.one, next.other);
          if (fresh.evidence <= next.evidence) {
            objects.join(next.one, next.other);
            merge(next.one, next.other).forEach(candidate -> offer(candidate, queue));
          } else {
            offer(fresh, queue);
          }
        }
      }
    }
    return objects;
  }

  private boolean enqueueAll(Queue<Candidate> queue) {
    for (int one = 1; one < lobes.size(); one++) {
      for (int other : seams.get(one).keySet()) {
        if (one < other) {
          offer(weigh(one, other), queue);
        }
      }
    }
    return !queue.isEmpty();
  }

  private void offer(Candidate candidate, Queue<Candidate> queue) {
    if (candidate.evidence < enough) {
      queue.add(candidate);
    }
  }

  private Candidate weigh(int one, int other) {
    Seam seam = seams.get(one).get(other);
    return new Candidate(evidence.forSplitting(lobes.get(one), lobes.get(other), seam), one, other);
  }

  /** Hands the lobe with fewer neighbours to the other, and returns the pairs that this makes. */
  private List<Candidate> merge(int one, int other) {
    int kept = seams.get(one).size() >= seams.get(other).size() ? one : other;
    int gone = one + other - kept;
    lobes.get(kept).absorb(lobes.get(gone));
    List<Candidate> changed = new ArrayList<>();
    seams
        .set(gone, Map.of())
        .forEach(
            (neighbour, seam) -> {
              seams.get(neighbour).remove(gone);
              if (neighbour != kept) {
                extend(kept, neighbour, seam);
                changed.add(weigh(kept, neighbour));
              }
            });
    return changed;
  }

  private void extend(int one, int other, Seam more) {
    seams.get(other).put(one, seams.get(one).merge(other, more, Seam::plus));
  }
}
