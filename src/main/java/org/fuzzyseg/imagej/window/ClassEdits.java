package org.fuzzyseg.imagej.window;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassColours;

/** The names, colours, visibility and merging of the classes, which the legend keeps as options. */
final class ClassEdits {
  static final String NAMES = "class-names";
  static final String MERGE = "merge";

  private final WindowValues values;

  ClassEdits(WindowValues values) {
    this.values = values;
  }

  /** The options, less what was said about classes that are no longer there. */
  static Options forgotten(Options options) {
    Map<String, String> rest = new TreeMap<>(options.given());
    rest.keySet()
        .removeAll(List.of(NAMES, MERGE, ClassColours.COLOURS.key(), ClassColours.HIDE.key()));
    return Options.of(rest);
  }

  String name(int label) {
    List<String> names = list(NAMES);
    return label <= names.size() ? names.get(label - 1) : unnamed(label);
  }

  /** Commas part the names in the option, so they become spaces. */
  void rename(int label, String name, int classes) {
    String plain = name.replace(',', ' ').strip();
    setNames(
        IntStream.rangeClosed(1, classes)
            .mapToObj(k -> k != label ? name(k) : plain.isEmpty() ? unnamed(k) : plain)
            .toList());
  }

  /** Keeps one name for each class. */
  void fitNamesTo(int classes) {
    setNames(IntStream.rangeClosed(1, classes).mapToObj(this::name).toList());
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
    List<NavigableSet<Integer>> groups = groups(classes);
    NavigableSet<Integer> later = groups.remove(Math.max(first, second) - 1);
    groups.get(Math.min(first, second) - 1).addAll(later);
    String merge =
        groups.stream()
            .filter(group -> group.size() > 1)
            .map(group -> joined(group, "+"))
            .collect(Collectors.joining(","));
    values.replace(withoutClass(Math.max(first, second), classes).with(MERGE, merge));
  }

  void unmerge() {
    values.replace(forgotten(values.options()));
  }

  /** Makes the legend's classes the ones that are fitted, as strokes are about to. */
  void dropMerges() {
    values.declared(MERGE).ifPresent(option -> values.set(option, ""));
  }

  /** The options once a class is gone and the later ones have moved up. */
  Options withoutClass(int label, int classes) {
    Options rest = forgotten(values.options());
    List<String> names =
        IntStream.rangeClosed(1, classes)
            .filter(k -> k != label)
            .mapToObj(k -> k > label && name(k).equals(unnamed(k)) ? unnamed(k - 1) : name(k))
            .toList();
    return list(NAMES).isEmpty() ? rest : rest.with(NAMES, String.join(",", names));
  }

  /** For each class of the legend, the fitted classes that it is made of. */
  private List<NavigableSet<Integer>> groups(int classes) {
    List<NavigableSet<Integer>> groups = new ArrayList<>();
    for (String group : list(MERGE)) {
      groups.add(
          Stream.of(group.split("\\+", -1))
              .map(Integer::valueOf)
              .collect(Collectors.toCollection(TreeSet::new)));
    }
    for (int label = 1; groups.size() < classes; label++) {
      int fitted = label;
      if (groups.stream().noneMatch(group -> group.contains(fitted))) {
        groups.add(new TreeSet<>(Set.of(fitted)));
      }
    }
    groups.sort(Comparator.comparing(NavigableSet::first));
    return groups;
  }

  private void setNames(List<String> names) {
    boolean named =
        IntStream.range(0, names.size()).anyMatch(i -> !names.get(i).equals(unnamed(i + 1)));
    values
        .declared(NAMES)
        .ifPresent(option -> values.set(option, named ? String.join(",", names) : ""));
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
