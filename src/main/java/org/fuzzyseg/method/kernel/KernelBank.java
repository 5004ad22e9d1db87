package org.fuzzyseg.method.kernel;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.run.Job;

/** The kernels of one fit, with the samples mapped into each. Immutable, and shared by starts. */
public final class KernelBank {
  /** A kernel, and the factor that makes its distances comparable with the others'. */
  public record Member(FeatureMap map, double gain) {}

  private final List<Member> members;
  private final List<Embedding> embeddings;
  private final List<double[]> squaredLengths;

  private KernelBank(List<Member> members) {
    this.members = members;
    embeddings = members.stream().map(member -> member.map.embedding()).toList();
    squaredLengths = embeddings.stream().map(e -> e.distances(new double[e.dimensions()])).toList();
  }

  /** Makes so many members in parallel. */
  public static KernelBank of(Job job, int size, IntFunction<Member> member) {
    return new KernelBank(job.map(size, member));
  }

  /** A Gaussian kernel on some features. */
  public static Member gaussian(Problem problem, int[] features, double width, double gain) {
    Frame frame = Frame.of(problem.samples(), features, width);
    return new Member(Landmarks.choose(new Kernel.Gaussian(), frame, problem), gain);
  }

  /** The Gaussian that falls to a floor across the data, rescaled to the range 0 to 1. */
  static Member spanning(Problem problem, int[] features, double diameter, double floor) {
    return gaussian(problem, features, KernelOptions.widthFor(floor, diameter), 1 / (1 - floor));
  }

  public int size() {
    return members.size();
  }

  /** The kernels that tell some samples apart; all of them if none does. */
  int[] varying() {
    int[] varying = IntStream.range(0, size()).filter(t -> embedding(t).varies()).toArray();
    return varying.length > 0 ? varying : IntStream.range(0, size()).toArray();
  }

  List<FeatureMap> maps() {
    return members.stream().map(Member::map).toList();
  }

  Embedding embedding(int kernel) {
    return embeddings.get(kernel);
  }

  double gain(int kernel) {
    return members.get(kernel).gain;
  }

  /** K(x, x) for each sample. */
  double[] squaredLengths(int kernel) {
    return squaredLengths.get(kernel);
  }
}
