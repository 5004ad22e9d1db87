package org.fuzzyseg.feature.bank;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyseg.feature.Derivatives;
import org.fuzzyseg.feature.Gaussian;
import org.fuzzyseg.feature.Scale;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Brightness, contrast, edges, ridges and grain at several scales. Stored models depend on which
 * features these are and on their order. All have the image's unit, and none measures the image.
 *
 * <p>In a volume the blurs also run across the slices, up to a sigma of 2, and shapes are measured
 * within a slice. So one marked slice says as much as it would alone, and a tile needs only a few
 * of its neighbours.
 *
 * <p>There are 31 features for a grey image and 45 for RGB: blurs of sigma 1 to 16 and their
 * differences, gradients, Hessian eigenvalues, top-hats up to 41 pixels, and the structure tensor.
 *
 * @param isColour whether the three channels are red, green and blue
 */
public record FeatureBank(int channels, boolean isColour) {
  /** Every view has its value, four blurs and two contrasts. */
  private static final int BASIC = 7;

  private static final int DETAILED = BASIC + 24;

  /** The first features of a view: its value, and that with the noise taken out. */
  private static final int PLAIN = 3;

  private static final int MOST_DETAILED = 3;
  private static final int WIDEST = 16;
  private static final int WIDEST_ACROSS_SLICES = 2;
  private static final int[] SQUARES = {3, 8, 20};
  private static final int TILE_VALUES = 6 << 20;
  private static final int SMALLEST_TILE = 64;

  /** One mixture of the channels, and whether its shapes and grain are measured too. */
  private record View(double[] mix, boolean isDetailed) {
    int count() {
      return isDetailed ? DETAILED : BASIC;
    }
  }

  public int count() {
    return views().stream().mapToInt(View::count).sum();
  }

  /** Whether a feature is plain brightness or colour. */
  public boolean isPlain(int feature) {
    int first = 0;
    for (View view : views()) {
      if (feature >= first && feature < first + PLAIN) {
        return true;
      }
      first += view.count();
    }
    return false;
  }

  /** How many pixels away, along x, y and z, a feature looks. */
  public static int[] reach(Spacing spacing) {
    int[] blur = Scale.reach(WIDEST, spacing);
    int opening = 2 * SQUARES[SQUARES.length - 1] + Scale.reach(1, Spacing.PIXELS)[0];
    return new int[] {
      Math.max(blur[0], opening),
      Math.max(blur[1], opening),
      Gaussian.of(WIDEST_ACROSS_SLICES, spacing).reach()[2]
    };
  }

  /** The size of equal tiles that cover a plane, each of which takes a bounded amount of memory. */
  public Extent tileSize(Extent image) {
    double side = Math.max(SMALLEST_TILE, Math.sqrt((double) TILE_VALUES / count()));
    return new Extent(evenly(image.width(), side), evenly(image.height(), side), 1, 1);
  }

  /** The features of a rectangle in one plane of a stack of channels. */
  public Tile of(FeatureStack stack, Place corner, Extent size, Job job) {
    Sheet own = new Sheet(stack, corner, size);
    Filling filling = new Filling(own, new Tile(size, count(), own.valid()), job);
    views().forEach(filling::add);
    return filling.tile;
  }

  private static int evenly(int length, double most) {
    return (int) Math.ceil(length / Math.ceil(length / most));
  }

  /** Shapes are costly, so of colours or many channels only the overall brightness has them. */
  private List<View> views() {
    if (isColour) {
      return List.of(
          new View(new double[] {0.299, 0.587, 0.114}, true),
          new View(new double[] {1, -1, 0}, false),
          new View(new double[] {-0.5, -0.5, 1}, false));
    }
    boolean few = channels <= MOST_DETAILED;
    List<View> views = new ArrayList<>();
    if (!few) {
      views.add(new View(Vectors.filled(channels, 1.0 / channels), true));
    }
    for (int c = 0; c < channels; c++) {
      double[] mix = new double[channels];
      mix[c] = 1;
      views.add(new View(mix, few));
    }
    return views;
  }

  /** Puts one feature after another into a tile. */
  private static final class Filling {
    private final Sheet sheet;
    private final FeatureStack outline;
    private final Place inset;
    private final Tile tile;
    private final Job job;
    private final Map<Integer, Scale> scales = new HashMap<>();
    private int next;

    /** The feature that contrasts are taken against: the present view at a sigma of 1. */
    private int centre;

    Filling(Sheet own, Tile tile, Job job) {
      sheet = own.padded(reach(own.stack().spacing()));
      outline = sheet.outline();
      inset =
          new Place(
              own.corner().x() - sheet.corner().x(), own.corner().y() - sheet.corner().y(), 0, 0);
      this.tile = tile;
      this.job = job;
    }

    void add(View view) {
      float[] values = sheet.mixed(view.mix);
      float[][] near = {sheet.mixedAcrossSlices(view.mix, 1)};
      float[][] far = {sheet.mixedAcrossSlices(view.mix, WIDEST_ACROSS_SLICES)};
      List<Derivatives> levels =
          List.of(scale(1).derivatives(near), scale(2).derivatives(far), scale(4).derivatives(far));
      List<float[]> blurs = levels.stream().map(level -> level.value()[0]).toList();
      float[] wide = scale(8).blur(far)[0];
      float[] widest = scale(WIDEST).blur(far)[0];
      put(values);
      centre = next;
      blurs.forEach(this::put);
      put(wide);
      putContrast(blurs.get(2));
      putContrast(widest);
      if (view.isDetailed) {
        put(widest);
        putContrast(blurs.get(1));
        putContrast(wide);
        levels.forEach(this::putShape);
        putOpenings(blurs.get(0));
        StructureTensor grain = new StructureTensor(values, outline);
        put(grain.roughness(scale(2)));
        grain.directed(scale(8)).forEach(this::put);
      }
    }

    private void putShape(Derivatives level) {
      Derivatives.Curvatures curvatures = level.curvatures();
      put(level.gradient()[0]);
      put(curvatures.lowest()[0]);
      put(curvatures.highest()[0]);
    }

    /** The top-hat of each square, bright and dark, and the middle opening and closing as well. */
    private void putOpenings(float[] smooth) {
      List<List<float[]>> bySign =
          job.map(
              2,
              i -> {
                Openings openings =
                    new Openings(smooth, sheet.size().width(), outline.valid()[0], 1 - 2 * i);
                return IntStream.of(SQUARES).mapToObj(openings::at).toList();
              });
      for (List<float[]> planes : bySign) {
        planes.forEach(this::putContrast);
        put(planes.get(1));
      }
    }

    private void putContrast(float[] surroundings) {
      put(surroundings);
      tile.subtractFrom(next - 1, centre);
    }

    private void put(float[] plane) {
      tile.fill(next++, plane, inset, sheet.size().width());
    }

    private Scale scale(int sigma) {
      return scales.computeIfAbsent(sigma, key -> new Scale(outline, sigma, job));
    }
  }
}
