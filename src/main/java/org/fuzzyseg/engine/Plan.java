package org.fuzzyseg.engine;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.measure.Validity;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.prepare.Setup;
import org.fuzzyseg.run.Note;
import org.fuzzyseg.spatial.AutomaticGamma;

/**
 * How to segment, and why. Immutable: each choice gives a new plan.
 *
 * @param given the options that the user set
 * @param options all options; those still on {@code auto} are open
 * @param choices what was settled for the user, in order
 * @param weights how the image's noise sets a gamma that is left open
 * @param countScores how each class count scored, if the classes were counted
 */
public record Plan(
    Options given,
    Options options,
    Layout layout,
    List<Choice> choices,
    AutomaticGamma.Weights weights,
    List<Validity> countScores) {

  /** The value that was chosen for an option, and the reason in the user's words. */
  public record Choice(String key, String value, String reason) {}

  /** A plan in which nothing has been chosen yet. Throws if the options are wrong. */
  public static Plan of(Options given, Layout layout) {
    return new Plan(
        given,
        Declarations.complete(given),
        layout,
        List.of(),
        AutomaticGamma.Weights.EVEN,
        List.of());
  }

  public <T> T get(Option<T> option) {
    return options.get(option);
  }

  public Method method() {
    return Declarations.method(get(GeneralOptions.METHOD));
  }

  /** What the steps are made from, for images of so many channels. */
  public Setup setup(int channels) {
    return Declarations.setup(options, layout, channels);
  }

  public boolean isOpen(Option<?> option) {
    return Amount.AUTO.equalsIgnoreCase(options.given().getOrDefault(option.key(), "").strip());
  }

  /** Sets an option, and tells the user why. A new method drops the options that it lacks. */
  public Plan choose(Option<?> option, String value, String reason) {
    Options chosen = options.with(option, value);
    if (option.equals(GeneralOptions.METHOD)) {
      Map<String, String> kept = new TreeMap<>(chosen.given());
      kept.keySet().retainAll(Declarations.of(value).stream().map(Option::key).toList());
      chosen = Options.of(kept).withDefaults(Declarations.of(value));
    }
    List<Choice> all =
        Stream.concat(
                choices.stream().filter(earlier -> !earlier.key.equals(option.key())),
                Stream.of(new Choice(option.key(), value, reason)))
            .toList();
    return new Plan(given, chosen, layout, all, weights, countScores);
  }

  /** Settles those that are still open on their plain default, which needs no mention. */
  public Plan leaveOff(List<? extends Option<?>> steps) {
    Options plain = options;
    for (Option<?> option : steps) {
      plain = isOpen(option) ? plain.with(option, option.defaultText()) : plain;
    }
    return withOptions(plain);
  }

  /** Takes back a choice for a step, and leaves that off. */
  public Plan without(Option<?> step) {
    List<Choice> others = choices.stream().filter(each -> !each.key.equals(step.key())).toList();
    return new Plan(
        given, options.with(step, step.defaultText()), layout, others, weights, countScores);
  }

  /** Other options, without a word to the user. */
  public Plan withOptions(Options others) {
    return new Plan(given, others, layout, choices, weights, countScores);
  }

  public Plan withWeights(AutomaticGamma.Weights others) {
    return new Plan(given, options, layout, choices, others, countScores);
  }

  public Plan withCountScores(List<Validity> scores) {
    return new Plan(given, options, layout, choices, weights, List.copyOf(scores));
  }

  /** The flags that repeat the choices, and then why each was made. */
  public List<Note> notes() {
    if (choices.isEmpty()) {
      return List.of();
    }
    String flags =
        choices.stream()
            .map(choice -> "--" + choice.key + " " + choice.value)
            .collect(Collectors.joining(" "));
    return Stream.concat(
            Stream.of(new Note(Note.Kind.CHOICES, "Auto chose " + flags)),
            choices.stream()
                .map(choice -> choice.key + " " + choice.value + ": " + choice.reason + ".")
                .map(reason -> new Note(Note.Kind.REASON, reason)))
        .toList();
  }
}
