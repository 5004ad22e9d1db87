package org.fuzzyseg.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Picks valid pixels evenly, with a seeded jitter so that no pattern in the image is missed. */
public final class PixelSample {
  /** A pixel of one of several stacks. */
  public record Pixel(int stack, int plane, int index) {}

  private PixelSample() {}

  /** At most {@code limit} pixels, in order. The choice depends only on the valid pixels. */
  public static List<Pixel> of(List<FeatureStack> stacks, int limit, long seed) {
    long[] ranks = ranks(stacks.stream().mapToLong(FeatureStack::countValid).sum(), limit, seed);
    List<Pixel> picked = new ArrayList<>(ranks.length);
    long passed = 0;
    for (int s = 0; s < stacks.size(); s++) {
      int area = stacks.get(s).extent().area();
      byte[][] valid = stacks.get(s).valid();
      for (int plane = 0; plane < valid.length; plane++) {
        if (valid[plane] == null) {
          while (picked.size() < ranks.length && ranks[picked.size()] < passed + area) {
            picked.add(new Pixel(s, plane, (int) (ranks[picked.size()] - passed)));
          }
          passed += area;
          continue;
        }
        for (int i = 0; i < area && picked.size() < ranks.length; i++) {
          if (valid[plane][i] != 0 && passed++ == ranks[picked.size()]) {
            picked.add(new Pixel(s, plane, i));
          }
        }
      }
    }
    return picked;
  }

  /** One random position from each of at most {@code limit} equal stretches of a total. */
  public static long[] ranks(long total, int limit, long seed) {
    long[] ranks = new long[(int) Math.min(total, limit)];
    SplittableRandom random = new SplittableRandom(seed);
    Arrays.setAll(
        ranks, i -> random.nextLong(i * total / ranks.length, (i + 1) * total / ranks.length));
    return ranks;
  }
}
