package org.fuzzyseg.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.engine.BlockPlan;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.io.FileErrors;
import org.fuzzyseg.io.ModelFile;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;

/**
 * The result files of one image. They are written in a hidden folder and then moved into place, so
 * that each appears whole, and none before all are ready.
 *
 * <pre>{@code
 * ResultFiles files = new ResultFiles(folder.resolve("cells"), options);
 * files.check();
 * files.write(segmenter.segment(image), progress);
 * }</pre>
 */
public final class ResultFiles {
  private static final Pattern DRAFT = Pattern.compile("\\.(.+)\\.[0-9a-f]{8}\\.draft");

  private final Path folder;
  private final String name;
  private final Options options;
  private final Outputs outputs;
  private final ImageFormat format;
  private final Predicate<Path> isInput;

  /**
   * Names the files, and touches none.
   *
   * @param prefix the output folder, followed by the image's name
   * @param options of which outputs, format, overwrite, resume and threads count here
   */
  public ResultFiles(Path prefix, Options options) {
    this(prefix, options, ImageFormat.of(options, false), path -> false);
  }

  /** The same, in a given format, and sparing the files that are inputs of the run. */
  public ResultFiles(Path prefix, Options options, ImageFormat format, Predicate<Path> isInput) {
    this.folder = Objects.requireNonNullElse(prefix.getParent(), Path.of(""));
    this.name = prefix.getFileName().toString();
    this.options = options;
    this.outputs = options.get(OutputOptions.OUTPUTS);
    this.format = format;
    this.isInput = isInput;
  }

  /** Throws, before any work is spent, if a file is in the way. */
  public void check() {
    endings(Optional.empty()).forEach(this::checkFree);
  }

  /** Writes the results that were asked for. */
  public void write(Segmentation result, Progress progress) {
    try (Job job = new Job(options.get(GeneralOptions.THREADS), progress)) {
      write(result, job);
    }
  }

  /** The same within a job. The whole result is the one block of its images. */
  public void write(Segmentation result, Job job) {
    check(result.model());
    String unique = Integer.toHexString(ThreadLocalRandom.current().nextInt() | Integer.MIN_VALUE);
    Destination draft = draft(hidden(unique + ".draft"), job);
    Folders.create(draft.folder());
    try {
      job.report("Writing", 0);
      BlockPlan whole = BlockPlan.whole(result.extent());
      // The pictures take longest, so they start first.
      List<Runnable> writes = new ArrayList<>();
      outputs.chosen().forEach(output -> writes.add(() -> output.write(result, draft)));
      for (ResultImage image : outputs.images(result.model(), result.source())) {
        writes.add(
            () -> {
              try (ImageSink sink = new ImageSink(List.of(image), whole, draft)) {
                sink.accept(0, Bridge.get().unwrap(result));
              }
              ImageSink.finish(List.of(image), whole, draft);
            });
      }
      job.forEach(writes.size(), i -> writes.get(i).run());
      publish(draft, result.model());
    } finally {
      Folders.delete(draft.folder());
    }
  }

  public Outputs outputs() {
    return outputs;
  }

  /** The folder that the files end in. */
  public Path folder() {
    return folder;
  }

  /** A hidden folder as the place to write the files first. */
  public Destination draft(Path hidden, Job job) {
    return new Destination(hidden, name, format, options, job);
  }

  /** Deletes the drafts that killed runs left in a folder for the given image names. */
  public static void removeDrafts(Path folder, Set<String> names) {
    for (Path entry : Folders.entries(folder)) {
      Matcher draft = DRAFT.matcher(entry.getFileName().toString());
      if (draft.matches() && names.contains(draft.group(1))) {
        Folders.delete(entry);
      }
    }
  }

  /** The rest of the checks, which need the model. */
  public void check(SegmentationModel model) {
    outputs.checkMaps(model);
    endings(Optional.of(model)).forEach(this::checkFree);
    if (keepsExisting()
        && savedModel().filter(saved -> !saved.toJson().equals(model.toJson())).isPresent()) {
      throw new FuzzySegException(
          "The results in "
              + folder
              + " come from another image or other settings. Set overwrite to replace them, or choose another output folder.");
    }
  }

  /** Whether an earlier run has left every result. */
  public boolean areComplete(Optional<SegmentationModel> model) {
    List<String> endings = endings(model);
    return !endings.isEmpty() && endings.stream().map(this::target).allMatch(Files::exists);
  }

  /** The model that an earlier run left. */
  public Optional<SegmentationModel> savedModel() {
    Path file = target(ModelOutput.ENDING);
    try {
      return Files.exists(file) ? Optional.of(ModelFile.read(file)) : Optional.empty();
    } catch (FuzzySegException damaged) {
      if (keepsExisting()) {
        throw damaged;
      }
      return Optional.empty();
    }
  }

  /** Moves the finished files from a draft into place. */
  public void publish(Destination draft, SegmentationModel model) {
    List<String> endings =
        endings(Optional.of(model), output -> true).stream()
            .filter(ending -> Files.exists(draft.file(ending)) && !isOwnModel(ending))
            .toList();
    endings.forEach(this::checkFree);
    if (options.get(OutputOptions.OVERWRITE)) {
      // All old files go first, so that a kill cannot leave a mixture of two runs.
      Stream.concat(endings.stream(), surplusMasks(model))
          .map(this::target)
          .forEach(Folders::delete);
    }
    for (String ending : endings) {
      try {
        if (!Files.exists(target(ending))) {
          Files.move(draft.file(ending), target(ending), StandardCopyOption.ATOMIC_MOVE);
        }
      } catch (IOException e) {
        throw FileErrors.cannotWrite(target(ending), e);
      }
    }
  }

  public Path target(String ending) {
    return folder.resolve(name + "-" + ending);
  }

  /** A hidden path beside the results. */
  public Path hidden(String ending) {
    return folder.resolve("." + name + "." + ending);
  }

  /** The files that are sure to be written, as far as is known with or without the model. */
  private List<String> endings(Optional<SegmentationModel> model) {
    return endings(model, output -> !output.isOptional());
  }

  /** The model comes first: with it, a rerun can tell whether the rest belong to its settings. */
  private List<String> endings(Optional<SegmentationModel> model, Predicate<Output> wanted) {
    return outputs.chosen().stream()
        .filter(wanted)
        .sorted(Comparator.comparing(output -> !output.equals(ModelOutput.OUTPUT)))
        .flatMap(output -> output.endings(model, format.extension()).stream())
        .distinct()
        .toList();
  }

  /** The masks of an earlier run that had more classes. */
  private Stream<String> surplusMasks(SegmentationModel model) {
    return Stream.iterate(model.classes() + 1, label -> label + 1)
        .map(label -> MasksOutput.ending(label) + format.extension())
        .takeWhile(
            ending ->
                outputs.has(MasksOutput.OUTPUT)
                    && Files.exists(target(ending))
                    && !isInput.test(target(ending)));
  }

  private void checkFree(String ending) {
    Path target = target(ending);
    if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS) || isOwnModel(ending)) {
      return;
    }
    if (isInput.test(target)) {
      throw new FuzzySegException(
          "The result " + target + " would replace an input. Choose another output folder.");
    }
    if (Files.isDirectory(target) && !ending.endsWith(ImageFormat.ZARR.extension())) {
      throw new FuzzySegException("The folder " + target + " is in the way of a result. Move it.");
    }
    if (!options.get(OutputOptions.OVERWRITE) && !options.get(OutputOptions.RESUME)) {
      throw new FuzzySegException(
          target
              + " is already there. Set overwrite to replace it, or resume to skip finished files.");
    }
  }

  /** Whether this result is the very file from which the model is being applied. */
  private boolean isOwnModel(String ending) {
    return ending.equals(ModelOutput.ENDING) && isInput.test(target(ending));
  }

  private boolean keepsExisting() {
    return options.get(OutputOptions.RESUME) && !options.get(OutputOptions.OVERWRITE);
  }
}
