package org.fuzzyseg.imagej;

import ij.ImagePlus;
import ij.gui.GUI;
import ij.gui.GenericDialog;
import ij.gui.NonBlockingGenericDialog;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Label;
import java.awt.Panel;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;

/** Places dialogs on the screen, and our own controls among those of ImageJ. */
final class Dialogs {
  private static final int GAP = 8;

  private Dialogs() {}

  /** A dialog that opens next to an image, leaves it usable, and closes with it. */
  static GenericDialog beside(ImagePlus image, String title) {
    GenericDialog dialog =
        new NonBlockingGenericDialog(title) {
          private static final long serialVersionUID = 1L;

          @Override
          protected void setup() {
            placeBeside(this, image);
          }
        };
    Window window = image.getWindow();
    if (window != null) {
      WindowAdapter closer =
          new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
              window.removeWindowListener(this);
              if (dialog.isVisible()) {
                dialog.windowClosing(event);
              }
            }
          };
      window.addWindowListener(closer);
      dialog.addWindowListener(closer);
    }
    return dialog;
  }

  /** Moves a packed window next to an image, as far as the screen allows, to leave it in view. */
  static void placeBeside(Window window, ImagePlus image) {
    if (image.getWindow() == null) {
      GUI.centerOnImageJScreen(window);
      return;
    }
    Rectangle taken = image.getWindow().getBounds();
    Rectangle screen = GUI.getMaxWindowBounds(image.getWindow());
    int right = taken.x + taken.width + GAP;
    int left = taken.x - window.getWidth() - GAP;
    int furthest = screen.x + screen.width - window.getWidth();
    int x = right > furthest && left >= screen.x ? left : Math.min(right, furthest);
    int y = Math.min(taken.y, screen.y + screen.height - window.getHeight());
    window.setLocation(x, Math.max(screen.y, y));
  }

  /**
   * Lines a panel up with ImageJ's own fields: the label on the left, the controls on the right.
   */
  static void addRow(GenericDialog dialog, String label, Panel controls) {
    dialog.addPanel(controls, GridBagConstraints.WEST, new Insets(2, 0, 4, 0));
    GridBagLayout layout = (GridBagLayout) dialog.getLayout();
    GridBagConstraints place = layout.getConstraints(controls);
    place.gridwidth = 1;
    place.anchor = GridBagConstraints.NORTHEAST;
    dialog.add(new Label(label + " "), place);
    place.gridx = 1;
    place.gridwidth = GridBagConstraints.REMAINDER;
    place.anchor = GridBagConstraints.WEST;
    layout.setConstraints(controls, place);
  }

  /** Lets a component span all columns. */
  static void widen(GenericDialog dialog, Component component) {
    GridBagLayout layout = (GridBagLayout) dialog.getLayout();
    GridBagConstraints wide = layout.getConstraints(component);
    wide.gridwidth = GridBagConstraints.REMAINDER;
    layout.setConstraints(component, wide);
  }
}
