package org.fuzzyseg.render;

import ij.VirtualStack;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.function.IntFunction;

/** A virtual stack whose planes are fetched when ImageJ asks for them. */
final class LazyStack extends VirtualStack {
  private final IntFunction<Object> planes;
  private final IntFunction<String> labels;

  /** The functions count planes from 0; the first gives arrays of bytes or of floats. */
  LazyStack(
      int width, int height, int size, IntFunction<Object> planes, IntFunction<String> labels) {
    super(width, height, size);
    this.planes = planes;
    this.labels = labels;
    setBitDepth(planes.apply(0) instanceof byte[] ? 8 : 32);
  }

  @Override
  public ImageProcessor getProcessor(int number) {
    Object pixels = planes.apply(translate(number) - 1);
    return pixels instanceof byte[] bytes
        ? new ByteProcessor(getWidth(), getHeight(), bytes, getColorModel())
        : new FloatProcessor(getWidth(), getHeight(), (float[]) pixels);
  }

  @Override
  public String getSliceLabel(int number) {
    return labels.apply(translate(number) - 1);
  }
}
