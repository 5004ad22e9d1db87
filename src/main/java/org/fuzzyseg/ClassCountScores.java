package org.fuzzyseg;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyseg.measure.Validity;

/**
 * How each class count scored when {@code classes} was {@code auto}.
 *
 * @param scores for each validity index's name, its value for each of the counts
 */
public record ClassCountScores(int[] counts, Map<String, double[]> scores, int chosen) {
  static ClassCountScores of(List<Validity> tried, int chosen) {
    Map<String, double[]> scores = new LinkedHashMap<>();
    scores.put("Xie-Beni (low is good)", tried.stream().mapToDouble(Validity::xieBeni).toArray());
    scores.put(
        "Partition coefficient (high is good)",
        tried.stream().mapToDouble(Validity::partitionCoefficient).toArray());
    scores.put(
        "Partition entropy (low is good)",
        tried.stream().mapToDouble(Validity::partitionEntropy).toArray());
    return new ClassCountScores(
        tried.stream().mapToInt(Validity::classes).toArray(),
        Collections.unmodifiableMap(scores),
        chosen);
  }
}
