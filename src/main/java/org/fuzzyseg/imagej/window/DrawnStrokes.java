package org.fuzzyseg.imagej.window;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.render.ClassRois;

/**
 * The examples that were drawn on one image: selections, each in the group of its class. The image
 * holds them as a property, so they outlast the window and never reach another image.
 */
public final class DrawnStrokes {
  /** The value of {@code examples} that stands for them. */
  public static final String WORD = "strokes";

  private static final String PROPERTY = DrawnStrokes.class.getName();

  private final Deque<List<Roi>> history = new ArrayDeque<>();
  private volatile List<Roi> strokes = List.of();
  private volatile Optional<Path> file = Optional.empty();

  private DrawnStrokes() {}

  public static synchronized DrawnStrokes of(ImagePlus image) {
    if (!(image.getProperty(PROPERTY) instanceof DrawnStrokes)) {
      image.setProperty(PROPERTY, new DrawnStrokes());
    }
    return (DrawnStrokes) image.getProperty(PROPERTY);
  }

  public List<Roi> rois() {
    return strokes;
  }

  /** The file that they were saved in, unless they have changed since. */
  public Optional<Path> file() {
    return file;
  }

  /** The strokes as a zip file of ROIs, which {@code examples} and the ROI Manager read. */
  public byte[] zipped() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List<Roi> numbered = new ArrayList<>();
    for (Roi stroke : strokes) {
      Roi copy = (Roi) stroke.clone();
      copy.setName("class-" + stroke.getGroup() + "-stroke-" + (numbered.size() + 1));
      numbered.add(copy);
    }
    try {
      ClassRois.writeZip(numbered, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  void save(Path zip) {
    AtomicFile.write(zip, out -> out.write(zipped()));
    file = Optional.of(zip);
  }

  /** The highest class that has a stroke, or 0. */
  int highestClass() {
    return strokes.stream().mapToInt(Roi::getGroup).max().orElse(0);
  }

  int count(int label) {
    return (int) strokes.stream().filter(stroke -> stroke.getGroup() == label).count();
  }

  /** Adds a selection of the plane in view. */
  void add(Roi selection, int label, ImagePlus image) {
    Roi stroke = (Roi) selection.clone();
    stroke.setGroup(label);
    stroke.setPosition(0, image.getZ(), image.getT());
    addAll(List.of(stroke));
  }

  /** Adds ROIs that have their groups and positions. */
  void addAll(List<Roi> rois) {
    change(Stream.concat(strokes.stream(), rois.stream().map(DrawnStrokes::asSaved)).toList());
  }

  void remove(Predicate<Roi> unwanted) {
    change(strokes.stream().filter(unwanted.negate()).toList());
  }

  /** Gives the strokes of each class to another. */
  void renumber(IntUnaryOperator label) {
    change(
        strokes.stream()
            .map(
                stroke -> {
                  Roi copy = (Roi) stroke.clone();
                  copy.setGroup(label.applyAsInt(stroke.getGroup()));
                  return copy;
                })
            .toList());
  }

  boolean canUndo() {
    return !history.isEmpty();
  }

  void undo() {
    if (canUndo()) {
      strokes = history.pop();
      file = Optional.empty();
    }
  }

  private void change(List<Roi> others) {
    history.push(strokes);
    strokes = others;
    file = Optional.empty();
  }

  /** A file rounds some coordinates, and a macro that reads it must mark the same pixels. */
  private static Roi asSaved(Roi roi) {
    return RoiDecoder.openFromByteArray(RoiEncoder.saveAsByteArray(roi));
  }
}
