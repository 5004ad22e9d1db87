package org.fuzzyseg.output.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.object.ObjectOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.run.Note;

/**
 * What the report tells of one image.
 *
 * @param settings those of its model and of its objects
 */
record ImageFacts(
    List<Share> classes, SizeHistogram sizes, Map<String, String> settings, List<String> warnings) {
  /** A class, and the fraction of the labelled pixels that it has. */
  record Share(String name, int colour, double fraction, boolean ofObjects) {}

  ImageFacts {
    classes = List.copyOf(classes);
    Objects.requireNonNull(sizes);
    settings = new TreeMap<>(settings);
    warnings = List.copyOf(warnings);
  }

  static ImageFacts of(Segmentation result, SegmentedObjects objects, Options options) {
    ClassColours colours = ClassColours.of(result, options);
    double[] fractions =
        Arrays.stream(result.classTable().column("fraction"))
            .map(share -> Double.isFinite(share) ? share : 0)
            .toArray();
    List<Share> classes =
        IntStream.rangeClosed(1, result.classes())
            .mapToObj(
                label ->
                    new Share(
                        result.model().hasClassNames()
                            ? result.model().classNames().get(label - 1)
                            : "class " + label,
                        colours.rgb(label),
                        fractions[label - 1],
                        objects.classes().contains(label)))
            .toList();
    Map<String, String> settings = new TreeMap<>(result.model().settings().asMap());
    ObjectOptions.ALL.forEach(
        option ->
            settings.put(
                option.key(), options.given().getOrDefault(option.key(), option.defaultText())));
    return new ImageFacts(
        classes,
        SizeHistogram.of(objects.column("size"), objects.sizeUnit()),
        settings,
        result.typedNotes().stream()
            .filter(note -> note.kind() == Note.Kind.WARNING)
            .map(Note::text)
            .toList());
  }

  long objects() {
    return sizes.total();
  }

  /** The fraction of the image in the classes of the objects. */
  double cover() {
    return classes.stream().filter(Share::ofObjects).mapToDouble(Share::fraction).sum();
  }
}
