package org.fuzzyseg.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Settings;
import org.fuzzyseg.batch.BatchOptions.Mode;
import org.fuzzyseg.engine.ClassMerge;
import org.fuzzyseg.engine.ClassNames;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.io.ModelFile;
import org.fuzzyseg.method.constrained.ConstrainedMethods;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.ShadingStep;
import org.fuzzyseg.run.UsageException;

/** What to segment, how, and where to put it. Checked when it is made; no file is read yet. */
public final class BatchRequest {
  /** The settings that leave a saved model's fit as it is. */
  private static final List<Option<?>> BESIDE_A_MODEL =
      List.of(GeneralOptions.THREADS, ClassMerge.OPTION, ClassNames.OPTION);

  private final List<Path> paths;
  private final Options options;
  private final Settings settings;

  private BatchRequest(List<Path> paths, Options options) {
    this.paths = List.copyOf(paths);
    Options given = options;
    Options rest = options;
    for (Option<?> option : BatchOptions.ALL) {
      // A dialog passes an empty field on as empty text.
      if ("".equals(given.given().get(option.key())) && option.defaultText().isEmpty()) {
        given = given.without(option);
      }
      given.get(option);
      rest = rest.without(option);
    }
    // Left to itself, auto may find that there is no shading to map.
    Option<?> shading = ShadingStep.OPTION;
    if (given.get(BatchOptions.OUTPUTS).has(shading.key())
        && !given.has(shading)
        && !given.has(BatchOptions.MODEL)) {
      rest = rest.with(shading, "on");
    }
    this.options = given;
    this.settings = Settings.of(rest.given());
  }

  /**
   * Throws a {@link UsageException} for a wrong call.
   *
   * @param paths files and folders
   * @param options {@link BatchOptions} and the segmenter's settings, together
   */
  public static BatchRequest of(List<Path> paths, Options options) {
    BatchRequest request = new BatchRequest(paths, options);
    request.check();
    return request;
  }

  public List<Path> paths() {
    return paths;
  }

  /** All options, as given. */
  public Options options() {
    return options;
  }

  public Settings settings() {
    return settings;
  }

  public <T> T get(Option<T> option) {
    return options.get(option);
  }

  /** The file or folder that an option names, if it was given. Spaces at its ends count. */
  public Optional<Path> path(Option<String> option) {
    return Optional.ofNullable(options.given().get(option.key())).map(Path::of);
  }

  public Path out() {
    return path(BatchOptions.OUT).orElseThrow();
  }

  public Mode mode() {
    return options.has(BatchOptions.MODEL) ? Mode.MODEL : get(BatchOptions.MODE);
  }

  /** The model file that is to be applied, with any other merging and names that were asked for. */
  public SegmentationModel savedModel() {
    SegmentationModel model = ModelFile.read(path(BatchOptions.MODEL).orElseThrow());
    if (options.has(ClassMerge.OPTION)) {
      model = model.withMerge(options.given().get(ClassMerge.OPTION.key()));
    }
    return options.has(ClassNames.OPTION)
        ? model.withClassNames(options.given().get(ClassNames.OPTION.key()))
        : model;
  }

  /** The files and folders that were given as mask and examples. */
  List<Path> marks() {
    return Stream.of(BatchOptions.MASK, BatchOptions.EXAMPLES)
        .flatMap(option -> path(option).stream())
        .toList();
  }

  /** Whether a saved model has every value that these settings fix. */
  boolean agreesWith(SegmentationModel model) {
    Options given = Options.of(settings.asMap());
    Options saved = Options.of(model.settings().asMap());
    return Declarations.of(given.get(GeneralOptions.METHOD)).stream()
        .filter(option -> given.has(option) && !option.key().equals(GeneralOptions.THREADS.key()))
        .filter(option -> !given.given().get(option.key()).matches("(?i)auto|cv"))
        .allMatch(option -> saved.has(option) && given.get(option).equals(saved.get(option)));
  }

  private void check() {
    require(
        options.has(BatchOptions.OUT), "Say where the results go: set the option out to a folder.");
    require(
        Files.isDirectory(out()) || !Files.exists(out()),
        "Option out must be a folder, but " + out() + " is a file.");
    if (mode() == Mode.MODEL) {
      checkApplying();
    }
    settings.check();
    get(BatchOptions.OUTPUTS).chosen().forEach(output -> output.check(options));
    String method = options.get(GeneralOptions.METHOD);
    List<String> linking = ConstrainedMethods.ALL.stream().map(each -> each.info().id()).toList();
    require(
        !options.has(BatchOptions.PAIRS) || linking.stream().anyMatch(method::equalsIgnoreCase),
        "Method "
            + method
            + " does not use pairs. Choose "
            + String.join(" or ", linking)
            + ", or give examples.");
    require(
        !options.has(BatchOptions.PAIRS) || mode() == Mode.EACH,
        "Pairs belong to one image. Fit that image alone, and apply its model to the others.");
  }

  private void checkApplying() {
    require(
        options.has(BatchOptions.MODEL), "Mode model needs a model file: set the option model.");
    require(
        !options.has(BatchOptions.MODE) || get(BatchOptions.MODE) == Mode.MODEL,
        "A saved model is applied as it is, so it goes with no other mode. Leave one of them out.");
    List<String> unused =
        Stream.concat(
                settings.asMap().keySet().stream(),
                Stream.of(BatchOptions.EXAMPLES, BatchOptions.PAIRS)
                    .filter(options::has)
                    .map(Option::key))
            .filter(key -> BESIDE_A_MODEL.stream().noneMatch(option -> option.key().equals(key)))
            .toList();
    require(
        unused.isEmpty(),
        "A saved model brings its own settings. Leave out "
            + String.join(", ", unused)
            + ", or fit anew without model.");
  }

  private static void require(boolean holds, String remedy) {
    if (!holds) {
      throw new UsageException(remedy);
    }
  }
}
