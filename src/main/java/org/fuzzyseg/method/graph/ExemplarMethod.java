package org.fuzzyseg.method.graph;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/** A hard method that finds {@link Exemplars} and its own class count, yet honours a given one. */
abstract class ExemplarMethod implements Method {
  /**
   * What a search found.
   *
   * @param more parameters that the model needs beside the exemplars
   */
  record Found(Exemplars exemplars, Convergence convergence, Options resolved, Parameters more) {}

  static final String PAPER = "Wang and Lai (book chapter)";

  /** More classes than this are fragments, and each costs an image of memberships. */
  private static final int MOST_FOUND = 32;

  private final MethodInfo info;
  private final List<Option<?>> options;

  ExemplarMethod(String id, String summary, Option<?>... own) {
    info = new MethodInfo(id, summary, PAPER);
    options = Stream.concat(Stream.of(own), Stream.of(Nodes.LIMIT)).toList();
  }

  /** Finds classes, as many as the problem wants if the method has a way to. */
  abstract Found search(Problem problem, Nodes nodes);

  @Override
  public final MethodInfo info() {
    return info;
  }

  @Override
  public final List<Option<?>> options() {
    return options;
  }

  @Override
  public final int sampleLimit() {
    return Nodes.SAMPLE_LIMIT;
  }

  @Override
  public final boolean findsClassCount() {
    return true;
  }

  /** The objective is the sum of squared distances from the nearest exemplar (eq. 75). */
  @Override
  public final Fit fit(Problem problem) {
    problem.job().report("Fitting", 0);
    Nodes nodes = Nodes.of(problem);
    Found found = search(problem, nodes);
    Exemplars exemplars =
        problem.guidance().examples().isEmpty()
            ? counted(found.exemplars, nodes, problem)
            : Regrouping.byExamples(found.exemplars, problem);
    Samples samples = problem.samples();
    Model model =
        restore(
            exemplars.parameters().with(found.more),
            problem.options().with(found.resolved),
            exemplars.classes(),
            samples.features());
    float[] lowest = new float[samples.size()];
    Rows.minimum(model.costsOf(samples), lowest, lowest.length);
    double objective =
        IntStream.range(0, lowest.length).mapToDouble(i -> samples.weight(i) * lowest[i]).sum();
    return new Fit(model, objective, found.convergence, found.resolved);
  }

  @Override
  public ComposedModel restore(Parameters parameters, Options options, int classes, int features) {
    return Exemplars.model(parameters, classes, features, new MembershipRule.Crisp());
  }

  private Exemplars counted(Exemplars found, Nodes nodes, Problem problem) {
    int count = found.classes();
    int wanted =
        problem.classes() == Problem.UNKNOWN
            ? Math.min(Math.max(count, 2), MOST_FOUND)
            : problem.classes();
    String finding =
        "Method " + info.id() + " found " + count + (count == 1 ? " class" : " classes");
    if (count > wanted) {
      problem.job().note(finding + ", and the closest were merged to leave " + wanted + ".");
      return Regrouping.merged(found, nodes, wanted);
    }
    if (count < wanted) {
      problem
          .job()
          .note(
              finding
                  + ", so k-means split that into "
                  + wanted
                  + ". It needs gaps between the classes; try another method if they overlap.");
      return Regrouping.split(found, nodes, problem.withClasses(wanted));
    }
    if (problem.classes() == Problem.UNKNOWN) {
      problem.job().note(finding + ".");
    }
    return found;
  }
}
