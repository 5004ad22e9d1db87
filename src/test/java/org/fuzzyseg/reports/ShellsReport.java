package org.fuzzyseg.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.shell.Drawings;
import org.fuzzyseg.shell.Shell;
import org.fuzzyseg.shell.ShellFinder;
import org.fuzzyseg.shell.ShellMethod;
import org.fuzzyseg.shell.ShellOptions;
import org.fuzzyseg.testing.SharedData;

/** How well each shell method recovers three overlapping ellipses, told nothing about them. */
public final class ShellsReport {
  private static final int DRAWS = 20;
  private static final double[][] NOISE_AND_CLUTTER = {
    {0.5, 0}, {1, 0}, {1, 0.01}, {1.5, 0.01}, {2, 0}
  };

  private ShellsReport() {}

  public static void main(String[] args) throws IOException {
    System.out.println(
        "| Noise (sd, pixels) | Stray pixels | Method | Count right | Within a pixel | Median error (pixels) |");
    System.out.println("|---|---|---|---|---|---|");
    for (double[] level : NOISE_AND_CLUTTER) {
      for (ShellMethod method : ShellMethod.values()) {
        if (args.length == 0 || List.of(args).contains(method.id())) {
          report(method, level[0], level[1]);
        }
      }
    }
    System.out.println();
    System.out.println(
        "| Outlines | Nuclei | Touching another | Found | Of those touching | False |");
    System.out.println("|---|---|---|---|---|---|");
    reportNuclei("nuclei-dsb2018/truth", "dsb");
    reportNuclei("nuclei-coelho/truth", "u2os");
    reportNuclei("nuclei-coelho/truth", "nih3t3");
  }

  /** Fits the union of the nuclei that a data set outlines; a match needs an overlap above half. */
  private static void reportNuclei(String folder, String prefix) throws IOException {
    List<NucleusMatches> images = new ArrayList<>();
    try (Stream<Path> files = Files.list(SharedData.path(folder))) {
      for (Path file : files.filter(f -> f.getFileName().toString().startsWith(prefix)).toList()) {
        images.add(NucleusMatches.in(file));
      }
    }
    System.out.println(
        "| "
            + prefix
            + " | "
            + images.stream().reduce(NucleusMatches::plus).orElseThrow().cells()
            + " |");
  }

  private static void report(ShellMethod method, double noise, double clutter) {
    ShellFinder finder = new ShellFinder(Options.NONE.with(ShellOptions.METHOD, method));
    double[] errors = new double[DRAWS];
    int counted = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      byte[] mask = Drawings.edges(Drawings.OVERLAPPING, Drawings.SIDE, noise, clutter, draw);
      List<Shell> shells = finder.find(Drawings.image(mask), Job.serial());
      counted += shells.size() == Drawings.OVERLAPPING.size() ? 1 : 0;
      errors[draw] = Drawings.worstError(Drawings.OVERLAPPING, shells);
    }
    Arrays.sort(errors);
    System.out.printf(
        Locale.ROOT,
        "| %.1f | %.0f%% | `%s` | %d of %d | %d of %d | %.2f |%n",
        noise,
        100 * clutter,
        method.id(),
        counted,
        DRAWS,
        Arrays.stream(errors).filter(error -> error < 1).count(),
        DRAWS,
        errors[DRAWS / 2]);
  }
}
