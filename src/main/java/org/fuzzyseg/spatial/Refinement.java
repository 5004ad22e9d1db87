package org.fuzzyseg.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.run.Job;

/**
 * Iterates u ~ (w (D + P))^(-1/(m-1)) over whole stacks, which share one data term but are no
 * neighbours of each other. Neither are the frames of a stack.
 */
public final class Refinement {
  /** Whether the data term is updated after each iteration. */
  public enum Centres {
    FIXED,
    LEARNED
  }

  /**
   * For so many iterations the robust weights move only the centres. They make a pixel's largest
   * membership larger still, and would lock noise in before the neighbours had a say.
   */
  public static final int WARM_UP = 10;

  private record Task(int field, Tiling.Block block) {}

  private final List<MembershipField> fields = new ArrayList<>();
  private final List<Task> tasks = new ArrayList<>();
  private final List<Queue<Sweep>> idle = new ArrayList<>();
  private final List<float[][][]> observed;
  private final Smoothing smoothing;
  private final Job job;
  private DataTerm term;
  private int iterations;

  /** Starts from the memberships that each pixel has on its own. */
  public Refinement(List<FeatureStack> stacks, DataTerm term, Smoothing smoothing, Job job) {
    this(stacks, List.of(), term, smoothing, job);
  }

  /** As above; where {@code observed} is 0 a pixel's features are hidden. */
  Refinement(
      List<FeatureStack> stacks,
      List<float[][][]> observed,
      DataTerm term,
      Smoothing smoothing,
      Job job) {
    this.observed = observed;
    this.term = term;
    this.smoothing = smoothing;
    this.job = job;
    for (FeatureStack stack : stacks) {
      MembershipField field = new MembershipField(stack, stack.allocate(term.classes(), job));
      field.tiling().blocks().forEach(block -> tasks.add(new Task(fields.size(), block)));
      fields.add(field);
      idle.add(new ConcurrentLinkedQueue<>());
    }
    restart();
  }

  /** Runs one iteration, and returns the largest change of a membership. */
  public double iterate(Centres centres) {
    boolean learns = centres == Centres.LEARNED;
    List<Sweep.Outcome> outcomes = sweepAll(new Sweep.Mode(learns, iterations++ >= WARM_UP, true));
    if (learns) {
      term = term.updated(DataTerm.total(outcomes.stream().map(Sweep.Outcome::sums).toList()));
    }
    return outcomes.stream().mapToDouble(Sweep.Outcome::change).max().orElseThrow();
  }

  /** Runs just so many iterations with fixed centres. The warm-up takes at most half of them. */
  public void smooth(int sweeps) {
    int warmUp = Math.min(WARM_UP, (sweeps + 1) / 2);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      job.report("Smoothing", (double) sweep / sweeps);
      sweepAll(new Sweep.Mode(false, sweep >= warmUp, false));
    }
  }

  /** Starts again in the same memory, from the data term and the stacks' values as they are now. */
  public void restart() {
    iterations = 0;
    for (int i = 0; i < fields.size(); i++) {
      FeatureStack stack = fields.get(i).stack();
      stack.score(() -> unpenalised(term), memberships(i), job);
      if (!observed.isEmpty()) {
        forgetHidden(stack, observed.get(i), memberships(i));
      }
    }
  }

  public DataTerm term() {
    return term;
  }

  /** The memberships of one stack, by plane, class and pixel; 0 where a pixel is not valid. */
  public float[][][] memberships(int stack) {
    return fields.get(stack).memberships();
  }

  /** The labels of each stack. */
  List<SweepCount.Labels> labels() {
    return job.map(
        fields.size(),
        i -> {
          Extent extent = fields.get(i).stack().extent();
          return new SweepCount.Labels(extent, Winners.of(extent, memberships(i), job));
        });
  }

  private List<Sweep.Outcome> sweepAll(Sweep.Mode mode) {
    job.forEach(tasks.size(), i -> fields.get(tasks.get(i).field).saveEdges(tasks.get(i).block));
    return job.map(tasks.size(), i -> sweep(tasks.get(i), mode));
  }

  private Sweep.Outcome sweep(Task task, Sweep.Mode mode) {
    Sweep sweep = idle.get(task.field).poll();
    if (sweep == null) {
      sweep =
          new Sweep(
              fields.get(task.field),
              observed.isEmpty() ? null : observed.get(task.field),
              smoothing,
              term);
    }
    Sweep.Outcome outcome = sweep.run(task.block, term, mode);
    idle.get(task.field).add(sweep);
    return outcome;
  }

  private static Model.Scorer unpenalised(DataTerm term) {
    DataTerm.Step step = term.step(new RowPool(Model.ROW));
    MembershipRule.Converter converter = term.rule().converter();
    return (features, length, memberships) -> {
      step.distances(features, length, memberships);
      converter.toMemberships(memberships, length);
    };
  }

  private static void forgetHidden(
      FeatureStack stack, float[][][] observed, float[][][] memberships) {
    for (int plane = 0; plane < memberships.length; plane++) {
      for (int i = 0; i < stack.extent().area(); i++) {
        if (observed[plane][0][i] == 0 && stack.isValid(plane, i)) {
          for (float[] layer : memberships[plane]) {
            layer[i] = 1f / memberships[plane].length;
          }
        }
      }
    }
  }
}
