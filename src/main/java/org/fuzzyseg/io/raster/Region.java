package org.fuzzyseg.io.raster;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/** A box of samples. Its samples are laid out with X running fastest, then Y, C, Z and T. */
public record Region(Dims min, Dims size) {
  /** The box of this size at the origin. */
  public static Region of(Dims size) {
    return new Region(Dims.ZERO, size);
  }

  /** The number of samples, in a box small enough for an array. */
  public int count() {
    return Math.toIntExact((long) size.volume());
  }

  /** The part shared with a box that overlaps this one. */
  public Region within(Region other) {
    Dims start = Dims.of(axis -> Math.max(min.get(axis), other.min.get(axis)));
    return new Region(
        start, Dims.of(axis -> (int) (Math.min(end(axis), other.end(axis)) - start.get(axis))));
  }

  /** The whole cells of a grid that this box touches, with X running fastest. */
  public List<Region> cells(Dims cell) {
    Dims first = Dims.of(axis -> min.get(axis) / cell.get(axis));
    Region grid =
        of(Dims.of(axis -> (int) ((end(axis) - 1) / cell.get(axis)) - first.get(axis) + 1));
    return new AbstractList<>() {
      @Override
      public Region get(int index) {
        Dims place = first.plus(grid.position(index));
        return new Region(Dims.of(axis -> place.get(axis) * cell.get(axis)), cell);
      }

      @Override
      public int size() {
        return grid.count();
      }
    };
  }

  /** The position of the sample with this index. */
  public Dims position(long index) {
    int[] position = min.toArray();
    long rest = index;
    for (int axis = 0; axis < Dims.AXES; axis++) {
      position[axis] += (int) (rest % size.get(axis));
      rest /= size.get(axis);
    }
    return new Dims(position[0], position[1], position[2], position[3], position[4]);
  }

  /** The index of the sample at this position. */
  public long index(Dims position) {
    long index = 0;
    for (int axis = Dims.AXES - 1; axis >= 0; axis--) {
      index = index * size.get(axis) + position.get(axis) - min.get(axis);
    }
    return index;
  }

  /** The first sample of each plane. */
  public List<Dims> planes() {
    Region starts = new Region(min, new Dims(1, 1, size.c(), size.z(), size.t()));
    List<Dims> planes = new ArrayList<>();
    for (int i = 0; i < starts.count(); i++) {
      planes.add(starts.position(i));
    }
    return planes;
  }

  private long end(int axis) {
    return (long) min.get(axis) + size.get(axis);
  }
}
