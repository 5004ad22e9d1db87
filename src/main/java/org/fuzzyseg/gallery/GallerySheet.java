package org.fuzzyseg.gallery;

import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;

/** Lays a gallery out as one picture, with the options under each tile. */
public final class GallerySheet {
  private static final int COLUMNS = 4;
  private static final int GAP = 12;
  private static final int LINE = 18;
  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 14);
  private static final Font FLAGS = new Font(Font.MONOSPACED, Font.PLAIN, 13);
  private static final Font NOTE = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final String HOW =
      "Run again with the options under the tile that outlines what you want. An inset shows where a close-up lies. ";

  private GallerySheet() {}

  public static ColorProcessor of(Gallery gallery) {
    List<GalleryTile> tiles = gallery.tiles();
    int rows = (tiles.size() + COLUMNS - 1) / COLUMNS;
    int columns = rows == 0 ? 2 : (tiles.size() + rows - 1) / rows;
    int width = GAP + columns * (GalleryTile.SIDE + GAP);
    int captionLines = tiles.stream().mapToInt(tile -> flags(tile).size()).max().orElse(0) + 1;
    int rowHeight = GalleryTile.SIDE + captionLines * LINE + GAP;
    List<String> notes =
        wrapped(
            (rows == 0 ? "No look found anything. " : HOW) + gallery.footnote(),
            " ",
            NOTE,
            width - 2 * GAP);

    ColorProcessor sheet =
        new ColorProcessor(width, 2 * GAP + rows * rowHeight + notes.size() * LINE);
    sheet.setColor(Color.WHITE);
    sheet.fill();
    sheet.setColor(Color.BLACK);
    sheet.setAntialiasedText(true);
    for (int i = 0; i < tiles.size(); i++) {
      int x = GAP + i % columns * (GalleryTile.SIDE + GAP);
      int y = GAP + i / columns * rowHeight;
      sheet.insert(tiles.get(i).picture(), x, y);
      write(sheet, List.of(tiles.get(i).title()), TITLE, x, y + GalleryTile.SIDE + 2);
      write(sheet, flags(tiles.get(i)), FLAGS, x, y + GalleryTile.SIDE + 2 + LINE);
    }
    sheet.setColor(Color.DARK_GRAY);
    write(sheet, notes, NOTE, GAP, GAP + rows * rowHeight);
    return sheet;
  }

  private static List<String> flags(GalleryTile tile) {
    return wrapped(tile.recipe().flags(), " (?=--)", FLAGS, GalleryTile.SIDE);
  }

  private static void write(ColorProcessor sheet, List<String> lines, Font font, int x, int top) {
    sheet.setFont(font);
    for (int i = 0; i < lines.size(); i++) {
      sheet.drawString(lines.get(i), x, top + (i + 1) * LINE);
    }
  }

  /** Breaks a text at the spaces that a pattern matches. */
  private static List<String> wrapped(String text, String breaks, Font font, int width) {
    ColorProcessor ruler = new ColorProcessor(1, 1);
    ruler.setFont(font);
    List<String> lines = new ArrayList<>();
    for (String word : text.split(breaks, -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && ruler.getStringWidth(lines.get(last) + " " + word) <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }
}
