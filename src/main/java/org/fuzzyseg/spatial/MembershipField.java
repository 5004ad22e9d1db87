package org.fuzzyseg.spatial;

import java.util.Arrays;
import org.fuzzyseg.image.Extent;

/**
 * The memberships of one stack, read and written in lines.
 *
 * <p>Each iteration must see only the last one's memberships. A second copy would double the
 * memory, so blocks write in place, and only the rows that other blocks read are saved beforehand.
 */
final class MembershipField {
  private final FeatureStack stack;
  private final Extent extent;
  private final Tiling tiling;
  private final float[][][] memberships;

  /** By plane and class: the edge rows, one after another. */
  private final float[][][] saved;

  /** By slice and row: where a row begins in {@link #saved}, or -1. */
  private final int[][] savedAt;

  MembershipField(FeatureStack stack, float[][][] memberships) {
    this.stack = stack;
    this.extent = stack.extent();
    this.memberships = memberships;
    this.tiling = new Tiling(extent, memberships[0].length);
    saved = new float[extent.planes()][][];
    savedAt = new int[extent.depth()][extent.height()];
    for (int slice = 0; slice < extent.depth(); slice++) {
      int size = 0;
      for (int row = 0; row < extent.height(); row++) {
        boolean edge = tiling.isEdge(slice, row);
        savedAt[slice][row] = edge ? size : -1;
        size += edge ? extent.width() : 0;
      }
      for (int frame = 0; frame < extent.frames(); frame++) {
        saved[extent.plane(slice, frame)] = new float[memberships[0].length][size];
      }
    }
  }

  FeatureStack stack() {
    return stack;
  }

  Tiling tiling() {
    return tiling;
  }

  float[][][] memberships() {
    return memberships;
  }

  void saveEdges(Tiling.Block block) {
    int endRow = Math.min(extent.height(), tiling.row(block, block.lanes(), 0));
    for (int slice = block.firstSlice(); slice < block.endSlice(); slice++) {
      int plane = extent.plane(slice, block.frame());
      for (int row = block.firstRow(); row < endRow; row++) {
        for (int k = 0; savedAt[slice][row] >= 0 && k < saved[plane].length; k++) {
          System.arraycopy(
              memberships[plane][k],
              row * extent.width(),
              saved[plane][k],
              savedAt[slice][row],
              extent.width());
        }
      }
    }
  }

  /** Reads the last iteration's memberships; they are 0 outside the image. */
  void readPrevious(Tiling.Block block, int slice, int line, float[][] target) {
    int plane = extent.plane(slice, block.frame());
    for (int lane = 0; lane < block.lanes(); lane++) {
      int row = tiling.row(block, lane, line);
      if (!isInside(row) || slice < 0 || slice >= extent.depth()) {
        clear(target, lane);
      } else if (savedAt[slice][row] >= 0) {
        read(saved[plane], savedAt[slice][row], target, lane);
      } else {
        read(memberships[plane], row * extent.width(), target, lane);
      }
    }
  }

  /** Reads a line of planes that do not change. */
  void read(float[][][] planes, Tiling.Block block, int slice, int line, float[][] target) {
    for (int lane = 0; lane < block.lanes(); lane++) {
      int row = tiling.row(block, lane, line);
      if (isInside(row)) {
        read(planes[extent.plane(slice, block.frame())], row * extent.width(), target, lane);
      } else {
        clear(target, lane);
      }
    }
  }

  void write(Tiling.Block block, int slice, int line, float[][] source) {
    float[][] plane = memberships[extent.plane(slice, block.frame())];
    for (int lane = 0; lane < block.lanes(); lane++) {
      int row = tiling.row(block, lane, line);
      for (int k = 0; isInside(row) && k < plane.length; k++) {
        System.arraycopy(
            source[k], lane * extent.width(), plane[k], row * extent.width(), extent.width());
      }
    }
  }

  /** Whether a line may hold pixels that are masked or outside the image. */
  boolean hasGaps(Tiling.Block block, int slice, int line) {
    return stack.valid()[extent.plane(slice, block.frame())] != null
        || !isInside(tiling.row(block, block.lanes() - 1, line));
  }

  private boolean isInside(int row) {
    return row >= 0 && row < extent.height();
  }

  private void read(float[][] layers, int start, float[][] target, int lane) {
    for (int k = 0; k < layers.length; k++) {
      System.arraycopy(layers[k], start, target[k], lane * extent.width(), extent.width());
    }
  }

  private void clear(float[][] target, int lane) {
    for (float[] layer : target) {
      Arrays.fill(layer, lane * extent.width(), (lane + 1) * extent.width(), 0);
    }
  }
}
