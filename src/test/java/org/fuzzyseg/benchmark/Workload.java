package org.fuzzyseg.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.feature.Summary;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.AutomaticGamma;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Neighbours;
import org.fuzzyseg.spatial.Refinement;
import org.fuzzyseg.spatial.Smoothing;
import org.fuzzyseg.testing.Phantom;

/** A 2048x2048 float image with four classes, or as many voxels, ready to be iterated. */
public enum Workload {
  PMFCM("`pmfcm`", 1, 1, "method=pmfcm"),
  PKMFCM("`pkmfcm`, RBF kernel", 1, 1, "method=pkmfcm"),
  PENALTY_S2("`pmfcm`, `penalty=s2`", 1, 1, "method=pmfcm penalty=s2"),
  THREE_CHANNELS("`pmfcm`, three channels", 3, 1, "method=pmfcm"),
  VOLUME("`pmfcm`, 256x256x64", 1, 64, "method=pmfcm"),
  FUZZINESS("`pmfcm`, `fuzziness=1.7`", 1, 1, "method=pmfcm fuzziness=1.7");

  public static final int PIXELS = 2048 * 2048;
  public static final int CLASSES = 4;

  private final String title;
  private final int channels;
  private final int depth;
  private final String options;

  Workload(String title, int channels, int depth, String options) {
    this.title = title;
    this.channels = channels;
    this.depth = depth;
    this.options = options;
  }

  public String title() {
    return title;
  }

  /** The pixels, at about unit variance. */
  static float[] pixels(int seed) {
    return Phantom.tiles(2048)
        .withGaussianNoise(20, seed)
        .map(value -> (value - 130) / 70)
        .pixels();
  }

  /** The penalised iteration over every pixel, past its warm-up. */
  Refinement start(Job job) {
    int side = (int) Math.sqrt(PIXELS / depth);
    Extent extent = new Extent(side, side, depth, 1);
    float[][][] values = new float[depth][channels][];
    for (int channel = 0; channel < channels; channel++) {
      float[] pixels = pixels(channel);
      for (int slice = 0; slice < depth; slice++) {
        values[slice][channel] =
            Arrays.copyOfRange(pixels, slice * extent.area(), (slice + 1) * extent.area());
      }
    }
    List<FeatureStack> stacks =
        List.of(new FeatureStack(extent, Spacing.PIXELS, values, new byte[depth][]));
    Options given =
        Options.of(
            Arrays.stream(options.split(" "))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    Method method = Catalogue.find(given.get(GeneralOptions.METHOD));
    DataTerm term =
        (DataTerm)
            method
                .fit(Problem.of(method, Summary.of(stacks, 1 << 14, 0, job), CLASSES, given))
                .model();
    Smoothing smoothing = new Smoothing(given.get(GeneralOptions.PENALTY), Neighbours.FULL, 0);
    Refinement refinement =
        new Refinement(
            stacks,
            term,
            smoothing.withGamma(AutomaticGamma.of(stacks, term, smoothing, job)),
            job);
    for (int i = 0; i < Refinement.WARM_UP; i++) {
      refinement.iterate(Refinement.Centres.LEARNED);
    }
    return refinement;
  }
}
