package org.fuzzyseg.imagej.window;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.gui.Toolbar;
import java.awt.Color;
import java.awt.FileDialog;
import java.awt.Point;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import org.fuzzyseg.batch.Failures;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.imagej.preview.RoiLabels;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.ClassOverlay;
import org.fuzzyseg.render.ClassRois;
import org.fuzzyseg.run.FuzzySegException;

/** What the user can do with strokes, and how many classes there are to mark. */
final class StrokeEditor {
  private final ImagePlus image;
  private final DrawnStrokes strokes;
  private final AreaLimit limit;
  private final ClassEdits edits;
  private final WindowValues values;
  private final Runnable changed;
  private final Consumer<String> objection;
  private int found;
  private int added;
  private boolean tookSelections;

  /** The action runs after each change to the strokes or the number of classes. */
  StrokeEditor(
      ImagePlus image,
      AreaLimit limit,
      WindowValues values,
      Runnable changed,
      Consumer<String> objection) {
    this.image = image;
    this.strokes = DrawnStrokes.of(image);
    this.limit = limit;
    this.edits = new ClassEdits(values);
    this.values = values;
    this.changed = changed;
    this.objection = objection;
  }

  /** Those of the result, and any that the user has added or marked. */
  int classes() {
    return Math.max(Math.max(2, found), Math.max(added, strokes.highestClass()));
  }

  /** Takes the number of classes in the latest result. */
  void found(int classes) {
    found = classes;
  }

  int count(int label) {
    return strokes.count(label);
  }

  /** Makes the selection a stroke of a class, or of the next new one. Tells whether it could. */
  boolean mark(int label) {
    Roi selection = image.getRoi();
    if (selection == null
        || selection instanceof TextRoi
        || selection.getState() == Roi.CONSTRUCTING) {
      return false;
    }
    if (label > classes() + 1) {
      objection.accept(
          "There are " + classes() + " classes. Press " + (classes() + 1) + " to begin a new one.");
      return true;
    }
    // The legend keeps its rows while they are marked one by one.
    added = classes();
    strokes.add(selection, label, image);
    consume(selection);
    edits.dropMerges();
    changed.run();
    return true;
  }

  void markOrExplain(int label) {
    if (!mark(label)) {
      IJ.setTool(Toolbar.FREELINE);
      objection.accept(
          "First draw a stroke on the image, within "
              + edits.name(label)
              + ". The freehand line tool is now chosen.");
    }
  }

  /** Tells whether there was anything to undo. */
  boolean undo() {
    if (!strokes.canUndo()) {
      return false;
    }
    edit(strokes::undo);
    return true;
  }

  void removeClass(int label) {
    edit(() -> strokes.remove(stroke -> stroke.getGroup() == label));
  }

  /** With strokes, the two classes become one in the strokes; without, in the result. */
  void merge(int first, int second) {
    if (strokes.rois().isEmpty() && added <= found) {
      edits.merge(first, second, classes());
      return;
    }
    int gone = Math.max(first, second);
    Options rest = edits.withoutClass(gone, classes());
    added = classes() - 1;
    found = Math.min(found, added);
    strokes.renumber(
        label -> label == gone ? Math.min(first, second) : label > gone ? label - 1 : label);
    values.replace(rest);
    changed.run();
  }

  /** The buttons below the legend. */
  JPanel buttons(Runnable advise, Supplier<List<Roi>> managed) {
    return Widgets.leftRow(
        Widgets.button(
            "Draw",
            "Choose the freehand line tool. Any other selection tool will do too.",
            () -> IJ.setTool(Toolbar.FREELINE)),
        Widgets.button("Undo", "Take back the last change to the strokes (Ctrl-Z).", this::undo),
        Widgets.button(
            "Where next?", "Ring the place where a further stroke would help most.", advise),
        Widgets.button("Add class", "Add a class to mark with strokes.", this::addClass),
        Widgets.menuButton("Strokes...", "Remove, save and load strokes.", () -> menu(managed)));
  }

  /** The strokes as elements of the overlay. */
  List<Roi> drawn(ClassColours colours) {
    Extent extent =
        new Extent(image.getWidth(), image.getHeight(), image.getNSlices(), image.getNFrames());
    List<Roi> elements = new ArrayList<>();
    for (Roi stroke : strokes.rois()) {
      for (Roi element :
          ClassOverlay.stroke(
              stroke,
              new Color(colours.rgb(stroke.getGroup())),
              WindowPlaces.magnification(image))) {
        ClassRois.place(
            element,
            extent,
            image.getNChannels(),
            stroke.getZPosition() - 1,
            stroke.getTPosition() - 1);
        elements.add(element);
      }
    }
    return elements;
  }

  /** The strokes on the plane in view. */
  List<Roi> inView() {
    return strokes.rois().stream()
        .filter(
            stroke ->
                stroke.getZPosition() == image.getZ() && stroke.getTPosition() == image.getT())
        .toList();
  }

  /** Whether selections were used up, which the macro recorder cannot know. */
  boolean hasTakenSelections() {
    return tookSelections;
  }

  private void consume(Roi selection) {
    limit.release(selection);
    image.deleteRoi();
    tookSelections = true;
  }

  private void addClass() {
    added = Math.min(classes() + 1, GeneralOptions.MOST_CLASSES);
    changed.run();
  }

  private List<JMenuItem> menu(Supplier<List<Roi>> managed) {
    boolean any = !strokes.rois().isEmpty();
    return List.of(
        Widgets.item(
            "Remove those that the selection touches",
            any && image.getRoi() != null,
            this::removeSelected),
        Widgets.item("Remove all", any, () -> edit(() -> strokes.remove(stroke -> true))),
        Widgets.item(
            "Save...", any, () -> edit(() -> file(FileDialog.SAVE).ifPresent(strokes::save))),
        Widgets.item(
            "Load...",
            true,
            () -> edit(() -> file(FileDialog.LOAD).map(RoiLabels::readZip).ifPresent(this::take))),
        Widgets.item(
            "Take the groups of the ROI Manager", true, () -> edit(() -> take(managed.get()))));
  }

  private void removeSelected() {
    Roi selection = image.getRoi();
    Set<Point> covered =
        new HashSet<>(
            List.of(
                (selection.isLine() ? Roi.convertLineToArea(selection) : selection)
                    .getContainedPoints()));
    Set<Roi> touched = Collections.newSetFromMap(new IdentityHashMap<>());
    inView().stream()
        .filter(stroke -> Stream.of(stroke.getContainedPoints()).anyMatch(covered::contains))
        .forEach(touched::add);
    consume(selection);
    edit(() -> strokes.remove(touched::contains));
  }

  private void take(List<Roi> rois) {
    List<Roi> placed = new ArrayList<>();
    for (Roi roi : RoiLabels.grouped(rois)) {
      int plane = RoiLabels.planeOf(roi, image);
      Roi copy = (Roi) roi.clone();
      copy.setPosition(0, plane % image.getNSlices() + 1, plane / image.getNSlices() + 1);
      placed.add(copy);
    }
    strokes.addAll(placed);
    edits.dropMerges();
  }

  private void edit(Runnable action) {
    try {
      action.run();
    } catch (FuzzySegException | InvalidPathException e) {
      objection.accept(Failures.describe(e));
      return;
    }
    added = strokes.rois().isEmpty() ? 0 : added;
    changed.run();
  }

  private Optional<Path> file(int mode) {
    FileDialog chooser =
        new FileDialog(
            image.getWindow(), mode == FileDialog.SAVE ? "Save the strokes" : "Load strokes", mode);
    chooser.setFile(mode == FileDialog.SAVE ? image.getShortTitle() + "-strokes.zip" : "*.zip");
    chooser.setVisible(true);
    chooser.dispose();
    return Stream.of(chooser.getFiles()).findAny().map(File::toPath);
  }
}
