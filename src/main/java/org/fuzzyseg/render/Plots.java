package org.fuzzyseg.render;

import ij.gui.Plot;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Job;

/** The plots that explain a result. Each can be shown in ImageJ, or saved without a display. */
public final class Plots {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 300;

  private Plots() {}

  /** The histogram of each class, with dashed lines at the boundaries between classes. */
  public static Plot histogram(
      String title, SourceImage image, List<String> names, LabelPlanes labels, Job job) {
    int classes = names.size();
    ClassHistogram histogram = ClassHistogram.of(image, classes, labels, job);
    String quantity = image.channels() > 1 ? "Value of the first channel" : "Value";
    Plot plot = blank(title, image.isRgb() ? "Luminance" : quantity, "Pixels");
    double[] centres =
        IntStream.range(0, histogram.bins()).mapToDouble(histogram::centre).toArray();
    double top = 1;
    plot.setLineWidth(2);
    for (int k = 0; k < classes; k++) {
      double[] counts = histogram.counts()[k];
      top = Math.max(top, DoubleStream.of(counts).max().orElse(0));
      plot.setColor(onWhite(k + 1));
      // A logarithmic axis keeps small classes visible beside the background, but has no zero.
      plot.add("line", centres, DoubleStream.of(counts).map(n -> Math.max(n, 0.1)).toArray());
    }
    plot.setLineWidth(1);
    plot.setColor(Color.BLACK);
    plot.addLegend(String.join("\n", names), "Top-Right");
    plot.setAxisYLog(true);
    plot.setLimits(histogram.centre(-0.5), histogram.centre(histogram.bins() - 0.5), 0.8, 3 * top);
    for (double boundary : histogram.boundaries()) {
      plot.drawDottedLine(boundary, 0.8, boundary, 3 * top, 3);
    }
    return plot;
  }

  /** The change in each iteration, on a logarithmic axis. */
  public static Plot convergence(String title, List<Double> changes) {
    Plot plot = blank(title, "Iteration", "Change");
    int[] shown =
        IntStream.range(0, changes.size())
            .filter(i -> changes.get(i) > 0 && Double.isFinite(changes.get(i)))
            .toArray();
    if (shown.length == 0) {
      plot.setLimits(0, 1, 0, 1);
      plot.addLabel(0.05, 0.5, "The result took no iteration that changed it.");
      return plot;
    }
    double[] values = IntStream.of(shown).mapToDouble(changes::get).toArray();
    series(plot, 1, IntStream.of(shown).mapToDouble(i -> i + 1).toArray(), values);
    plot.setAxisYLog(true);
    DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
    plot.setLimits(0, changes.size() + 1, range.getMin() / 3, range.getMax() * 3);
    return plot;
  }

  /**
   * Scores by number of classes, each stretched to the range 0 to 1, with the chosen number marked.
   *
   * @param scores for each score's name, its value for each of the {@code counts}
   */
  public static Plot classCounts(
      String title, int[] counts, Map<String, double[]> scores, int chosen) {
    Plot plot = blank(title, "Number of classes", "Score, from its lowest to its highest");
    double[] x = IntStream.of(counts).asDoubleStream().toArray();
    int colour = 1;
    for (double[] values : scores.values()) {
      series(plot, colour++, x, stretched(values));
    }
    plot.setColor(Color.BLACK);
    plot.addLegend(String.join("\n", scores.keySet()), "Top-Right");
    int fewest = IntStream.of(counts).min().orElse(chosen);
    int most = IntStream.of(counts).max().orElse(chosen);
    plot.setLimits(fewest - 1, most + 1, -0.05, 1.1 + 0.1 * scores.size());
    plot.drawDottedLine(chosen, -0.05, chosen, 1.1, 3);
    plot.setJustification(Plot.CENTER);
    plot.addText("chosen", chosen, 1.1);
    return plot;
  }

  /** Draws a plot for saving. */
  public static Picture picture(Plot plot) {
    ImageProcessor drawn = plot.getProcessor().convertToRGB();
    return Picture.ofRgb(drawn.getWidth(), drawn.getHeight(), (int[]) drawn.getPixels());
  }

  private static Plot blank(String title, String across, String up) {
    Plot plot = new Plot(title, across, up);
    plot.setFrameSize(WIDTH, HEIGHT);
    return plot;
  }

  private static void series(Plot plot, int colour, double[] x, double[] y) {
    plot.setColor(onWhite(colour), onWhite(colour));
    plot.add("connected circle", x, y);
  }

  /** A class's colour, darkened so that yellow and white show on paper. */
  private static Color onWhite(int label) {
    return new Color(Palette.blend(Palette.rgb(label), 0, 0.15f));
  }

  private static double[] stretched(double[] values) {
    DoubleSummaryStatistics range =
        DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
    double span = range.getMax() - range.getMin();
    return DoubleStream.of(values)
        .map(v -> Double.isFinite(v) ? (span > 0 ? (v - range.getMin()) / span : 0.5) : Double.NaN)
        .toArray();
  }
}
