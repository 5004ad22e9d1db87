package org.fuzzyseg.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.measure.Agreement;
import org.fuzzyseg.measure.ObjectAgreement;
import org.fuzzyseg.measure.Overlaps;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.UsageException;
import org.fuzzyseg.spatial.Span;

/** {@code fuzzyseg score}: compares a label image with a truth. */
final class ScoreCommand implements Command {
  private enum Zero {
    AUTO,
    SKIP,
    CLASS
  }

  /** Takes the two labels of each pixel. */
  @FunctionalInterface
  private interface PixelPairs {
    void add(int label, int trueLabel);
  }

  private static final Option<Zero> ZERO =
      new Option<>(
          "zero",
          "Label 0",
          Domain.choice(Zero.class),
          "auto",
          "Whether pixels with 0 in LABELS are skipped or form a class; auto skips them in a NAME-labels file, where 0 means masked.");
  private static final Option<Boolean> BINARY =
      new Option<>(
          "binary",
          "Binary truth",
          Domain.flag(),
          "false",
          "Take every value of TRUTH but 0 as one class, as when each object has its own number.");

  private static final Option<Boolean> OBJECTS =
      new Option<>(
          "objects",
          "Compare objects",
          Domain.flag(),
          "false",
          "Take the values of both images as numbers of objects, and match those; a NAME-objects file is scored so without it.");

  @Override
  public String name() {
    return "score";
  }

  @Override
  public String summary() {
    return "Compare classes or objects with the ground truth.";
  }

  @Override
  public List<String> operands() {
    return List.of("LABELS", "TRUTH");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ZERO, BINARY, OBJECTS);
  }

  @Override
  public List<String> footer() {
    return List.of(
        "Classes are paired one to one so that most pixels agree; their numbers need not match.",
        "Objects match if their intersection over union is above 0.5.");
  }

  @Override
  public int run(List<String> operands, Options options, Terminal terminal) {
    Path foundFile = Path.of(operands.get(0));
    Path trueFile = Path.of(operands.get(1));
    if (comparesObjects(foundFile, options)) {
      Overlaps overlaps = Overlaps.ofObjects();
      LabelReader found = new LabelReader(foundFile);
      compare(found, found.truth(trueFile, terminal::note), overlaps::add, terminal);
      print(new ObjectAgreement(overlaps), terminal);
    } else {
      scoreClasses(foundFile, trueFile, options, terminal);
    }
    return DONE;
  }

  private static boolean comparesObjects(Path foundFile, Options options) {
    boolean aboutClasses = options.has(ZERO) || options.get(BINARY);
    if (options.get(OBJECTS) && aboutClasses) {
      throw new UsageException(
          "The options zero and binary are for classes. Leave them out, or leave out objects.");
    }
    return options.has(OBJECTS)
        ? options.get(OBJECTS)
        : !aboutClasses && ImageFiles.stem(foundFile).endsWith("-objects");
  }

  private static void scoreClasses(
      Path foundFile, Path trueFile, Options options, Terminal terminal) {
    boolean skipsZero =
        options.get(ZERO) == Zero.SKIP
            || (options.get(ZERO) == Zero.AUTO && ImageFiles.stem(foundFile).endsWith("-labels"));
    boolean binary = options.get(BINARY);
    LabelReader found = new LabelReader(foundFile);
    LabelReader truth = found.truth(trueFile, terminal::note);
    Overlaps overlaps = new Overlaps();
    compare(
        found,
        truth,
        (label, trueLabel) -> {
          if (!skipsZero || label != 0) {
            overlaps.add(label, binary && trueLabel != 0 ? 1 : trueLabel);
          }
        },
        terminal);
    long skipped = found.extent().pixels() - overlaps.total();
    if (overlaps.total() == 0) {
      throw new FuzzySegException(
          foundFile
              + ": Every pixel is 0, so there is nothing to score. Add --zero class to count them.");
    }
    if (skipped > 0) {
      terminal.note("Skipped " + skipped + " pixels with label 0. Add --zero class to count them.");
    }
    Agreement agreement = Agreement.of(overlaps);
    List<Agreement.ClassScore> classes = agreement.classes();
    if (!binary
        && classes.stream().filter(score -> score.found().isEmpty()).count() > classes.size() / 2) {
      terminal.note(
          "The truth has " + classes.size() + " values. If it numbers objects, add --binary.");
    }
    print(agreement, classes, terminal);
  }

  private static void compare(
      LabelReader found, LabelReader truth, PixelPairs pixels, Terminal terminal) {
    Extent own = found.extent();
    Extent other = truth.extent();
    // A plain stack cannot say whether it holds slices or frames.
    if (own.width() != other.width()
        || own.height() != other.height()
        || own.planes() != other.planes()) {
      throw new FuzzySegException(
          "The labels are " + own + " but the truth is " + other + ". Use images of one size.");
    }
    List<Span> spans = Span.covering(own);
    try (Job job = new Job(1, terminal)) {
      for (int s = 0; s < spans.size(); s++) {
        job.report("Comparing", (double) s / spans.size());
        int[] labels = found.read(spans.get(s));
        int[] trueLabels = truth.read(spans.get(s));
        for (int i = 0; i < labels.length; i++) {
          pixels.add(labels[i], trueLabels[i]);
        }
      }
    }
  }

  private static void print(ObjectAgreement agreement, Terminal terminal) {
    if (agreement.foundObjects() > 2 && agreement.trueObjects() == 1) {
      terminal.note(
          "The truth has one value besides 0. To match objects, each needs a number of its own.");
    }
    BiConsumer<String, Object> line =
        (name, value) -> terminal.print(String.format(Locale.ROOT, "%-14s %s", name, value));
    line.accept("f1", String.format(Locale.ROOT, "%.6f", agreement.f1()));
    line.accept("mean-f1", String.format(Locale.ROOT, "%.6f", agreement.meanF1()));
    line.accept("found", agreement.foundObjects());
    line.accept("true", agreement.trueObjects());
    line.accept("matched", agreement.matches());
    line.accept("splits", agreement.splits());
    line.accept("merges", agreement.merges());
  }

  private static void print(
      Agreement agreement, List<Agreement.ClassScore> classes, Terminal terminal) {
    BiConsumer<String, Double> line =
        (name, value) -> terminal.print(String.format(Locale.ROOT, "%-14s %.6f", name, value));
    line.accept("accuracy", agreement.accuracy());
    line.accept("mean-dice", agreement.meanDice());
    line.accept(
        "mean-iou",
        classes.stream().mapToDouble(Agreement.ClassScore::iou).average().orElseThrow());
    line.accept("adjusted-rand", agreement.adjustedRand());
    line.accept("nmi", agreement.nmi());
    terminal.print("");
    terminal.print(
        String.format(
            Locale.ROOT, "%8s %8s %12s %9s %9s", "truth", "label", "pixels", "dice", "iou"));
    for (Agreement.ClassScore score : classes) {
      String label =
          score.found().isPresent() ? Integer.toString(score.found().getAsInt()) : "none";
      terminal.print(
          String.format(
              Locale.ROOT,
              "%8d %8s %12d %9.6f %9.6f",
              score.truth(),
              label,
              score.size(),
              score.dice(),
              score.iou()));
    }
  }
}
