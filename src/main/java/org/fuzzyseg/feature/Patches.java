package org.fuzzyseg.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.PixelSample;

/** Boxes copied from all over the images: a summary that keeps each pixel's neighbours. */
public final class Patches {
  private static final int SIDE = 128;
  private static final int VOLUME_SIDE = 32;

  private record Box(FeatureStack stack, int x, int y, int plane, Extent size) {
    int pixel(int row) {
      return (y + row) * stack.extent().width() + x;
    }
  }

  private Patches() {}

  /** Boxes with about so many valid pixels in all; the stacks themselves if that saves little. */
  public static List<FeatureStack> of(List<FeatureStack> stacks, long pixels, int seed) {
    long valid = stacks.stream().mapToLong(FeatureStack::countValid).sum();
    if (valid <= 2 * pixels) {
      return stacks;
    }
    List<Box> boxes =
        stacks.stream().flatMap(stack -> boxes(stack).stream()).filter(Patches::hasValid).toList();
    int wanted = (int) Math.max(1, boxes.size() * pixels / valid);
    return Arrays.stream(PixelSample.ranks(boxes.size(), wanted, seed))
        .mapToObj(rank -> copy(boxes.get((int) rank)))
        .toList();
  }

  private static List<Box> boxes(FeatureStack stack) {
    Extent extent = stack.extent();
    int side = extent.depth() > 1 ? VOLUME_SIDE : SIDE;
    int width = extent.height() == 1 ? side * side : side;
    List<Box> boxes = new ArrayList<>();
    for (int frame = 0; frame < extent.frames(); frame++) {
      for (int z = 0; z < extent.depth(); z += side) {
        for (int y = 0; y < extent.height(); y += side) {
          for (int x = 0; x < extent.width(); x += width) {
            // The last box on each axis moves back to keep its size.
            Extent size =
                new Extent(
                    Math.min(width, extent.width()),
                    Math.min(side, extent.height()),
                    Math.min(side, extent.depth()),
                    1);
            boxes.add(
                new Box(
                    stack,
                    Math.min(x, extent.width() - size.width()),
                    Math.min(y, extent.height() - size.height()),
                    extent.plane(Math.min(z, extent.depth() - size.depth()), frame),
                    size));
          }
        }
      }
    }
    return boxes;
  }

  private static boolean hasValid(Box box) {
    for (int z = 0; z < box.size.depth(); z++) {
      for (int i = 0; i < box.size.area(); i++) {
        if (box.stack.isValid(
            box.plane + z, box.pixel(i / box.size.width()) + i % box.size.width())) {
          return true;
        }
      }
    }
    return false;
  }

  private static FeatureStack copy(Box box) {
    int width = box.size.width();
    float[][][] values = new float[box.size.depth()][box.stack.features()][box.size.area()];
    byte[][] valid = new byte[box.size.depth()][];
    for (int z = 0; z < values.length; z++) {
      byte[] flags = box.stack.valid()[box.plane + z];
      valid[z] = flags == null ? null : new byte[box.size.area()];
      for (int row = 0; row < box.size.height(); row++) {
        for (int f = 0; f < values[z].length; f++) {
          System.arraycopy(
              box.stack.values()[box.plane + z][f],
              box.pixel(row),
              values[z][f],
              row * width,
              width);
        }
        if (flags != null) {
          System.arraycopy(flags, box.pixel(row), valid[z], row * width, width);
        }
      }
    }
    return new FeatureStack(box.size, box.stack.spacing(), values, valid);
  }
}
