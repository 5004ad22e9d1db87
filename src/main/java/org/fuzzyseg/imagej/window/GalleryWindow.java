package org.fuzzyseg.imagej.window;

import ij.ImagePlus;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.fuzzyseg.batch.Failures;
import org.fuzzyseg.gallery.Gallery;
import org.fuzzyseg.gallery.GalleryTile;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;

/**
 * The gallery of the plane in view. It fills in as a thread of its own finishes the tiles, and a
 * click gives a tile's options to the main window.
 */
final class GalleryWindow implements Progress {
  private static final int MOST_COLUMNS = 4;

  /** A tile with its button's border and the gap; and what the window needs around the tiles. */
  private static final int CELL = GalleryTile.SIDE + 20;

  private static final int MARGIN = 40;

  private final WindowValues values;
  private final JDialog dialog;
  private final JPanel grid = new JPanel();
  private final JTextArea status = Widgets.paragraph("gallery status", "Working...");
  private final Map<GalleryTile, JButton> buttons = new HashMap<>();
  private volatile boolean isClosed;

  private GalleryWindow(Window owner, ImagePlus image, WindowValues values) {
    this.values = values;
    dialog = Widgets.dialog(owner, "Gallery: " + image.getTitle());
  }

  /**
   * The button that opens the window.
   *
   * @param source gives the pixels that some options stand for, on any thread
   */
  static JButton opener(
      ImagePlus image, WindowValues values, Function<Options, SourceImage> source) {
    JButton button =
        Widgets.button("Gallery...", "See what each choice finds, and pick by eye.", () -> {});
    button.addActionListener(
        event -> show(SwingUtilities.getWindowAncestor(button), image, values, source));
    return button;
  }

  private static void show(
      Window owner, ImagePlus image, WindowValues values, Function<Options, SourceImage> source) {
    GalleryWindow window = new GalleryWindow(owner, image, values);
    Options asked = ClassEdits.forgotten(values.options());
    int slice = image.getZ() - 1;
    int frame = image.getT() - 1;
    new Thread(() -> window.fill(source, asked, slice, frame), "fuzzyseg-gallery").start();
    window.open(GUI.getMaxWindowBounds(owner));
  }

  @Override
  public void report(String stage, double fraction) {}

  @Override
  public boolean isCancelled() {
    return isClosed;
  }

  private void fill(Function<Options, SourceImage> source, Options asked, int slice, int frame) {
    try (Job job = new Job(0, this)) {
      Gallery.of(
          source.apply(asked),
          asked,
          slice,
          frame,
          job,
          soFar -> EventQueue.invokeLater(() -> update(soFar)));
    } catch (RuntimeException | OutOfMemoryError e) {
      EventQueue.invokeLater(() -> status.setText(MacroOptions.respell(Failures.describe(e))));
    }
  }

  private void open(Rectangle screen) {
    int columns = Math.max(1, Math.min(MOST_COLUMNS, (screen.width - MARGIN) / CELL));
    grid.setLayout(new GridLayout(0, columns, 4, 4));
    JScrollPane tiles = Widgets.scrolling(grid, 0, 0);
    JPanel content = Widgets.padded(new JPanel(new BorderLayout(0, Widgets.scaled(6))));
    status.setRows(2);
    content.add(status, BorderLayout.NORTH);
    content.add(tiles);
    dialog.add(content);
    // The tiles hold for the main window's values as they are now.
    dialog.setModalityType(Dialog.ModalityType.DOCUMENT_MODAL);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            isClosed = true;
          }
        });
    dialog.setSize(
        new Dimension(columns * CELL + MARGIN, Math.min(screen.height - MARGIN, 4 * CELL)));
    GUI.centerOnImageJScreen(dialog);
    dialog.setVisible(true);
  }

  private void update(Gallery gallery) {
    buttons.forEach(
        (tile, button) -> {
          if (!gallery.tiles().contains(tile)) {
            grid.remove(button);
          }
        });
    for (int i = 0; i < gallery.tiles().size(); i++) {
      JButton button = buttons.computeIfAbsent(gallery.tiles().get(i), this::button);
      if (button.getParent() == null) {
        grid.add(button, i);
      }
    }
    status.setText(advice(gallery) + " " + gallery.footnote());
    grid.revalidate();
    grid.repaint();
  }

  private static String advice(Gallery gallery) {
    if (gallery.pending() > 0) {
      return "Click the picture that outlines what you want. Still trying "
          + gallery.pending()
          + " more...";
    }
    return gallery.tiles().isEmpty()
        ? "Nothing stands out. Check the channels and the selection, or draw strokes."
        : "Click the picture that outlines what you want; the best supported come first.";
  }

  private JButton button(GalleryTile tile) {
    String options = MacroOptions.respell(tile.recipe().flags());
    JButton button =
        Widgets.button(
            tile.title(),
            options,
            () -> {
              dialog.dispose();
              values.replace(tile.recipe().replacingFitOf(values.options()));
            });
    button.setName(options);
    button.setIcon(new ImageIcon(tile.image()));
    button.setMargin(new Insets(2, 2, 2, 2));
    button.setHorizontalTextPosition(SwingConstants.CENTER);
    button.setVerticalTextPosition(SwingConstants.BOTTOM);
    return button;
  }
}
