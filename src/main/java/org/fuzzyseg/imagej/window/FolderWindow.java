package org.fuzzyseg.imagej.window;

import ij.IJ;
import ij.gui.GUI;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.output.ReportOutput;

/** The window of Fuzzy Segment Folder, with the controls that the window for one image has. */
public final class FolderWindow {
  public static final Option<String> INPUT =
      new Option<>("input", "Input folder", Domain.path(), "", "The folder that holds the images.");

  private static final Map<BatchOptions.Mode, String> MODES =
      Map.of(
          BatchOptions.Mode.EACH, "Fit each image on its own",
          BatchOptions.Mode.POOLED, "Fit one model to all images",
          BatchOptions.Mode.MODEL, "Apply a saved model");

  private static final List<Option<?>> FILES =
      List.of(
          INPUT,
          BatchOptions.NAMES,
          BatchOptions.SUBFOLDERS,
          BatchOptions.MODE,
          BatchOptions.MODEL,
          BatchOptions.OUT,
          BatchOptions.RESUME,
          BatchOptions.OVERWRITE);

  private final OptionHost host;
  private final Options ofLastImage;
  private final WindowValues values;
  private final OptionControls controls;
  private final JDialog dialog;
  private final JTextArea objection = Widgets.paragraph("objection", "");
  private Optional<Options> answer = Optional.empty();

  private FolderWindow(String title, OptionHost host, Options initial, Options ofLastImage) {
    this.host = host;
    this.ofLastImage = ofLastImage;
    values = new WindowValues(host.defaults().with(initial), host::declared);
    controls = new OptionControls(values);
    dialog = Widgets.dialog(IJ.getInstance(), title);
  }

  /**
   * Shows the window and waits. Gives nothing if it is cancelled.
   *
   * @param ofLastImage what the user last accepted in Fuzzy Segment
   */
  public static Optional<Options> ask(
      String title, OptionHost host, Options initial, Options ofLastImage) {
    return CompletableFuture.supplyAsync(
            () -> new FolderWindow(title, host, initial, ofLastImage).show(),
            EventQueue::invokeLater)
        .join();
  }

  private Optional<Options> show() {
    JButton ok = Widgets.button("OK", "", this::accept);
    values.follow(
        () -> {
          Optional<String> reason = FurtherDialog.objection(host::check, options());
          objection.setText(reason.orElse(""));
          ok.setEnabled(reason.isEmpty());
        });
    objection.setForeground(Widgets.ERROR);
    dialog.add(Widgets.padded(layOut(ok)));
    dialog.getRootPane().setDefaultButton(ok);
    dialog.setModalityType(Dialog.ModalityType.APPLICATION_MODAL);
    dialog.pack();
    GUI.centerOnImageJScreen(dialog);
    dialog.setVisible(true);
    return answer;
  }

  private JPanel layOut(JButton ok) {
    Set<String> shown = new HashSet<>(ChoicePanel.KEYS);
    FILES.forEach(option -> shown.add(option.key()));
    // Each value is checked alone, as the folders may have yet to be chosen.
    FurtherButtons further =
        new FurtherButtons(
            dialog,
            values,
            set -> host.declared(set.get(GeneralOptions.METHOD)).forEach(set::get),
            shown);
    FieldGrid grid = new FieldGrid();
    grid.heading("Images");
    grid.add(INPUT.label(), controls.of(INPUT));
    grid.add(
        BatchOptions.NAMES.label(),
        Widgets.row(
            controls.of(BatchOptions.NAMES),
            controls.flag(BatchOptions.SUBFOLDERS, "Include subfolders")));
    addWhatToFind(grid, further.method());
    grid.heading("Results");
    grid.add("", CountPanel.row(values, further));
    grid.add(
        "",
        new ResultChooser(values).tick(ReportOutput.OUTPUT, "Open a page for checking all images"));
    grid.add(BatchOptions.OUT.label(), controls.of(BatchOptions.OUT));
    grid.add(
        "",
        Widgets.leftRow(
            controls.flag(BatchOptions.RESUME, "Skip finished images"),
            controls.flag(BatchOptions.OVERWRITE, "Replace old results")));
    grid.add(Widgets.scrolling(objection, SegmentWindow.WIDTH, 34));
    grid.add(
        Widgets.row(
            Widgets.leftRow(
                further.results(),
                Widgets.button(
                    "Reset",
                    "Go back to the defaults. The folders stay.",
                    () -> takeOver(Options.NONE))),
            Widgets.button(
                "Help",
                "",
                () ->
                    HelpWindow.show(dialog, dialog.getTitle() + " Help", WindowPages.FOLDER_HELP)),
            Widgets.button("Cancel", "", dialog::dispose),
            ok));
    return grid.panel();
  }

  private void addWhatToFind(FieldGrid grid, JButton method) {
    grid.heading("What to find");
    grid.add(
        "Mode",
        controls.menu(
            BatchOptions.MODE,
            BatchOptions.MODE.domain().words(),
            word -> MODES.get(BatchOptions.MODE.parse(word))));
    JComponent model = controls.of(BatchOptions.MODEL);
    grid.add(BatchOptions.MODEL.label(), model);
    JButton copy =
        Widgets.button(
            "As for the last image",
            "Take the settings that you last accepted in Fuzzy Segment.",
            this::copyLastImage);
    ChoicePanel choices = new ChoicePanel(values);
    int first = grid.panel().getComponentCount();
    choices.addFind(grid);
    choices.addAmounts(grid);
    grid.add("", Widgets.leftRow(copy, method));
    List<Component> ofFit = Stream.of(grid.panel().getComponents()).skip(first).toList();
    values.follow(
        () -> {
          Widgets.enable(model, isApplying());
          ofFit.forEach(control -> Widgets.enable(control, !isApplying()));
          choices.refresh(isApplying());
        });
  }

  private void copyLastImage() {
    if (ofLastImage.has(BatchOptions.EXAMPLES)) {
      objection.setText(
          "Strokes belong to their image. Save its model there, under Results, and apply that here.");
    } else {
      takeOver(ofLastImage);
    }
  }

  /** Replaces all values but those about files. The outputs of an image add to a folder's. */
  private void takeOver(Options others) {
    Map<String, String> taken = new TreeMap<>(others.given());
    taken.remove(BatchOptions.MASK.key());
    FILES.forEach(
        option -> taken.compute(option.key(), (key, theirs) -> values.options().given().get(key)));
    String outputs = BatchOptions.OUTPUTS.key();
    taken.merge(
        outputs,
        host.defaults().given().get(outputs),
        (theirs, own) ->
            Stream.of((own + "," + theirs).split(",", -1))
                .distinct()
                .collect(Collectors.joining(",")));
    values.replace(Options.of(taken));
  }

  private boolean isApplying() {
    return values.options().get(BatchOptions.MODE) == BatchOptions.Mode.MODEL;
  }

  /** The options that OK would run: none whose control is greyed out. */
  private Options options() {
    Options set = values.options();
    if (!isApplying()) {
      return ChoicePanel.inForce(set.without(BatchOptions.MODEL), false);
    }
    Map<String, String> rest =
        new TreeMap<>(set.without(BatchOptions.EXAMPLES).without(BatchOptions.PAIRS).given());
    Declarations.of(set.get(GeneralOptions.METHOD)).stream()
        .map(Option::key)
        .filter(key -> !key.equals(GeneralOptions.THREADS.key()))
        .forEach(rest::remove);
    return Options.of(rest);
  }

  private void accept() {
    answer = Optional.of(options());
    dialog.dispose();
  }
}
