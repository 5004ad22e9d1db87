package org.fuzzyseg.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * One entry of the {@code features} option, such as {@code variance:4}.
 *
 * @param scale in pixels: the radius of a median's box, the size of what a detector seeks, else the
 *     sigma of a Gaussian window, which is 0 for none
 */
public record Feature(Kind kind, double scale) {
  /** What a feature measures. Those with a default scale look at a pixel's surroundings. */
  public enum Kind {
    AUTO(0),
    INTENSITY(0),
    MEAN(2),
    MEDIAN(2),
    VARIANCE(2),
    GRADIENT(1),
    TEXTURE(10),
    BRIGHT(50, ObjectDetector.INSTANCE, 1),
    DARK(50, ObjectDetector.INSTANCE, -1),
    BRIGHT_SPOTS(6, SpotDetector.INSTANCE, 1),
    DARK_SPOTS(6, SpotDetector.INSTANCE, -1),
    BRIGHT_LINES(4, LineDetector.INSTANCE, 1),
    DARK_LINES(4, LineDetector.INSTANCE, -1),
    ENERGY(32, EnergyDetector.INSTANCE, 1),
    LAB(0),
    CHROMA(0),
    RED_GREEN(0),
    YELLOW_BLUE(0),
    HE(0),
    HDAB(0),
    HAEMATOXYLIN(0),
    EOSIN(0),
    DAB(0);

    private final double defaultScale;

    @SuppressWarnings("ImmutableEnumChecker") // detectors have no state
    private final Detector detector;

    private final float polarity;

    Kind(double defaultScale) {
      this(defaultScale, null, 1);
    }

    Kind(double defaultScale, Detector detector, float polarity) {
      this.defaultScale = defaultScale;
      this.detector = detector;
      this.polarity = polarity;
    }

    /** The filter of a kind that responds to one sort of structure. */
    public Optional<Detector> detector() {
      return Optional.ofNullable(detector);
    }

    /** What its detector looks at: the mean of the channels, turned so that it seeks the bright. */
    public FeatureStack grey(FeatureStack channels, Job job) {
      return Pointwise.grey(channels, polarity, job);
    }

    public boolean seeksDark() {
      return polarity < 0;
    }

    public boolean isLocal() {
      return defaultScale > 0;
    }

    public boolean needsColour() {
      return compareTo(LAB) >= 0;
    }
  }

  private static final int DETECTOR_PLANES = 6;

  private static final Domain<Kind> KINDS = Domain.choice(Kind.class);
  private static final Domain<Double> SIGMAS = Domain.number(Range.between(0.3, 100));
  private static final Domain<Integer> RADII = Domain.integer(1, 10);

  /** The sizes that a detector can seek. */
  public static final Range SIZES = Range.between(1, 1000);

  /** Lists of features, as users spell them. */
  public static final Domain<List<Feature>> LISTS =
      Domain.listOf(
          new Domain<>(
              Domain.Kind.TEXT,
              KINDS.description()
                  + "; median may end in :RADIUS (1 to 10), bright, dark, spots, lines and energy in :SIZE (1 to 1000), and the others in :SIGMA (0.3 to 100)",
              KINDS.words(),
              Feature::parse));

  /** The features of a stack of channels, in the order given. It must not be used afterwards. */
  public static FeatureStack derive(
      FeatureStack channels, List<Feature> features, double white, Job job) {
    List<float[][]> derived = new ArrayList<>();
    // A feature listed twice would share its planes, and be scaled twice.
    List<Feature> distinct = features.stream().distinct().toList();
    for (int i = 0; i < distinct.size(); i++) {
      job.report("Features", (double) i / distinct.size());
      derived.addAll(distinct.get(i).planes(channels, white, job));
    }
    return Pointwise.stack(channels, derived);
  }

  /** How many values this feature gives for each pixel. */
  public int count(int channels) {
    return switch (kind) {
      case TEXTURE -> GaborBank.SIZE;
      case LAB -> 3;
      case HE, HDAB, CHROMA -> 2;
      case HAEMATOXYLIN, EOSIN, DAB, RED_GREEN, YELLOW_BLUE -> 1;
      default -> kind.detector == null ? channels : 1;
    };
  }

  /** How many further values for each pixel are held while this feature is worked out. */
  public int scratchPlanes() {
    if (kind.detector != null) {
      return DETECTOR_PLANES;
    }
    return kind == Kind.TEXTURE ? GaborBank.SCRATCH_PLANES : scale > 0 ? 4 : 0;
  }

  /** How many pixels away, along x, y and z, this feature looks. */
  public int[] reach(Spacing spacing) {
    if (kind.detector != null) {
      return kind.detector.reach(scale, spacing);
    }
    if (isBlurred()) {
      return Scale.reach(scale, spacing);
    }
    int[] window = Gaussian.of(scale, spacing).reach();
    return switch (kind) {
      case MEDIAN -> LocalStatistics.box(scale, spacing);
      case VARIANCE -> Arrays.stream(window).map(reach -> 2 * reach).toArray();
      case GRADIENT -> Arrays.stream(window).map(reach -> reach + 1).toArray();
      case TEXTURE -> GaborBank.reach(scale, spacing);
      default -> window;
    };
  }

  /** As users spell it. */
  public String word() {
    return Domain.word(kind) + (scale > 0 ? ":" + Numbers.exact(scale) : "");
  }

  /** Whether it is a pixel's own value or colour, blurred. */
  private boolean isBlurred() {
    return !kind.isLocal() && scale > 0;
  }

  private List<float[][]> planes(FeatureStack channels, double white, Job job) {
    if (kind.needsColour() && channels.features() != 3) {
      throw new FuzzySegException(
          "The feature "
              + Domain.word(kind)
              + " needs red, green and blue, not "
              + channels.features()
              + (channels.features() == 1 ? " channel" : " channels")
              + ". Use an RGB image, or other features.");
    }
    if (kind.detector != null) {
      return List.<float[][]>of(kind.detector.response(kind.grey(channels, job), scale, job));
    }
    List<float[][]> planes =
        kind.needsColour() ? colours(channels, white, job) : statistics(channels, job);
    return isBlurred()
        ? planes.stream().map(new Scale(channels, scale, job)::blur).toList()
        : planes;
  }

  private List<float[][]> statistics(FeatureStack channels, Job job) {
    return switch (kind) {
      case MEAN -> each(channels, f -> LocalStatistics.mean(channels, f, scale, job));
      case MEDIAN -> each(channels, f -> LocalStatistics.median(channels, f, scale, job));
      case VARIANCE -> each(channels, f -> LocalStatistics.deviation(channels, f, scale, job));
      case GRADIENT -> each(channels, f -> LocalStatistics.gradient(channels, f, scale, job));
      case TEXTURE -> GaborBank.of(channels, scale, job);
      default -> each(channels, f -> Pointwise.planes(channels, f));
    };
  }

  private List<float[][]> colours(FeatureStack channels, double white, Job job) {
    return switch (kind) {
      case CHROMA -> lab(channels, white, job).subList(1, 3);
      case RED_GREEN -> lab(channels, white, job).subList(1, 2);
      case YELLOW_BLUE -> lab(channels, white, job).subList(2, 3);
      case HE, HAEMATOXYLIN -> scored(channels, () -> Stains.HE.scorer(0, white), job);
      case EOSIN -> scored(channels, () -> Stains.HE.scorer(1, white), job);
      case HDAB -> scored(channels, () -> Stains.HDAB.scorer(0, white), job);
      case DAB -> scored(channels, () -> Stains.HDAB.scorer(1, white), job);
      default -> lab(channels, white, job);
    };
  }

  private static List<float[][]> lab(FeatureStack channels, double white, Job job) {
    return new Feature(Kind.LAB, 0).scored(channels, () -> Cielab.scorer(white), job);
  }

  private List<float[][]> scored(FeatureStack channels, Supplier<Model.Scorer> scorers, Job job) {
    FeatureStack scored = channels.withValues(channels.allocate(count(3), job));
    channels.score(scorers, scored.values(), job);
    return each(scored, f -> Pointwise.planes(scored, f));
  }

  private static List<float[][]> each(FeatureStack stack, IntFunction<float[][]> planes) {
    return IntStream.range(0, stack.features()).mapToObj(planes).toList();
  }

  private static Domain<? extends Number> scales(Kind kind) {
    return kind == Kind.MEDIAN ? RADII : kind.detector == null ? SIGMAS : Domain.number(SIZES);
  }

  private static Optional<Feature> parse(String text) {
    String[] parts = text.split(":", 2);
    String name = parts[0].strip().toLowerCase(Locale.ROOT).replace("hematoxylin", "haematoxylin");
    Optional<Kind> named = KINDS.parser().apply(name);
    if (parts.length == 1) {
      return named.map(kind -> new Feature(kind, kind.defaultScale));
    }
    return named
        .filter(kind -> kind != Kind.AUTO)
        .flatMap(
            kind ->
                scales(kind)
                    .parser()
                    .apply(parts[1].strip())
                    .map(scale -> new Feature(kind, scale.doubleValue())));
  }
}
