package org.fuzzyseg.render;

import ij.ImageStack;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Keeps the planes of a virtual stack that were used last, and reads one plane at a time. */
final class RecentPlanes<P> implements IntFunction<P> {
  private static final int SHARE_OF_HEAP = 8;

  private final Map<Integer, P> planes = new LinkedHashMap<>(16, 0.75f, true);
  private final IntFunction<P> load;
  private final long capacity;

  RecentPlanes(ImageStack stack, IntFunction<P> load) {
    long planeBytes = (long) stack.getWidth() * stack.getHeight() * Float.BYTES;
    this.capacity = Math.max(2, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP / planeBytes);
    this.load = load;
  }

  /** Synchronised because few virtual stacks may be read by two threads at once. */
  @Override
  public synchronized P apply(int index) {
    P plane = planes.computeIfAbsent(index, load::apply);
    if (planes.size() > capacity) {
      planes.remove(planes.keySet().iterator().next());
    }
    return plane;
  }
}
