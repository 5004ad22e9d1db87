package org.fuzzyseg.imagej.window;

import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.Window;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.fuzzyseg.batch.Failures;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;

/**
 * A dialog one step in from the window. It edits a copy of the values, which count only after OK.
 */
final class FurtherDialog {
  private FurtherDialog() {}

  /**
   * Shows the content, and tells whether it was accepted. OK is possible only while the check has
   * no objection.
   */
  static boolean show(
      Window owner, String title, JComponent content, WindowValues copy, Consumer<Options> check) {
    AtomicBoolean accepted = new AtomicBoolean();
    JDialog dialog = Widgets.dialog(owner, title);
    dialog.setModalityType(Dialog.ModalityType.APPLICATION_MODAL);
    JTextArea objection = Widgets.paragraph("objection", "");
    objection.setRows(2);
    objection.setForeground(Widgets.ERROR);
    JButton ok =
        Widgets.button(
            "OK",
            "",
            () -> {
              dialog.dispose();
              accepted.set(true);
            });
    copy.follow(
        () -> {
          Optional<String> reason = objection(check, copy.options());
          objection.setText(reason.orElse(""));
          ok.setEnabled(reason.isEmpty());
        });
    JPanel all = Widgets.padded(new JPanel(new BorderLayout(0, Widgets.scaled(6))));
    all.add(content);
    all.add(
        Widgets.row(objection, Widgets.button("Cancel", "", dialog::dispose), ok),
        BorderLayout.SOUTH);
    dialog.add(all);
    dialog.getRootPane().setDefaultButton(ok);
    dialog.pack();
    dialog.setLocationRelativeTo(owner);
    dialog.setVisible(true);
    return accepted.get();
  }

  /** What a check has against the options, as ImageJ's users would spell it. */
  static Optional<String> objection(Consumer<Options> check, Options options) {
    try {
      check.accept(options);
      return Optional.empty();
    } catch (FuzzySegException | InvalidPathException e) {
      return Optional.of(MacroOptions.respell(Failures.describe(e)));
    }
  }
}
