package org.fuzzyseg.scijava;

import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.view.IntervalView;

/** A plain image that answers the same questions about its axes as ImageJ2's images do. */
public final class AxesImage<T> extends IntervalView<T> {
  private final List<Axis> axes;

  public record Kind(String getLabel) {}

  public record Axis(Kind type, double scale, String unit) {}

  AxesImage(RandomAccessibleInterval<T> pixels, Axis... axes) {
    super(pixels, pixels);
    this.axes = List.of(axes);
  }

  static Axis axis(String label, double scale, String unit) {
    return new Axis(new Kind(label), scale, unit);
  }

  public String getName() {
    return "cells.tif";
  }

  public Axis axis(int dimension) {
    return axes.get(dimension);
  }

  public double averageScale(int dimension) {
    return axes.get(dimension).scale();
  }
}
