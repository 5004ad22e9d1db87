package org.fuzzyseg.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.feature.Superpixels;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.method.stroke.StrokeMethod;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Spelling;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.prepare.Setup;
import org.fuzzyseg.prepare.StepKind;
import org.fuzzyseg.prepare.Steps;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.UsageException;

/** Which options go with which method, and their defaults there. */
public final class Declarations {
  private static final List<Option<?>> SMOOTHING =
      List.of(GeneralOptions.PENALTY, GeneralOptions.NEIGHBOURS, GeneralOptions.GAMMA);

  private Declarations() {}

  /** Every method that can be named: those of the catalogue, and strokes. */
  public static List<Method> methods() {
    return Stream.concat(Catalogue.methods().stream(), Stream.of(StrokeMethod.INSTANCE)).toList();
  }

  /**
   * The method that an id stands for; for {@code auto}, the one with all options that it may use.
   */
  public static Method method(String id) {
    // Strokes are no way to cluster samples, and so are not in the catalogue.
    return id.equalsIgnoreCase(StrokeMethod.ID)
        ? StrokeMethod.INSTANCE
        : Catalogue.find(isAuto(id) ? "pkmfcm" : id);
  }

  /** Whether the method is left to auto. */
  public static boolean isAuto(Options options) {
    return isAuto(options.get(GeneralOptions.METHOD));
  }

  private static boolean isAuto(String id) {
    return id.equalsIgnoreCase(Amount.AUTO);
  }

  /** Every option that a method accepts, the main ones first. */
  public static List<Option<?>> of(String id) {
    Method method = method(id);
    List<Option<?>> all =
        new ArrayList<>(
            List.of(
                GeneralOptions.CLASSES,
                GeneralOptions.METHOD,
                method.isPenalised()
                    ? GeneralOptions.SMOOTHNESS
                    : GeneralOptions.SMOOTHNESS.withDefault("0"),
                Sensitivity.OPTION,
                ClassNames.OPTION,
                ClassMerge.OPTION,
                GeneralOptions.CHANNELS));
    for (StepKind kind : Steps.ORDER) {
      boolean open = isAuto(id) && kind.isLeftToAuto();
      kind.options().forEach(option -> all.add(open ? option.withDefault(Amount.AUTO) : option));
    }
    all.addAll(method.options());
    all.addAll(SMOOTHING);
    all.add(isAuto(id) ? GeneralOptions.SWEEPS.withDefault(Amount.AUTO) : GeneralOptions.SWEEPS);
    all.addAll(
        List.of(Superpixels.COUNT, FitOptions.SCALING, FitOptions.SEED, GeneralOptions.THREADS));
    Map<String, Option<?>> byKey = new LinkedHashMap<>();
    all.forEach(option -> byKey.putIfAbsent(option.key(), option));
    return List.copyOf(byKey.values());
  }

  /** Checks every given option, and fills in the defaults of the others. */
  public static Options complete(Options given) {
    String id = given.get(GeneralOptions.METHOD);
    List<Option<?>> declared = of(id);
    given
        .given()
        .forEach(
            (key, text) ->
                declared.stream()
                    .filter(option -> option.key().equals(key))
                    .findAny()
                    .orElseThrow(() -> unknown(key, id, declared))
                    .parse(text));
    Options all = given.withDefaults(declared);
    Method method = method(id);
    for (Option<?> option : SMOOTHING) {
      if (given.has(option) && !method.isPenalised() && !given.has(GeneralOptions.SMOOTHNESS)) {
        throw new UsageException(
            "Method "
                + id
                + " does not use "
                + option.key()
                + " unless smoothness is set. Set that, choose pmfcm or pkmfcm, or leave it out.");
      }
    }
    Steps.ORDER.forEach(kind -> kind.check(all));
    method.check(all);
    all.get(GeneralOptions.CLASSES).number().ifPresent(count -> checkClasses(all, (int) count));
    return all;
  }

  /** Throws if the merging or the names do not suit so many classes. */
  static void checkClasses(Options options, int found) {
    ClassMerge merge = options.get(ClassMerge.OPTION);
    merge.check(found);
    options.get(ClassNames.OPTION).check(found - merge.absorbed(), !merge.isNone());
  }

  /** What the steps are made from, for images of so many channels; nothing is measured yet. */
  static Setup setup(Options options, Layout layout, int channels) {
    return new Setup(
        options,
        layout,
        method(options.get(GeneralOptions.METHOD)).input(),
        classes(options),
        channels(options, channels),
        Parameters.NONE);
  }

  /** Nobody can ask for one class, but it may be all that an image has. */
  private static int classes(Options options) {
    return "1".equals(options.given().get(GeneralOptions.CLASSES.key()))
        ? 1
        : (int) options.get(GeneralOptions.CLASSES).orElse(() -> Problem.UNKNOWN);
  }

  /** The chosen channels of an image that has so many, counted from 0. */
  public static List<Integer> channels(Options options, int available) {
    List<Amount> chosen = options.get(GeneralOptions.CHANNELS);
    if (chosen.stream().anyMatch(channel -> channel.number().isEmpty())) {
      return IntStream.range(0, available).boxed().toList();
    }
    List<Integer> channels =
        chosen.stream()
            .map(channel -> (int) channel.number().orElseThrow() - 1)
            .distinct()
            .toList();
    if (Collections.max(channels) >= available) {
      throw new FuzzySegException(
          "There is no channel "
              + (Collections.max(channels) + 1)
              + ": the image has "
              + available
              + ". Correct the channels option.");
    }
    return channels;
  }

  private static UsageException unknown(String key, String id, List<Option<?>> declared) {
    List<String> users =
        methods().stream()
            .filter(
                method -> method.options().stream().anyMatch(option -> option.key().equals(key)))
            .map(method -> method.info().id())
            .limit(3)
            .toList();
    return new UsageException(
        users.isEmpty()
            ? "There is no option '"
                + key
                + "'."
                + Spelling.suggestion(key, declared.stream().map(Option::key).toList())
            : "Method "
                + id
                + " does not use the option "
                + key
                + ". Leave it out, or choose a method that does, such as "
                + String.join(", ", users)
                + ".");
  }
}
