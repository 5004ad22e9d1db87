package org.fuzzyseg.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.Job;

/**
 * The paper's Algorithm 2: tries 0 and ten values of gamma, and keeps the one that predicts best.
 *
 * <p>On the pixels that were fitted the smallest gamma always wins. So a tenth are held out: they
 * take their memberships from their neighbours alone, move no centre, and are then scored on their
 * own data term. Where neighbours say little about a pixel, that score only rewards centres that
 * drift together, so the winner must also beat a blind guess by a margin, or gamma is 0.
 *
 * <p>That margin is a third of what the pixels' own values gain over the guess.
 */
public final class CrossValidatedGamma {
  private static final int CANDIDATES = 10;
  private static final int HELD_OUT_ONE_IN = 10;
  private static final int PROBES = 1 << 14;

  /** Stands for a gamma of 0: it moves no observed pixel, but still lets the hidden ones follow. */
  private static final double VANISHING = 1e-6;

  /** The share of what a pixel's own value tells about its class that its neighbours must tell. */
  private static final double LEAST_FORESIGHT = 1.0 / 3;

  private CrossValidatedGamma() {}

  /** The best gamma, with so many iterations for each candidate. */
  public static double of(
      List<FeatureStack> stacks,
      DataTerm term,
      Smoothing smoothing,
      int iterations,
      int seed,
      Job job) {
    long valid = stacks.stream().mapToLong(FeatureStack::countValid).sum();
    List<PixelSample.Pixel> hidden =
        PixelSample.of(stacks, (int) Math.min(1 << 16, Math.max(1, valid / HELD_OUT_ONE_IN)), seed);
    List<float[][][]> observed = observed(stacks, hidden, job);
    double step = step(stacks, term, smoothing, job);
    Probes unpenalised = Probes.of(stacks, hidden, term);
    double best = 0;
    double foresight = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int candidate = 0; candidate <= CANDIDATES; candidate++) {
      job.report("Choosing gamma", candidate / (CANDIDATES + 1.0));
      Refinement fit =
          new Refinement(
              stacks,
              observed,
              term,
              smoothing.withGamma(Math.max(candidate, VANISHING) * step),
              job);
      for (int i = 0; i < iterations; i++) {
        fit.iterate(Refinement.Centres.LEARNED);
      }
      double error = Probes.of(stacks, hidden, fit.term()).predictionError(fit);
      if (error < lowest) {
        lowest = error;
        best = candidate * step;
        foresight = foresight(unpenalised, fit);
      }
    }
    return foresight >= LEAST_FORESIGHT ? best : 0;
  }

  /**
   * How far the hidden pixels' predicted classes lower their cost: 0 if no more than the same
   * predictions in any order would, and 1 if as far as the best class of each.
   */
  private static double foresight(Probes hidden, Refinement fit) {
    float[][] distances = hidden.distances();
    int count = hidden.pixels().size();
    double[] meanCosts = new double[distances.length];
    Arrays.setAll(
        meanCosts, k -> IntStream.range(0, count).mapToDouble(i -> distances[k][i]).sum() / count);
    float[] least = new float[count];
    Rows.minimum(distances, least, count);
    double gained = 0;
    double attainable = 0;
    for (int i = 0; i < count; i++) {
      PixelSample.Pixel pixel = hidden.pixels().get(i);
      int predicted = Rows.largest(fit.memberships(pixel.stack())[pixel.plane()], pixel.index());
      gained += meanCosts[predicted] - distances[predicted][i];
      attainable += meanCosts[predicted] - least[i];
    }
    return attainable > 0 ? gained / attainable : 0;
  }

  /** For each stack, planes of 1 with 0 at the hidden pixels. */
  static List<float[][][]> observed(
      List<FeatureStack> stacks, List<PixelSample.Pixel> hidden, Job job) {
    List<float[][][]> observed = stacks.stream().map(stack -> stack.allocate(1, job)).toList();
    observed.stream().flatMap(Arrays::stream).forEach(plane -> Arrays.fill(plane[0], 1));
    hidden.forEach(pixel -> observed.get(pixel.stack())[pixel.plane()][0][pixel.index()] = 0);
    return observed;
  }

  /**
   * A tenth of the data term over the penalty term of the unpenalised fit. Impulse noise can leave
   * the data term at 0, so the candidates reach at least the automatic gamma.
   */
  private static double step(
      List<FeatureStack> stacks, DataTerm term, Smoothing smoothing, Job job) {
    double least = AutomaticGamma.of(stacks, term, smoothing, job);
    Refinement start = new Refinement(stacks, term, smoothing, job);
    List<PixelSample.Pixel> pixels = PixelSample.of(stacks, PROBES, 0);
    double penalty =
        pixels.stream()
            .mapToDouble(pixel -> penaltyTerm(stacks.get(pixel.stack()), start, smoothing, pixel))
            .average()
            .orElseThrow();
    double ratio = penalty > 0 ? Probes.of(stacks, pixels, term).dataTerm(start) / penalty : 0;
    return Math.max(ratio, least) / CANDIDATES;
  }

  /** The sum over the classes of u^m P at one pixel, for a gamma of 1. */
  private static double penaltyTerm(
      FeatureStack stack, Refinement start, Smoothing smoothing, PixelSample.Pixel pixel) {
    float[][][] memberships = start.memberships(pixel.stack());
    double exponent = start.term().rule().exponent();
    double[] own = new double[start.term().classes()];
    Arrays.setAll(own, k -> Math.pow(memberships[pixel.plane()][k][pixel.index()], exponent));
    double ownTotal = Arrays.stream(own).sum();
    double[] sumAndWeight = new double[2];
    Neighbourhood.of(smoothing.neighbours(), stack.extent(), stack.spacing())
        .visit(
            stack,
            pixel.plane(),
            pixel.index(),
            (plane, index, weight) -> {
              for (int k = 0; k < own.length; k++) {
                double theirs = memberships[plane][k][index];
                sumAndWeight[0] +=
                    weight
                        * (smoothing.penalty() == Penalty.S1
                            ? Math.pow(theirs, exponent) * (ownTotal - own[k])
                            : Math.pow(1 - theirs, exponent) * own[k]);
              }
              sumAndWeight[1] += weight;
            });
    return smoothing.penalty() == Penalty.S1 || sumAndWeight[1] == 0
        ? sumAndWeight[0]
        : sumAndWeight[0] / sumAndWeight[1];
  }
}
