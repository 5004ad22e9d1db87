package org.fuzzyseg.imagej;

import ij.ImagePlus;
import ij.gui.GenericDialog;
import ij.gui.NonBlockingGenericDialog;
import java.awt.Button;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Label;
import java.awt.Panel;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import org.fuzzyseg.imagej.window.HelpWindow;
import org.fuzzyseg.imagej.window.WindowPlaces;

/** Places dialogs on the screen, and our own controls among those of ImageJ. */
final class Dialogs {

  private static final int HELP_BUTTON = 3;

  private Dialogs() {}

  /** A dialog that opens next to an image, leaves it usable, and closes with it. */
  static GenericDialog beside(ImagePlus image, String title) {
    GenericDialog dialog =
        new NonBlockingGenericDialog(title) {
          private static final long serialVersionUID = 1L;

          @Override
          protected void setup() {
            WindowPlaces.beside(this, image);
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

  /** ImageJ's own page of help belongs to the main window, and so opens behind the dialog. */
  static void showHelpInFront(GenericDialog dialog, String html) {
    Button help = dialog.getButtons()[HELP_BUTTON];
    help.removeActionListener(dialog);
    help.addActionListener(event -> HelpWindow.show(dialog, dialog.getTitle() + " Help", html));
  }

  /** Lets a component span all columns. */
  static void widen(GenericDialog dialog, Component component) {
    GridBagLayout layout = (GridBagLayout) dialog.getLayout();
    GridBagConstraints wide = layout.getConstraints(component);
    wide.gridwidth = GridBagConstraints.REMAINDER;
    layout.setConstraints(component, wide);
  }
}
