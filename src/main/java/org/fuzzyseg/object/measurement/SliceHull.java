package org.fuzzyseg.object.measurement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The convex hull of a body's pixels in one slice, built from the top down as two chains. */
final class SliceHull {
  private final int slice;
  private final List<int[]> left = new ArrayList<>();
  private final List<int[]> right = new ArrayList<>();

  private SliceHull(int slice) {
    this.slice = slice;
  }

  static List<SliceHull> of(Body body) {
    List<SliceHull> hulls = new ArrayList<>();
    for (int run = 0; run < body.runs(); run++) {
      if (run == 0 || body.z(run) != body.z(run - 1)) {
        hulls.add(new SliceHull(body.z(run)));
      }
      int start = body.start(run);
      while (run + 1 < body.runs()
          && body.y(run + 1) == body.y(run)
          && body.z(run + 1) == body.z(run)) {
        run++;
      }
      SliceHull hull = hulls.get(hulls.size() - 1);
      for (int y = body.y(run); y <= body.y(run) + 1; y++) {
        extend(hull.left, start, y, -1);
        extend(hull.right, body.end(run), y, 1);
      }
    }
    return hulls;
  }

  int slice() {
    return slice;
  }

  /** The X and Y of each corner, clockwise. */
  List<int[]> corners() {
    List<int[]> corners = new ArrayList<>(left);
    Collections.reverse(corners);
    corners.addAll(right);
    return corners;
  }

  private static void extend(List<int[]> chain, int x, int y, int outwards) {
    if (!chain.isEmpty() && chain.get(chain.size() - 1)[1] == y) {
      if ((x - chain.get(chain.size() - 1)[0]) * outwards <= 0) {
        return;
      }
      chain.remove(chain.size() - 1);
    }
    while (chain.size() > 1) {
      int[] before = chain.get(chain.size() - 2);
      int[] last = chain.get(chain.size() - 1);
      long bulge =
          (long) (last[0] - before[0]) * (y - before[1])
              - (long) (x - before[0]) * (last[1] - before[1]);
      if (bulge * outwards > 0) {
        break;
      }
      chain.remove(chain.size() - 1);
    }
    chain.add(new int[] {x, y});
  }
}
