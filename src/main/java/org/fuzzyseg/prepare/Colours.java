package org.fuzzyseg.prepare;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzyseg.feature.Stains;
import org.fuzzyseg.numeric.Vectors;

/** What the three channels of a colour image show. */
public final class Colours {
  /** Pixels with less optical density than this are glass, whose hue means nothing. */
  private static final double LEAST_DENSITY = 0.3;

  /** Real stains differ a little from the standard ones; this is the share of density allowed. */
  private static final double TOLERANCE = 0.3;

  private static final double LEAST_AGREEMENT = 0.9;

  private Colours() {}

  /** The value of white: 1, 255, or the top of the least bit depth that holds the values. */
  public static double white(Survey survey) {
    double highest =
        IntStream.range(0, survey.features())
            .mapToDouble(f -> Sorted.of(survey.values(f)).quantile(0.99))
            .max()
            .orElseThrow();
    return DoubleStream.of(1, 255, 4095, 65535)
        .filter(top -> highest <= 1.4 * top)
        .findFirst()
        .orElse(highest);
  }

  /**
   * Whether nearly all that is not white is a mixture of haematoxylin and eosin, with both seen.
   */
  public static boolean areHaematoxylinAndEosin(Survey survey, double white) {
    int stained = 0;
    int mixtures = 0;
    int pink = 0;
    for (double[] colour : survey.samples().thinned(1024).points()) {
      double[] amounts = Stains.HE.amounts(colour, white);
      double density = Math.sqrt(Vectors.dot(amounts, amounts));
      if (density >= LEAST_DENSITY) {
        double slack = TOLERANCE * density;
        stained++;
        mixtures +=
            amounts[0] > -slack && amounts[1] > -slack && Math.abs(amounts[2]) < slack ? 1 : 0;
        pink += amounts[1] > slack ? 1 : 0;
      }
    }
    return mixtures > LEAST_AGREEMENT * stained && pink > stained / 4;
  }
}
