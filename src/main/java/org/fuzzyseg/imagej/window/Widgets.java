package org.fuzzyseg.imagej.window;

import ij.Prefs;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import javax.swing.WindowConstants;

/** Swing's components, made in one manner. Each is named, for tests and screen readers. */
final class Widgets {
  static final Color ERROR = new Color(0xB00020);
  static final Color WARNING = new Color(0x9A5B00);

  private static final int FONT_SIZE = 12;

  private Widgets() {}

  /** A length at ImageJ's GUI scale. */
  static int scaled(int pixels) {
    return (int) Math.round(pixels * Prefs.getGuiScale());
  }

  static <C extends JComponent> C named(C component, String name, String help) {
    component.setName(name);
    component.getAccessibleContext().setAccessibleName(name);
    component.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, scaled(FONT_SIZE)));
    if (!help.isEmpty()) {
      component.setToolTipText("<html><p width=" + scaled(320) + ">" + HelpWindow.escaped(help));
    }
    return component;
  }

  static JLabel label(String text) {
    return named(new JLabel(text), text + " label", "");
  }

  static JLabel heading(String text) {
    JLabel label = label(text);
    label.setFont(label.getFont().deriveFont(Font.BOLD));
    return label;
  }

  static JButton button(String text, String help, Runnable action) {
    JButton button = named(new JButton(text), text, help);
    button.setMargin(new Insets(2, scaled(7), 2, scaled(7)));
    button.addActionListener(event -> action.run());
    return button;
  }

  /** A button that drops down a menu, whose items are made when it is pressed. */
  static JButton menuButton(String text, String help, Supplier<List<JMenuItem>> items) {
    JButton button = button(text, help, () -> {});
    button.addActionListener(
        event -> {
          JPopupMenu menu = new JPopupMenu();
          items.get().forEach(menu::add);
          menu.show(button, 0, button.getHeight());
        });
    return button;
  }

  /** The text may be the user's, and so is never read as HTML. */
  static JMenuItem item(String text, boolean enabled, Runnable action) {
    JMenuItem item = named(new JMenuItem(), text, "");
    item.putClientProperty("html.disable", true);
    item.setText(text);
    item.setEnabled(enabled);
    item.addActionListener(event -> action.run());
    return item;
  }

  /** Plain text that wraps, and looks like a label. */
  static JTextArea paragraph(String name, String text) {
    JTextArea area = named(new JTextArea(text), name, "");
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setEditable(false);
    area.setFocusable(false);
    area.setOpaque(false);
    area.setForeground(UIManager.getColor("Label.foreground"));
    return area;
  }

  /** A field that reports what is typed, and in which Enter does not press OK. */
  static JTextField field(String name, String help, int columns, Consumer<String> typed) {
    JTextField field = named(new JTextField(columns), name, help);
    field.addActionListener(event -> field.transferFocus());
    field
        .getDocument()
        .addUndoableEditListener(
            event ->
                EventQueue.invokeLater(
                    () -> {
                      if (field.isFocusOwner()) {
                        typed.accept(field.getText().strip());
                      }
                    }));
    return field;
  }

  /** Sets a field's text, unless the user is typing in it. */
  static void show(JTextField field, String text) {
    if (!field.isFocusOwner() && !field.getText().equals(text)) {
      field.setText(text);
    }
  }

  /** Components side by side, of which the first takes any spare width. */
  static JPanel row(Component... components) {
    JPanel row = new JPanel(new GridBagLayout());
    GridBagConstraints cell = new GridBagConstraints();
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.weightx = 1;
    for (Component component : components) {
      row.add(component, cell);
      cell.weightx = 0;
      cell.insets = new Insets(0, scaled(5), 0, 0);
    }
    return row;
  }

  /** Components side by side, at the left. */
  static JPanel leftRow(Component... components) {
    JPanel left = new JPanel(new BorderLayout());
    left.add(row(components), BorderLayout.WEST);
    return left;
  }

  /** Greys out a component with all that it holds, or undoes that. */
  static void enable(Component component, boolean enabled) {
    component.setEnabled(enabled);
    if (component instanceof JPanel panel) {
      Stream.of(panel.getComponents()).forEach(part -> enable(part, enabled));
    }
  }

  /** A pane of fixed size, whose content stays at the top and scrolls if it is higher. */
  static JScrollPane scrolling(Component content, int width, int height) {
    JPanel top = new JPanel(new BorderLayout());
    top.add(content, BorderLayout.NORTH);
    JScrollPane pane = new JScrollPane(top);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.getVerticalScrollBar().setUnitIncrement(scaled(16));
    pane.setPreferredSize(new Dimension(scaled(width), scaled(height)));
    return pane;
  }

  /** A dialog that Escape closes, and that is disposed of when closed. */
  static JDialog dialog(Window owner, String title) {
    JDialog dialog = new JDialog(owner, title);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    dialog.addWindowListener(
        new WindowAdapter() {
          /** A window manager may put it just above its owner, and so under other windows. */
          @Override
          public void windowOpened(WindowEvent event) {
            dialog.toFront();
          }
        });
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> dialog.dispatchEvent(new WindowEvent(dialog, WindowEvent.WINDOW_CLOSING)),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    return dialog;
  }

  static <C extends JComponent> C padded(C component) {
    int gap = scaled(8);
    component.setBorder(BorderFactory.createEmptyBorder(gap, gap, gap, gap));
    return component;
  }
}
