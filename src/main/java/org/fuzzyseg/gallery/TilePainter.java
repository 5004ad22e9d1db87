package org.fuzzyseg.gallery;

import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.Rectangle;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.OverlayPicture;

/** Draws a tile's outlines on the image. A close-up gets an inset that shows where it lies. */
record TilePainter(ColorProcessor backdrop) {
  private static final int SIDE = GalleryTile.SIDE;
  private static final int INSET = 72;

  /** It shows on black and on white, and is the colour of no class. */
  private static final Color FRAME = new Color(0xFF2050);

  ColorProcessor paint(LabelMap labels, ClassColours colours) {
    Rectangle all = new Rectangle(labels.width(), labels.height());
    Rectangle shown = Closeup.of(labels, SIDE);
    ColorProcessor picture = new ColorProcessor(SIDE, SIDE);
    ColorProcessor view = view(labels, colours, shown, SIDE);
    picture.insert(view, (SIDE - view.getWidth()) / 2, (SIDE - view.getHeight()) / 2);
    if (!shown.equals(all)) {
      ColorProcessor inset = view(labels, colours, all, INSET);
      double scale = (double) INSET / Math.max(all.width, all.height);
      inset.setColor(FRAME);
      inset.drawRect(0, 0, inset.getWidth(), inset.getHeight());
      inset.drawRect(
          (int) (shown.x * scale),
          (int) (shown.y * scale),
          scaled(shown.width, scale),
          scaled(shown.height, scale));
      picture.insert(inset, SIDE - inset.getWidth(), SIDE - inset.getHeight());
    }
    return picture;
  }

  /** Outlines are traced after the scaling, so that they are one pixel wide at any scale. */
  private ColorProcessor view(LabelMap labels, ClassColours colours, Rectangle box, int side) {
    double scale = (double) side / Math.max(box.width, box.height);
    int width = scaled(box.width, scale);
    int height = scaled(box.height, scale);
    int[] packed = new int[width * height];
    byte[] shown = new byte[packed.length];
    for (int i = 0; i < packed.length; i++) {
      int left = box.x + i % width * box.width / width;
      int top = box.y + i / width * box.height / height;
      int across = Math.max(1, box.width / width);
      int down = Math.max(1, box.height / height);
      packed[i] = mean(left, top, across, down);
      shown[i] = labels.values()[(top + down / 2) * labels.width() + left + across / 2];
    }
    OverlayPicture.draw(packed, width, colours, shown);
    return new ColorProcessor(width, height, packed);
  }

  /** ImageJ's own averaging takes several times as long. */
  private int mean(int left, int top, int across, int down) {
    int red = 0;
    int green = 0;
    int blue = 0;
    for (int y = top; y < top + down; y++) {
      for (int x = left; x < left + across; x++) {
        int pixel = backdrop.get(x, y);
        red += (pixel >> 16) & 0xFF;
        green += (pixel >> 8) & 0xFF;
        blue += pixel & 0xFF;
      }
    }
    int count = across * down;
    return (red / count) << 16 | (green / count) << 8 | (blue / count);
  }

  private static int scaled(int length, double scale) {
    return (int) Math.max(1, Math.round(length * scale));
  }
}
