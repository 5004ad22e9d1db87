package org.fuzzyseg.option;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The options that were given, as text by key. Immutable; the others read as their defaults. */
public record Options(SortedMap<String, String> given) {
  public static final Options NONE = new Options(new TreeMap<>());

  public Options {
    given = Collections.unmodifiableSortedMap(new TreeMap<>(given));
  }

  public static Options of(Map<String, String> given) {
    return new Options(new TreeMap<>(given));
  }

  public <T> T get(Option<T> option) {
    return option.parse(given.getOrDefault(option.key(), option.defaultText()));
  }

  public boolean has(Option<?> option) {
    return given.containsKey(option.key());
  }

  public Options with(String key, String text) {
    return with(of(Map.of(key, text)));
  }

  public Options with(Option<?> option, String text) {
    return with(option.key(), text);
  }

  public Options with(Option<?> option, double number) {
    return with(option, Numbers.exact(number));
  }

  public <E extends Enum<E>> Options with(Option<E> option, E choice) {
    return with(option, Domain.word(choice));
  }

  /** These options, overridden by the others. */
  public Options with(Options others) {
    SortedMap<String, String> merged = new TreeMap<>(given);
    merged.putAll(others.given);
    return new Options(merged);
  }

  public Options without(Option<?> option) {
    SortedMap<String, String> rest = new TreeMap<>(given);
    rest.remove(option.key());
    return new Options(rest);
  }

  /** Fills in the default of each declared option that was not given. */
  public Options withDefaults(Collection<Option<?>> declared) {
    SortedMap<String, String> all = new TreeMap<>(given);
    declared.forEach(option -> all.putIfAbsent(option.key(), option.defaultText()));
    return new Options(all);
  }
}
