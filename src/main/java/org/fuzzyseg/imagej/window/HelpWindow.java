package org.fuzzyseg.imagej.window;

import java.awt.Dimension;
import java.awt.Window;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;

/** A page of text that belongs to a dialog, and so stays in front of it and closes with it. */
public final class HelpWindow {
  private HelpWindow() {}

  /** Shows a page of HTML, in the place of an earlier one of the same title. */
  public static void show(Window owner, String title, String html) {
    Stream.of(owner.getOwnedWindows())
        .filter(open -> title.equals(open.getName()))
        .forEach(Window::dispose);
    JEditorPane page =
        Widgets.padded(Widgets.named(new JEditorPane("text/html", html), "page", ""));
    page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
    page.setEditable(false);
    page.setCaretPosition(0);
    int width = Widgets.scaled(700);
    page.setSize(width, Short.MAX_VALUE);
    JScrollPane pane = new JScrollPane(page);
    pane.setPreferredSize(
        new Dimension(
            width,
            Math.min(page.getPreferredSize().height + Widgets.scaled(24), Widgets.scaled(560))));
    JDialog dialog = Widgets.dialog(owner, title);
    dialog.setName(title);
    dialog.add(pane);
    dialog.pack();
    dialog.setLocationRelativeTo(owner);
    dialog.setVisible(true);
  }

  /** Text as it is written in HTML. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
