package org.fuzzyseg.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;

/** The options of a fit while those on {@code auto} are being settled, and the reasons. */
final class Choices {
  private final Map<String, String> flags = new LinkedHashMap<>();
  private final List<String> reasons = new ArrayList<>();
  private Options options;

  Choices(Options options) {
    this.options = options;
  }

  Options options() {
    return options;
  }

  boolean isOpen(Option<?> option) {
    return Amount.AUTO.equalsIgnoreCase(options.given().get(option.key()).strip());
  }

  void choose(Option<?> option, String value, String reason) {
    options = options.with(option, value);
    flags.put(option.key(), "--" + option.key() + " " + value);
    reasons.add("  " + option.key() + " " + value + ": " + reason + ".");
  }

  /** Settles those that are still open on their plain default, which needs no mention. */
  void leaveOff(List<Option<?>> steps) {
    steps.stream()
        .filter(this::isOpen)
        .forEach(option -> options = options.with(option, option.defaultText()));
  }

  /** Drops the options that the chosen method does not have. */
  void keepOnly(List<Option<?>> declared) {
    Map<String, String> kept = new TreeMap<>(options.given());
    kept.keySet().retainAll(declared.stream().map(Option::key).toList());
    options = Options.of(kept);
  }

  /** Tells the user the flags that repeat the choices, and then why each was made. */
  void report(Job job) {
    if (!flags.isEmpty()) {
      List<String> lines =
          new ArrayList<>(List.of("Auto chose " + String.join(" ", flags.values())));
      lines.addAll(reasons);
      job.noteFirst(lines);
    }
  }
}
