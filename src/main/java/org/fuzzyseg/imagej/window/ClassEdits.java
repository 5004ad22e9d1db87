package org.fuzzyseg.imagej.window;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.engine.ClassMerge;
import org.fuzzyseg.engine.ClassNames;
import org.fuzzyseg.object.ObjectOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassColours;

/** The names, colours, visibility and merging of the classes, which the legend keeps as options. */
final class ClassEdits {
  private static final String NAMES = ClassNames.OPTION.key();
  private static final String MERGE = ClassMerge.OPTION.key();

  static final List<String> KEYS =
      List.of(NAMES, MERGE, ClassColours.COLOURS.key(), ClassColours.HIDE.key());

  private final WindowValues values;

  ClassEdits(WindowValues values) {
    this.values = values;
  }

  /** The options, less what was said about classes that are no longer there. */
  static Options forgotten(Options options) {
    Map<String, String> rest = new TreeMap<>(options.given());
    rest.keySet().removeAll(KEYS);
    rest.remove(ObjectOptions.CLASS.key());
    return Options.of(rest);
  }

  String name(int label) {
    return given(label).isEmpty() ? unnamed(label) : given(label);
  }

  /** Commas part the names in the option, so they become spaces. */
  void rename(int label, String name, int classes) {
    String plain = name.replace(',', ' ').strip();
    String own = plain.equals(unnamed(label)) ? "" : plain;
    setNames(IntStream.rangeClosed(1, classes).mapToObj(k -> k == label ? own : given(k)));
  }

  /** Keeps one name for each class. */
  void fitNamesTo(int classes) {
    setNames(IntStream.rangeClosed(1, classes).mapToObj(this::given));
  }

  void recolour(int label, int rgb, ClassColours present) {
    int count = Math.max(label, list(ClassColours.COLOURS.key()).size());
    values.set(
        ClassColours.COLOURS,
        IntStream.rangeClosed(1, count)
            .mapToObj(
                k ->
                    String.format(
                        Locale.ROOT, "%06x", k == label ? rgb & 0xFFFFFF : present.rgb(k)))
            .collect(Collectors.joining(",")));
  }

  void hide(List<Integer> labels) {
    values.set(ClassColours.HIDE, labels.isEmpty() ? "none" : joined(labels, ","));
  }

  boolean hasMerges() {
    return !list(MERGE).isEmpty();
  }

  /** Joins two of the classes that the legend shows, which may be unions already. */
  void merge(int first, int second, int classes) {
    ClassMerge present = values.options().get(ClassMerge.OPTION);
    List<List<Integer>> groups = new ArrayList<>(present.groups(classes + present.absorbed()));
    List<Integer> later = groups.remove(Math.max(first, second) - 1);
    int kept = Math.min(first, second) - 1;
    groups.set(kept, Stream.concat(groups.get(kept).stream(), later.stream()).sorted().toList());
    String merge =
        groups.stream()
            .filter(group -> group.size() > 1)
            .map(group -> joined(group.stream().map(k -> k + 1).toList(), "+"))
            .collect(Collectors.joining(","));
    values.replace(withoutClass(Math.max(first, second), classes).with(MERGE, merge));
  }

  void unmerge() {
    values.replace(forgotten(values.options()));
  }

  /** Makes the legend's classes the ones that are fitted, as strokes are about to. */
  void dropMerges() {
    values.set(ClassMerge.OPTION, "");
  }

  /** The options once a class is gone and the later ones have moved up. */
  Options withoutClass(int label, int classes) {
    Options rest = forgotten(values.options());
    String names =
        joined(IntStream.rangeClosed(1, classes).filter(k -> k != label).mapToObj(this::given));
    return names.isEmpty() ? rest : rest.with(NAMES, names);
  }

  /** Read from the text, which is invalid while two classes have the same name. */
  private String given(int label) {
    List<String> names = list(NAMES);
    return label <= names.size() ? names.get(label - 1) : "";
  }

  private void setNames(Stream<String> names) {
    values.set(ClassNames.OPTION, joined(names));
  }

  private static String joined(Stream<String> names) {
    return names.collect(Collectors.joining(",")).replaceFirst("^,+$", "");
  }

  private List<String> list(String key) {
    String text = values.options().given().getOrDefault(key, "");
    return text.isEmpty() ? List.of() : List.of(text.split(",", -1));
  }

  private static String unnamed(int label) {
    return "class " + label;
  }

  private static String joined(Collection<Integer> labels, String between) {
    return labels.stream().map(String::valueOf).collect(Collectors.joining(between));
  }
}
