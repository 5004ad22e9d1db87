package org.fuzzyseg.object;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.object.split.DisjointSets;

/** Sews the pieces of all panes together, so that an object that crosses panes is one object. */
final class Patchwork {
  /** A piece of one pane takes pixels in the core of another for its own. */
  private record Claim(int claimant, int owner) {
    Claim returned() {
      return new Claim(/* claimant= */ owner, /* owner= */ claimant);
    }
  }

  private record Added(PanePieces pieces, int raise) {}

  private final RunRows rows;
  private final Extent extent;
  private final List<Added> panes = new ArrayList<>();
  private int count;

  Patchwork(Extent extent) {
    this.extent = extent;
    rows = new RunRows(extent);
  }

  /** Adds the next pane in the order of reading. */
  void add(PanePieces pieces) {
    pieces.moveTo(rows, count);
    panes.add(new Added(pieces, count));
    count = Math.addExact(count, pieces.pieces().size());
  }

  /**
   * Joins the pieces that claim one another.
   *
   * @param split whether panes drew lines between objects, on whose exact course they may differ; a
   *     claim then counts only if it takes most of what its pane sees of the other piece
   */
  Candidates sew(boolean split) {
    Set<Claim> made = new HashSet<>();
    List<Claim> strong = new ArrayList<>();
    for (Added pane : panes) {
      Map<Claim, Integer> claimed = claimsOf(pane);
      Map<Integer, Integer> seen = new HashMap<>();
      claimed.forEach((claim, pixels) -> seen.merge(claim.owner, pixels, Integer::sum));
      claimed.forEach(
          (claim, pixels) -> {
            made.add(claim);
            if (!split || 2 * pixels > seen.get(claim.owner)) {
              strong.add(claim);
            }
          });
    }
    DisjointSets objects = new DisjointSets(count + 1);
    strong.stream()
        .filter(claim -> made.contains(claim.returned()))
        .forEach(claim -> objects.join(claim.claimant, claim.owner));
    rows.relabel(objects::find);
    return new Candidates(rows, wholes(objects), extent);
  }

  private SortedMap<Integer, Piece> wholes(DisjointSets objects) {
    SortedMap<Integer, Piece> wholes = new TreeMap<>();
    for (Added pane : panes) {
      int label = pane.raise;
      for (Piece piece : pane.pieces.pieces()) {
        int object = objects.find(++label);
        if (piece.pixels() > 0 && wholes.putIfAbsent(object, piece) != null) {
          wholes.get(object).absorb(piece);
        }
      }
    }
    return wholes;
  }

  private Map<Claim, Integer> claimsOf(Added pane) {
    Map<Claim, Integer> claimed = new HashMap<>();
    pane.pieces.forEachClaim(
        (claimant, start, end, y, z) ->
            rows.forEachRun(
                start,
                end,
                y,
                z,
                pane.pieces.frame(),
                (owner, from, to, row, slice) ->
                    claimed.merge(
                        new Claim(claimant + pane.raise, owner), to - from, Integer::sum)));
    return claimed;
  }
}
