package org.fuzzyseg.table;

import ij.gui.Roi;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.Wording;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassRois;
import org.fuzzyseg.render.ShellRois;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.shell.Conic;
import org.fuzzyseg.shell.Ellipse;
import org.fuzzyseg.shell.Shell;
import org.fuzzyseg.shell.ShellFinder;
import org.fuzzyseg.shell.ShellOptions;

/** The curves found in a mask, as a table in the mask's units and as ROIs. */
public record ShellResults(SourceImage mask, List<Shell> shells, List<String> notes) {
  /** How the names of the result files end. */
  public static final List<String> ENDINGS = List.of("shells.csv", "shells.zip");

  /** Every option of the shell commands. */
  public static final List<Option<?>> OPTIONS =
      Stream.of(OutputFolder.OPTIONS, ShellOptions.ALL, List.<Option<?>>of(GeneralOptions.THREADS))
          .flatMap(List::stream)
          .toList();

  private static final int DIGITS = 6;

  /** Fits the curves that the {@link ShellOptions} describe, on {@code threads} threads. */
  public static ShellResults find(SourceImage mask, Options options, Progress progress) {
    try (Job job = new Job(options.get(GeneralOptions.THREADS), progress)) {
      return new ShellResults(mask, new ShellFinder(options).find(mask, job), job.notes());
    }
  }

  /** A row for each curve. The coefficients are given only if some curve is not an ellipse. */
  public Table table() {
    List<Conic> curves =
        shells.stream()
            .map(shell -> shell.curve().scaled(mask.spacing().x(), mask.spacing().y()))
            .toList();
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    columns.put("shell", i -> Integer.toString(i + 1));
    columns.put("slice", i -> Integer.toString(shells.get(i).slice() + 1));
    columns.put("frame", i -> Integer.toString(shells.get(i).frame() + 1));
    BiConsumer<String, ToDoubleFunction<Ellipse>> ofEllipse =
        (name, value) ->
            columns.put(
                name,
                i -> curves.get(i).ellipse().map(e -> rounded(value.applyAsDouble(e))).orElse(""));
    ofEllipse.accept("x", Ellipse::x);
    ofEllipse.accept("y", Ellipse::y);
    ofEllipse.accept("semi_major", Ellipse::major);
    ofEllipse.accept("semi_minor", Ellipse::minor);
    // Anticlockwise on the screen, as ImageJ's own Angle.
    ofEllipse.accept("angle", e -> (180 - Math.toDegrees(e.angle())) % 180);
    ofEllipse.accept("area", Ellipse::area);
    columns.put("unit", i -> mask.spacing().unit());
    columns.put("points", i -> Integer.toString(shells.get(i).points()));
    columns.put("coverage", i -> rounded(shells.get(i).coverage()));
    columns.put("scatter_pixels", i -> rounded(shells.get(i).scatter()));
    if (curves.stream().anyMatch(curve -> curve.ellipse().isEmpty())) {
      List<ToDoubleFunction<Conic>> coefficients =
          List.of(Conic::xx, Conic::xy, Conic::yy, Conic::x, Conic::y, Conic::constant);
      char name = 'a';
      for (ToDoubleFunction<Conic> coefficient : coefficients) {
        columns.put(
            String.valueOf(name++), i -> Numbers.exact(coefficient.applyAsDouble(curves.get(i))));
      }
    }
    return Table.of(columns, shells.size());
  }

  public List<Roi> rois() {
    return ShellRois.of(shells, mask.extent(), mask.channels());
  }

  public String summary() {
    return "Found " + Wording.count(shells.size(), "shape") + ".";
  }

  /** The content of a file for each of the {@link #ENDINGS}. */
  public List<AtomicFile.Content> files() {
    return List.of(OutputFolder.csv(table()), out -> ClassRois.writeZip(rois(), out));
  }

  private static String rounded(double value) {
    return Numbers.exact(Numbers.round(value, DIGITS));
  }
}
