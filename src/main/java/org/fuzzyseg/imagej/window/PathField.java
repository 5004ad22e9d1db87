package org.fuzzyseg.imagej.window;

import ij.io.OpenDialog;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DropTarget;
import java.awt.dnd.DropTargetAdapter;
import java.awt.dnd.DropTargetDropEvent;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.fuzzyseg.option.Option;

/** A field for a file or folder, which can be typed, browsed for, or dropped on it. */
final class PathField {
  private static final Set<String> FOLDERS = Set.of("input", "out");

  private final Option<?> option;
  private final WindowValues values;
  private final JTextField field;

  PathField(Option<?> option, WindowValues values) {
    this.option = option;
    this.values = values;
    field = new OptionControls(values).field(option, 12);
  }

  JPanel component() {
    field.setDropTarget(new DropTarget(field, new Drop()));
    return Widgets.row(
        field,
        Widgets.named(Widgets.button("Browse...", "", this::browse), "browse " + option.key(), ""));
  }

  private void browse() {
    JFileChooser chooser =
        new JFileChooser(
            field.getText().isBlank() ? OpenDialog.getDefaultDirectory() : field.getText());
    chooser.setDialogTitle(option.label());
    chooser.setFileSelectionMode(
        FOLDERS.contains(option.key())
            ? JFileChooser.DIRECTORIES_ONLY
            : JFileChooser.FILES_AND_DIRECTORIES);
    if (chooser.showDialog(field, "Choose") == JFileChooser.APPROVE_OPTION) {
      take(chooser.getSelectedFile());
    }
  }

  private void take(File file) {
    field.setText(file.getPath());
    values.set(option, file.getPath());
  }

  private final class Drop extends DropTargetAdapter {
    @Override
    public void drop(DropTargetDropEvent event) {
      event.acceptDrop(DnDConstants.ACTION_COPY);
      try {
        List<?> files =
            (List<?>) event.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
        files.stream().findFirst().map(File.class::cast).ifPresent(PathField.this::take);
        event.dropComplete(true);
      } catch (UnsupportedFlavorException | IOException notAFile) {
        event.dropComplete(false);
      }
    }
  }
}
