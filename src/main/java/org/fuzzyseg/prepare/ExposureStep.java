package org.fuzzyseg.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.Encoding;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.method.stroke.StrokeMethod;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.PixelSample;

/**
 * Brings an image to the exposure of the one that a model was learned on. Unlike other steps it is
 * measured anew for each image, before that is cut into blocks.
 */
public enum ExposureStep implements StepKind {
  KIND;

  private static final String REFERENCE = "exposureOfExamples";
  private static final String GAINS = "exposureGains";
  private static final String OFFSETS = "exposureOffsets";

  private static final double NOTABLE = 1.2;
  private static final int WINDOW = 3;
  private static final int PATCH = 6 * WINDOW;
  private static final int PATCHES = 512;
  private static final int FEWEST_WINDOWS = 32;

  /** Its option is {@link StrokeMethod#MATCH_EXPOSURE}. */
  @Override
  public List<Option<?>> options() {
    return List.of();
  }

  /** The measurements that make an image the one that others are matched to. */
  public static Parameters reference(SourceImage image, Setup setup, Job job) {
    List<Exposure> channels = measure(image, setup, job);
    return channels.isEmpty()
        ? Parameters.NONE
        : Parameters.NONE
            .with(REFERENCE, channels.stream().map(Exposure::toRow).toArray(double[][]::new))
            .with(unchanged(setup));
  }

  /** Whether there is an exposure to match. */
  public static boolean isOn(Setup setup) {
    return setup.measured().has(REFERENCE);
  }

  /** The setup for images that are exposed as the reference was. */
  public static Setup unmatched(Setup setup) {
    return isOn(setup) ? setup.withMeasured(setup.measured().with(unchanged(setup))) : setup;
  }

  /** The setup for one image. */
  public static Setup matched(Setup setup, SourceImage image, Job job) {
    List<Exposure> own = isOn(setup) ? measure(image, setup, job) : List.of();
    if (own.isEmpty()) {
      return unmatched(setup);
    }
    double[][] reference = setup.measured().matrix(REFERENCE, own.size(), Exposure.SIZE);
    List<Exposure.Correction> corrections =
        IntStream.range(0, own.size())
            .mapToObj(c -> own.get(c).to(Exposure.ofRow(reference[c])))
            .toList();
    return setup.withMeasured(
        setup
            .measured()
            .with(GAINS, corrections.stream().mapToDouble(Exposure.Correction::gain).toArray())
            .with(
                OFFSETS, corrections.stream().mapToDouble(Exposure.Correction::offset).toArray()));
  }

  /** What to tell the user, if the correction is more than slight. */
  public static Optional<String> remark(Setup setup) {
    double[] gains = gains(setup);
    if (Arrays.stream(gains).allMatch(gain -> Math.abs(Math.log(gain)) < Math.log(NOTABLE))) {
      return Optional.empty();
    }
    return Optional.of(
        "The contrast was multiplied by "
            + Arrays.stream(gains)
                .mapToObj(gain -> Numbers.exact(Numbers.round(gain, 2)))
                .collect(Collectors.joining(", "))
            + " to match the image that the model was learned on. Measurements keep the image's values.");
  }

  private static double[] gains(Setup setup) {
    return setup.measured().positiveVector(GAINS, setup.channels().size());
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    if (!isOn(setup)) {
      return Optional.empty();
    }
    double[] gains = gains(setup);
    double[] offsets = setup.measured().vector(OFFSETS, features);
    Arrays.setAll(offsets, c -> -offsets[c] / gains[c]);
    Encoding encoding =
        new Encoding.Linear(offsets, Arrays.stream(gains).map(gain -> 1 / gain).toArray());
    return Optional.of(
        (stack, origin, job) -> {
          encoding.apply(stack, job);
          return stack;
        });
  }

  private static Parameters unchanged(Setup setup) {
    int channels = setup.channels().size();
    return Parameters.NONE
        .with(GAINS, Vectors.filled(channels, 1))
        .with(OFFSETS, new double[channels]);
  }

  /**
   * The exposure of each channel in small patches from all over; none if hardly a pixel is valid.
   */
  private static List<Exposure> measure(SourceImage image, Setup setup, Job job) {
    Preparation before = Preparation.upTo(KIND, setup);
    Grid grid = new Grid(image.extent(), new Extent(PATCH, PATCH, 1, 1));
    List<double[][]> windows = new ArrayList<>();
    job.report("Measuring the exposure", 0);
    for (long index : PixelSample.ranks(grid.count(), PATCHES, 0)) {
      job.quietly(() -> addWindows(before.apply(Boxes.crop(image, grid.box(index)), job), windows));
    }
    return IntStream.range(0, windows.size() < FEWEST_WINDOWS ? 0 : before.features())
        .mapToObj(
            c ->
                Exposure.of(
                    windows.stream().mapToDouble(window -> window[c][0]).toArray(),
                    windows.stream().mapToDouble(window -> window[c][1]).toArray()))
        .toList();
  }

  /** Adds the mean and deviation of each channel, for each window that is wholly valid. */
  private static void addWindows(FeatureStack patch, List<double[][]> windows) {
    int width = patch.extent().width();
    for (int y = 1; y + 1 < patch.extent().height(); y += WINDOW) {
      for (int x = 1; x + 1 < width; x += WINDOW) {
        int corner = (y - 1) * width + x - 1;
        int[] pixels = new int[WINDOW * WINDOW];
        Arrays.setAll(pixels, i -> corner + i / WINDOW * width + i % WINDOW);
        if (patch.valid()[0] == null || IntStream.of(pixels).allMatch(i -> patch.isValid(0, i))) {
          double[][] window = new double[patch.features()][];
          Arrays.setAll(window, c -> meanAndDeviation(patch.values()[0][c], pixels));
          windows.add(window);
        }
      }
    }
  }

  private static double[] meanAndDeviation(float[] plane, int[] pixels) {
    double[] values = new double[pixels.length];
    Arrays.setAll(values, i -> plane[pixels[i]]);
    double mean = Vectors.sum(values) / values.length;
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return new double[] {mean, Math.sqrt(squares / values.length)};
  }
}
