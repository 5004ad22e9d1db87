package org.fuzzyseg.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.imglib2.RandomAccess;
import net.imglib2.type.numeric.RealType;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.shell.ShellOptions.Marks;

/** One plane of a mask or label image, in which 0 and NaN are background. */
final class EdgeMask {
  /** A plane with more foreground is a grey image or an inverted mask. */
  private static final double MOST_FOREGROUND = 0.9;

  /** Objects have at least this share of pixels that lie deep inside them; edges have none. */
  private static final double LEAST_INTERIOR = 0.15;

  private static final int DEEP = 2;

  private final float[] pixels;
  private final int width;
  private final int height;

  EdgeMask(SourceImage image, int slice, int frame) {
    width = image.extent().width();
    height = image.extent().height();
    pixels = new float[image.extent().area()];
    RandomAccess<? extends RealType<?>> access = image.pixels().randomAccess();
    for (int i = 0; i < pixels.length; i++) {
      float value = access.setPositionAndGet(i % width, i / width, 0, slice, frame).getRealFloat();
      pixels[i] = Float.isNaN(value) ? 0 : value;
    }
  }

  EdgePoints edges(Marks marks, Job job) {
    int[] marked = IntStream.range(0, pixels.length).filter(i -> pixels[i] != 0).toArray();
    if (marks != Marks.OBJECTS && marked.length > MOST_FOREGROUND * pixels.length) {
      throw new FuzzySegException(
          "Nearly every pixel differs from 0, so this is no mask of edges or objects. Threshold the"
              + " image first, or invert it if its background is white. For a label image without"
              + " background set marks to objects.");
    }
    boolean filled =
        marks == Marks.AUTO
            ? Arrays.stream(marked).filter(this::isInterior).count()
                > LEAST_INTERIOR * marked.length
            : marks == Marks.OBJECTS;
    if (filled && marks == Marks.AUTO) {
      job.note("The mask shows filled objects, so their outlines were fitted.");
    }
    if (!filled) {
      return new EdgePoints(
          Arrays.stream(marked).mapToObj(i -> centreOf(i, 0, 0)).toList(),
          width,
          height,
          Optional.empty());
    }
    List<Point> points = outlines();
    // A disc of radius r has pi r^2 pixels, and 8 r of their sides on its outline.
    double radius =
        Math.min(Math.max(width, height), 8 / Math.PI * marked.length / Math.max(1, points.size()));
    return new EdgePoints(
        points,
        width,
        height,
        Optional.of(new EdgePoints.Filled(p -> pixels[p.pixel(width)] != 0, radius)));
  }

  /** The middle of each side that two different pixels share. */
  private List<Point> outlines() {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < pixels.length; i++) {
      if (i % width + 1 < width && pixels[i] != pixels[i + 1]) {
        points.add(centreOf(i, 0.5, 0));
      }
      if (i + width < pixels.length && pixels[i] != pixels[i + width]) {
        points.add(centreOf(i, 0, 0.5));
      }
    }
    return points;
  }

  private Point centreOf(int index, double right, double down) {
    int row = index / width;
    return new Point(index % width + 0.5 + right, row + 0.5 + down);
  }

  private boolean isInterior(int index) {
    int x = index % width;
    int y = index / width;
    for (int row = Math.max(0, y - DEEP); row <= Math.min(height - 1, y + DEEP); row++) {
      for (int column = Math.max(0, x - DEEP); column <= Math.min(width - 1, x + DEEP); column++) {
        if (pixels[row * width + column] == 0) {
          return false;
        }
      }
    }
    return true;
  }
}
