package org.fuzzyseg.feature.bank;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Keeps the tiles that were used last. They are known by the pixels that they were made from, so an
 * image that was edited, masked or prepared otherwise never gets a stale one.
 */
public final class TileCache {
  /** A heap this small is needed for the work itself. */
  private static final long RESERVE = 256L << 20;

  private static final int SHARE_OF_THE_REST = 3;

  private record Key(FeatureBank bank, Spacing spacing, Place inset, Extent size, long pixels) {}

  private final Map<Key, Tile> tiles = new LinkedHashMap<>(16, 0.75f, true);
  private final long room;
  private long used;
  private int made;

  private TileCache(long room) {
    this.room = room;
  }

  /** A cache that takes as much as the heap can spare. */
  public static TileCache roomy() {
    return new TileCache((Runtime.getRuntime().maxMemory() - RESERVE) / SHARE_OF_THE_REST);
  }

  /** A cache that keeps nothing. */
  public static TileCache none() {
    return new TileCache(0);
  }

  /** What {@link FeatureBank#of} gives. */
  public synchronized Tile of(
      FeatureBank bank, FeatureStack stack, Place corner, Extent size, Job job) {
    if (room <= 0) {
      made++;
      return bank.of(stack, corner, size, job);
    }
    int[] reach = FeatureBank.reach(stack.spacing());
    Sheet around = new Sheet(stack, corner, size).padded(reach);
    Place inset =
        new Place(corner.x() - around.corner().x(), corner.y() - around.corner().y(), 0, 0);
    Key key = new Key(bank, stack.spacing(), inset, size, around.fingerprint(reach[2]));
    Tile tile = tiles.get(key);
    if (tile == null) {
      tile = bank.of(stack, corner, size, job);
      made++;
      keep(key, tile);
    }
    return tile;
  }

  /** How many tiles had to be worked out so far. */
  public synchronized int made() {
    return made;
  }

  private void keep(Key key, Tile tile) {
    tiles.put(key, tile);
    used += tile.bytes();
    for (Iterator<Tile> oldest = tiles.values().iterator(); used > room; oldest.remove()) {
      used -= oldest.next().bytes();
    }
  }
}
