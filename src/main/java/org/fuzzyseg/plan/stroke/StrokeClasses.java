package org.fuzzyseg.plan.stroke;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.method.stroke.Stroke;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;

/** Strokes with the number of classes that they stand for, some of which may have none yet. */
record StrokeClasses(List<Stroke> strokes, int classes) {
  /** More classes without a stroke are a sign of grey values in place of class numbers. */
  private static final int MOST_SKIPPED = 8;

  /** Checks the strokes against the number of classes asked for, and tells what is missing. */
  static StrokeClasses of(List<Stroke> found, int asked, Job job) {
    if (found.isEmpty()) {
      throw new FuzzySegException(
          "No example lies on a pixel that is segmented. Mark class 1, 2, 3... with these values, inside the mask.");
    }
    boolean isBinary = found.stream().allMatch(s -> s.label() == GeneralOptions.MOST_CLASSES - 1);
    List<Stroke> strokes = isBinary ? found.stream().map(s -> s.withLabel(1)).toList() : found;
    List<Integer> marked = strokes.stream().map(s -> s.label() + 1).distinct().sorted().toList();
    int highest = marked.get(marked.size() - 1);
    if (highest - marked.size() > MOST_SKIPPED) {
      throw new FuzzySegException(
          "The examples have the values " + marked + ". Number the classes 1, 2, 3...");
    }
    if (asked != Problem.UNKNOWN && asked < highest) {
      throw new FuzzySegException(
          "The examples show "
              + highest
              + " classes but "
              + asked
              + " were asked for or named. Leave classes out, and give a name to each class or to none.");
    }
    int classes = Math.max(2, Math.max(asked, highest));
    tell(marked, classes, job);
    return new StrokeClasses(strokes, classes);
  }

  private static void tell(List<Integer> marked, int classes, Job job) {
    List<Integer> unmarked =
        IntStream.rangeClosed(1, classes).filter(k -> !marked.contains(k)).boxed().toList();
    if (marked.size() == 1) {
      job.note(
          "Only class "
              + marked.get(0)
              + " is marked, so class "
              + unmarked.get(0)
              + " is all the rest.");
    }
    unmarked.stream()
        .skip(marked.size() == 1 ? 1 : 0)
        .forEach(
            k -> job.warn("Class " + k + " has no example inside the mask, so it stays empty."));
  }
}
