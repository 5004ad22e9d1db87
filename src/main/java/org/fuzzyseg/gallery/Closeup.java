package org.fuzzyseg.gallery;

import java.awt.Rectangle;

/** Chooses the part of a tile's labels to show, so that its structures are large enough to see. */
final class Closeup {
  /** How many pixels of the picture a structure should be thick. */
  private static final double THICKNESS = 5;

  private static final double MOST_MAGNIFIED = 3;

  /** Borders are counted in squares of this side. */
  private static final int CELL = 8;

  /** Tiles are easiest to compare in one place, so another must have this much more to show. */
  private static final double PULL_OF_MIDDLE = 2;

  private final LabelMap labels;

  /** The border pixels above and to the left of each corner of the cells. */
  private final int[][] borders;

  private Closeup(LabelMap labels) {
    this.labels = labels;
    borders = new int[(labels.height() - 1) / CELL + 2][(labels.width() - 1) / CELL + 2];
    for (int y = 0; y < labels.height(); y++) {
      for (int x = 0; x < labels.width(); x++) {
        borders[y / CELL + 1][x / CELL + 1] += labels.isBorder(x, y) ? 1 : 0;
      }
    }
    for (int y = 1; y < borders.length; y++) {
      for (int x = 1; x < borders[y].length; x++) {
        borders[y][x] += borders[y - 1][x] + borders[y][x - 1] - borders[y - 1][x - 1];
      }
    }
  }

  /** All of the labels, or a half, a quarter and so on of their width, for a picture of a side. */
  static Rectangle of(LabelMap labels, int pictureSide) {
    return new Closeup(labels).choose(pictureSide);
  }

  private Rectangle choose(int pictureSide) {
    double thickness = labels.thickness(bordersIn(new Rectangle(labels.width(), labels.height())));
    int side = Math.max(labels.width(), labels.height());
    while (thickness * pictureSide < THICKNESS * side && 2 * pictureSide <= MOST_MAGNIFIED * side) {
      side /= 2;
    }
    int width = Math.min(side, labels.width());
    int height = Math.min(side, labels.height());
    Rectangle middle =
        new Rectangle((labels.width() - width) / 2, (labels.height() - height) / 2, width, height);
    Rectangle busiest = busiest(middle);
    return bordersIn(busiest) > PULL_OF_MIDDLE * bordersIn(middle) ? busiest : middle;
  }

  /** Its middle counts twice, which keeps a lone structure off its edge. */
  private Rectangle busiest(Rectangle like) {
    Rectangle best = like;
    int most = 0;
    for (int y = 0; y < labels.height() - like.height + CELL; y += CELL) {
      for (int x = 0; x < labels.width() - like.width + CELL; x += CELL) {
        Rectangle box = new Rectangle(like.getSize());
        box.translate(
            Math.min(x, labels.width() - like.width), Math.min(y, labels.height() - like.height));
        Rectangle inner = new Rectangle(box);
        inner.grow(-box.width / 4, -box.height / 4);
        int count = bordersIn(box) + bordersIn(inner);
        if (count > most) {
          best = box;
          most = count;
        }
      }
    }
    return best;
  }

  private int bordersIn(Rectangle box) {
    int[] top = borders[box.y / CELL];
    int[] bottom = borders[(box.y + box.height - 1) / CELL + 1];
    int left = box.x / CELL;
    int right = (box.x + box.width - 1) / CELL + 1;
    return bottom[right] - bottom[left] - top[right] + top[left];
  }
}
