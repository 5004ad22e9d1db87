package org.fuzzyseg.method.symbolic;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/**
 * Lets a method for intervals or categories face the checks that are written for plain numbers.
 *
 * @param copies how many features each one becomes: 2 makes an interval of no width
 * @param code what each value becomes
 */
record Encoded(Method method, int copies, DoubleUnaryOperator code) implements Method {
  @Override
  public MethodInfo info() {
    return method.info();
  }

  @Override
  public List<Option<?>> options() {
    return method.options();
  }

  @Override
  public Fit fit(Problem problem) {
    Samples samples = problem.samples();
    double[][] points =
        Stream.of(samples.points())
            .map(
                p ->
                    IntStream.range(0, copies * p.length)
                        .mapToDouble(f -> encode((float) p[f / copies]))
                        .toArray())
            .toArray(double[][]::new);
    Fit fit = method.fit(problem.withSamples(new Samples(points, samples.weights())));
    return new Fit(encoding(fit.model()), fit.objective(), fit.convergence(), fit.resolved());
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    return encoding(method.restore(parameters, options, classes, copies * features));
  }

  private Model encoding(Model model) {
    Model.Scorer scorer =
        (features, length, costs) -> {
          float[][] encoded = new float[copies * features.length][length];
          for (int f = 0; f < encoded.length; f++) {
            for (int i = 0; i < length; i++) {
              encoded[f][i] = encode(features[f / copies][i]);
            }
          }
          model.costs().score(encoded, length, costs);
        };
    return ComposedModel.of(model.parameters(), model.classes(), model.rule(), () -> scorer)
        .withFindings(model.findings());
  }

  private float encode(float value) {
    return (float) code.applyAsDouble(value);
  }
}
