package org.fuzzyseg.imagej.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/** The options that a window stands for. Its controls write here, and follow what others write. */
final class WindowValues {
  private final Function<String, List<Option<?>>> declarations;
  private final List<Runnable> listeners = new ArrayList<>();
  private Options options;

  /** The declarations are those for a method's id. */
  WindowValues(Options initial, Function<String, List<Option<?>>> declarations) {
    this.declarations = declarations;
    options = initial;
  }

  /** The values that are not the defaults. They may be invalid, as while one is being typed. */
  Options options() {
    return options;
  }

  /** Independent values that start as these are. */
  WindowValues copy() {
    return new WindowValues(options, declarations);
  }

  List<Option<?>> declared() {
    return declarations.apply(options.get(GeneralOptions.METHOD));
  }

  Optional<Option<?>> declared(String key) {
    return declared().stream().filter(option -> option.key().equals(key)).findAny();
  }

  String text(Option<?> option) {
    return options.given().getOrDefault(option.key(), defaultText(option));
  }

  void set(Option<?> option, String text) {
    replace(
        text.isEmpty() || text.equals(defaultText(option))
            ? options.without(option)
            : options.with(option, text));
  }

  /** Takes these in the place of all values, less those that their method does not use. */
  void replace(Options others) {
    Map<String, String> kept = new TreeMap<>(others.given());
    kept.keySet()
        .retainAll(
            declarations.apply(others.get(GeneralOptions.METHOD)).stream()
                .map(Option::key)
                .toList());
    if (!kept.equals(options.given())) {
      options = Options.of(kept);
      List.copyOf(listeners).forEach(Runnable::run);
    }
  }

  /** Runs an action now, and after each change. */
  void follow(Runnable action) {
    listeners.add(action);
    action.run();
  }

  /** A default may depend on the method. */
  private String defaultText(Option<?> option) {
    return declared(option.key()).orElse(option).defaultText();
  }
}
