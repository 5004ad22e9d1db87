package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Stains;
import org.fuzzyseg.numeric.RowExp;
import org.fuzzyseg.numeric.RowLog;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;

/**
 * Repaints a slide with the standard stains at a standard strength, so that the stain features mean
 * the same on every scanner.
 */
public enum StainStep implements StepKind {
  KIND;

  /** Where the colours of the stains come from. */
  public enum Source {
    AUTO,
    STANDARD,
    ESTIMATED
  }

  public static final Option<Source> OPTION =
      new Option<>(
          "stains",
          "Stain colours",
          Domain.choice(Source.class),
          "standard",
          "Whether the stain features use the standard colours, or estimate them from the image.");

  private static final String REPAINTING = "repainting";
  private static final String WHITE = "stainWhite";

  @Override
  public List<Option<?>> options() {
    return List.of(OPTION);
  }

  @Override
  public Parameters measure(PreparedSample sample, Setup setup, Job job) {
    if (setup.get(OPTION) != Source.ESTIMATED) {
      return Parameters.NONE;
    }
    if (sample.survey().features() != 3) {
      throw new FuzzySegException(
          "Stains can be estimated only from red, green and blue. Use an RGB image, or leave stains out.");
    }
    double white = Colours.white(sample.survey());
    boolean dab =
        FeatureStep.any(
            setup.options(), kind -> kind == Feature.Kind.DAB || kind == Feature.Kind.HDAB);
    Stains standard = dab ? Stains.HDAB : Stains.HE;
    Stains own =
        StainVectors.of(sample.survey(), white)
            .map(found -> new Stains(found.first(), found.second()))
            .orElse(standard);
    // All but rare pixels get a density of 1 or less, where transmittance is nearly linear.
    double strongest =
        Sorted.of(
                Arrays.stream(sample.survey().samples().points())
                    .map(colour -> own.amounts(colour, white))
                    .mapToDouble(amounts -> Math.max(amounts[0], amounts[1]))
                    .toArray())
            .quantile(1 - Sorted.RARE);
    RealMatrix repainting =
        MatrixUtils.createRealMatrix(
                new double[][] {standard.first().toArray(), standard.second().toArray()})
            .transpose()
            .multiply(
                MatrixUtils.createRealMatrix(new double[][] {own.unmixing(0), own.unmixing(1)}))
            .scalarMultiply(1 / Math.max(1, strongest));
    return Parameters.NONE.with(WHITE, white).with(REPAINTING, repainting.getData());
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    if (setup.get(OPTION) != Source.ESTIMATED) {
      return Optional.empty();
    }
    double white = setup.measured().positiveVector(WHITE, 1)[0];
    double[][] repainting = setup.measured().matrix(REPAINTING, features, 3);
    return Optional.of(
        (stack, origin, job) -> {
          stack.score(() -> scorer(repainting, (float) white), stack.values(), job);
          return stack;
        });
  }

  private static Model.Scorer scorer(double[][] repainting, float white) {
    RowLog log = new RowLog();
    float[][] logs = new float[3][Model.ROW];
    return (rgb, length, painted) -> {
      for (int c = 0; c < 3; c++) {
        Rows.affine(logs[c], rgb[c], 1 / white, 0, length);
        Rows.atLeast(logs[c], Stains.DARKEST, length);
        log.apply(logs[c], length);
      }
      for (int c = 0; c < 3; c++) {
        Arrays.fill(painted[c], 0, length, 0);
        for (int from = 0; from < 3; from++) {
          Rows.addScaled(painted[c], logs[from], (float) -repainting[c][from], length);
        }
        Rows.atLeast(painted[c], 0, length);
        RowExp.decay(painted[c], 1, length);
        Rows.affine(painted[c], painted[c], white, 0, length);
      }
    };
  }
}
