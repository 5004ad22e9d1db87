package org.fuzzyseg.reports;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.StrokeSession;
import org.fuzzyseg.block.BoxCopy;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.feature.Channels;
import org.fuzzyseg.feature.bank.FeatureBank;
import org.fuzzyseg.feature.bank.Tile;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.imagej.Responsiveness;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassRois;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.testing.LabelledImage;
import org.fuzzyseg.testing.Scribbles;

/** Learning from strokes and labelling 1024x1024, beside Weka's forest on the same features. */
public final class StrokeSpeedReport {
  private static final int SIDE = 1024;
  private static final int REPEATS = 5;
  private static final int FOREST_REPEATS = 2;
  private static final int CLASSES = 3;
  private static final int STROKES = 6;

  private StrokeSpeedReport() {}

  public static void main(String[] arguments) throws IOException {
    ImagePlus colour = IJ.openImage("test-images/ihc.png").resize(SIDE, SIDE, "bilinear");
    ImagePlus grey = new ImagePlus("grey", colour.getProcessor().convertToByte(false));
    System.out.println(
        "| Image | Threads | Features, s | Forest, s | Strokes, s | Ratio | Strokes with features, s | Ratio with features |");
    System.out.println("|---".repeat(8) + "|");
    for (int threads : new int[] {1, Runtime.getRuntime().availableProcessors()}) {
      row("grey", strokes(grey).marked(), threads);
      row("RGB", strokes(colour).marked(), threads);
    }
    for (ImagePlus image : List.of(grey, colour)) {
      double[] seconds = overlays(image);
      System.out.printf(
          Locale.ROOT,
          "%nThe overlay of the %s image follows the first strokes after %.2f s, and each later one after %.2f s (median).%n",
          image.isRGB() ? "RGB" : "grey",
          seconds[0],
          Arrays.stream(seconds).skip(1).sorted().toArray()[REPEATS / 2]);
    }
  }

  /** Strokes in the three classes that the default finds. */
  private static Scribbles strokes(ImagePlus image) {
    SourceImage source = ImagePlusSource.of(image);
    int[] classes =
        LabelledImage.labels(
            new Segmenter(Settings.defaults().withClasses(CLASSES).withMethod("pmfcm"))
                .segment(source));
    return new Scribbles(new LabelledImage("", source, classes), 1).inEachClass(STROKES);
  }

  /** Seconds until the window's overlay shows the first strokes, and then each further one. */
  private static double[] overlays(ImagePlus image) throws IOException {
    Scribbles strokes = strokes(image);
    List<Options> changes = new ArrayList<>();
    for (int i = 0; i <= REPEATS; i++) {
      Path zip = Files.createTempFile("strokes", ".zip");
      zip.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(zip)) {
        int[] labels = strokes.in(1 + i % CLASSES, 1).labels();
        ClassRois.writeZip(
            IntStream.rangeClosed(1, CLASSES).mapToObj(k -> roi(labels, k)).toList(), out);
      }
      changes.add(Options.NONE.with("examples", zip.toString()));
    }
    return Responsiveness.previews(image, changes);
  }

  private static Roi roi(int[] labels, int label) {
    PointRoi roi = new PointRoi();
    IntStream.range(0, labels.length)
        .filter(i -> labels[i] == label)
        .forEach(i -> roi.addPoint(i % SIDE, Math.floorDiv(i, SIDE)));
    roi.setGroup(label);
    roi.setName("class-" + label);
    return roi;
  }

  private static void row(String name, SourceImage image, int threads) {
    Segmenter segmenter = new Segmenter(Settings.defaults().with("threads", threads));
    StrokeSession session = new StrokeSession();
    double ours =
        least(REPEATS, () -> session.apply(segmenter, session.fit(segmenter, image), image));
    double whole = least(REPEATS, () -> segmenter.segment(image));
    try (Job job = new Job(threads, Progress.NONE)) {
      FeatureBank bank = new FeatureBank(image.channels(), image.isRgb());
      Grid grid = new Grid(image.extent(), bank.tileSize(image.extent()));
      double features = least(REPEATS, () -> tiles(image, bank, grid, job));
      List<Tile> tiles = tiles(image, bank, grid, job);
      List<Forest.Example> examples = new ArrayList<>();
      for (int t = 0; t < tiles.size(); t++) {
        float[] labels = BoxCopy.values(image.examples().orElseThrow(), grid.box(t), job);
        for (int i = 0; i < labels.length; i++) {
          if (labels[i] > 0) {
            examples.add(new Forest.Example(tiles.get(t).point(i), (int) labels[i]));
          }
        }
      }
      double forest = least(FOREST_REPEATS, () -> label(new Forest(examples, threads), tiles, job));
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %.2f | %.2f | %.2f | %.1f | %.2f | %.1f |%n",
          name,
          threads,
          features,
          forest,
          ours,
          forest / ours,
          whole,
          (forest + features) / whole);
    }
  }

  private static List<Tile> tiles(SourceImage image, FeatureBank bank, Grid grid, Job job) {
    FeatureStack stack =
        Channels.read(image, IntStream.range(0, image.channels()).boxed().toList(), job);
    return LongStream.range(0, grid.count())
        .mapToObj(grid::box)
        .map(box -> bank.of(stack, Boxes.corner(box), Boxes.size(box), job))
        .toList();
  }

  private static void label(Forest forest, List<Tile> tiles, Job job) {
    for (Tile tile : tiles) {
      byte[] labels = new byte[tile.area()];
      job.forEach(
          (labels.length - 1) / SIDE + 1,
          run ->
              IntStream.range(run * SIDE, Math.min(labels.length, (run + 1) * SIDE))
                  .forEach(i -> labels[i] = (byte) forest.classify(tile.point(i))));
    }
  }

  private static double least(int repeats, Runnable work) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < repeats; i++) {
      long start = System.nanoTime();
      work.run();
      least = Math.min(least, (System.nanoTime() - start) / 1e9);
    }
    return least;
  }
}
