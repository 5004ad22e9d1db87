package org.fuzzyseg;

import java.util.Map;
import java.util.stream.Collectors;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.object.ObjectOptions;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Options;

/**
 * The options of a run, by the keys that the command line and macros use. Immutable.
 *
 * <pre>{@code
 * Settings settings = Settings.defaults().withClasses(3).withMethod("pmfcm").with("loss", "huber");
 * }</pre>
 *
 * <p>They are checked together, when a {@link Segmenter} is made, so their order does not matter.
 */
public final class Settings {
  private final Options options;

  private Settings(Options options) {
    this.options = options;
  }

  public static Settings defaults() {
    return new Settings(Options.NONE);
  }

  public static Settings of(Map<String, String> options) {
    return new Settings(Options.of(options));
  }

  public Settings with(String key, String value) {
    return new Settings(options.with(key, value));
  }

  public Settings with(String key, double value) {
    return with(key, Numbers.exact(value));
  }

  public Settings withClasses(int classes) {
    return with(GeneralOptions.CLASSES.key(), classes);
  }

  public Settings withMethod(String id) {
    return with(GeneralOptions.METHOD.key(), id);
  }

  /** The options that were set, in the order of their keys. */
  public Map<String, String> asMap() {
    return options.given();
  }

  /** Throws a {@link org.fuzzyseg.run.UsageException} for an unknown, unused or wrong option. */
  public void check() {
    ObjectOptions.check(options);
    Declarations.complete(options());
  }

  /** Those of the fit: all but the options for objects, which are no part of a model. */
  Options options() {
    return ObjectOptions.without(options);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings settings && options.equals(settings.options);
  }

  @Override
  public int hashCode() {
    return options.hashCode();
  }

  @Override
  public String toString() {
    return asMap().entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining(" "));
  }
}
