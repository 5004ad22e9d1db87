package org.fuzzyseg.batch;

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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.io.FileErrors;
import org.fuzzyseg.io.ModelFile;
import org.fuzzyseg.io.RegionWriter;
import org.fuzzyseg.option.Domain;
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
  private final RasterFormat format;
  private final Predicate<Path> isInput;

  /**
   * Names the files, and touches none.
   *
   * @param prefix the output folder, followed by the image's name
   * @param options of which outputs, format, overwrite, resume and threads count here
   */
  public ResultFiles(Path prefix, Options options) {
    this(prefix, options, RasterFormat.of(options, false), path -> false);
  }

  ResultFiles(Path prefix, Options options, RasterFormat format, Predicate<Path> isInput) {
    this.folder = Objects.requireNonNullElse(prefix.getParent(), Path.of(""));
    this.name = prefix.getFileName().toString();
    this.options = options;
    this.outputs = options.get(BatchOptions.OUTPUTS);
    this.format = format;
    this.isInput = isInput;
  }

  /** Throws, before any work is spent, if a file is in the way. */
  public void check() {
    endings(Optional.empty()).forEach(this::checkFree);
  }

  /** Writes the results that were asked for. */
  public void write(Segmentation result, Progress progress) {
    check(result.model());
    Path draft =
        hidden(
            Integer.toHexString(ThreadLocalRandom.current().nextInt() | Integer.MIN_VALUE)
                + ".draft");
    Folders.create(draft);
    try (Job job = new Job(options.get(GeneralOptions.THREADS), progress)) {
      job.report("Writing", 0);
      Documents.View view = new Documents.View(result.source(), result::labelPlane);
      // The overlay takes longest, so it starts first.
      List<Runnable> writes =
          new ArrayList<>(
              writes(
                  new Documents(result.model(), result.classTable(), () -> view, () -> view),
                  draft,
                  job));
      for (ResultImage raster : ResultImage.of(outputs, result.model(), result.source())) {
        writes.add(() -> write(raster, result, draft, job));
      }
      job.forEach(writes.size(), i -> writes.get(i).run());
      publish(draft, result.model());
    } finally {
      Folders.delete(draft);
    }
  }

  /** Deletes the drafts that killed runs left in a folder for the given image names. */
  static void removeDrafts(Path folder, Set<String> names) {
    for (Path entry : Folders.entries(folder)) {
      Matcher draft = DRAFT.matcher(entry.getFileName().toString());
      if (draft.matches() && names.contains(draft.group(1))) {
        Folders.delete(entry);
      }
    }
  }

  /** The rest of the checks, which need the model. */
  void check(SegmentationModel model) {
    outputs.checkMaps(List.copyOf(model.mapLayers().keySet()));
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
  boolean areComplete(Optional<SegmentationModel> model) {
    List<String> endings = endings(model);
    return !endings.isEmpty() && endings.stream().map(this::target).allMatch(Files::exists);
  }

  /** The model that an earlier run left. */
  Optional<SegmentationModel> savedModel() {
    Path file = target(Output.MODEL.ending());
    try {
      return Files.exists(file) ? Optional.of(ModelFile.read(file)) : Optional.empty();
    } catch (FuzzySegException damaged) {
      if (keepsExisting()) {
        throw damaged;
      }
      return Optional.empty();
    }
  }

  /** A task for each document that was asked for. */
  List<Runnable> writes(Documents documents, Path draft, Job job) {
    List<Runnable> writes = new ArrayList<>();
    for (Output kind : outputs.kinds()) {
      documents
          .content(kind, job)
          .ifPresent(
              content -> writes.add(() -> AtomicFile.write(in(draft, kind.ending()), content)));
    }
    return writes;
  }

  /** Moves the finished files from a draft into place. */
  void publish(Path draft, SegmentationModel model) {
    List<String> endings =
        Stream.concat(Stream.of(Output.CLASS_COUNTS.ending()), endings(Optional.of(model)).stream())
            .filter(ending -> Files.exists(in(draft, ending)) && !isOwnModel(ending))
            .toList();
    endings.forEach(this::checkFree);
    if (options.get(BatchOptions.OVERWRITE)) {
      // All old files go first, so that a kill cannot leave a mixture of two runs.
      Stream.concat(endings.stream(), surplusMasks(model))
          .map(this::target)
          .forEach(Folders::delete);
    }
    for (String ending : endings) {
      try {
        if (!Files.exists(target(ending))) {
          Files.move(in(draft, ending), target(ending), StandardCopyOption.ATOMIC_MOVE);
        }
      } catch (IOException e) {
        throw FileErrors.cannotWrite(target(ending), e);
      }
    }
  }

  Path target(String ending) {
    return in(folder, ending);
  }

  Path in(Path draft, ResultImage raster) {
    return in(draft, raster.ending() + format.extension());
  }

  /** A hidden path beside the results. */
  Path hidden(String ending) {
    return folder.resolve("." + name + "." + ending);
  }

  RasterFormat format() {
    return format;
  }

  Path in(Path place, String ending) {
    return place.resolve(name + "-" + ending);
  }

  private void write(ResultImage raster, Segmentation result, Path draft, Job job) {
    Grid whole = new Grid(result.extent(), result.extent());
    try (RegionWriter file = format.open(in(draft, raster), raster, whole)) {
      raster.filler().fill(file, result, new Place(0, 0, 0, 0), format.piece(whole), job);
    }
    format.finish(in(draft, raster), raster, whole, job);
  }

  /** The files that are sure to be written, as far as is known with or without the model. */
  private List<String> endings(Optional<SegmentationModel> model) {
    List<String> rasters = new ArrayList<>(outputs.maps());
    if (outputs.has(Output.MAPS)) {
      model.ifPresent(known -> rasters.addAll(known.mapLayers().keySet()));
    }
    List<String> documents = new ArrayList<>();
    for (Output kind : outputs.kinds()) {
      switch (kind) {
        case MAPS, CLASS_COUNTS -> {}
        case MASKS ->
            // Without a model the first mask stands for all, so it is put in place last.
            IntStream.iterate(
                    model.map(SegmentationModel::classes).orElse(1), k -> k > 0, k -> k - 1)
                .forEach(label -> rasters.add(ResultImage.maskEnding(label)));
        case LABELS, MEMBERSHIPS, UNCERTAINTY -> rasters.add(Domain.word(kind));
        default -> documents.add(kind.ending());
      }
    }
    // The model comes first: with it, a rerun can tell whether the rest belong to its settings.
    documents.sort(Comparator.comparing(ending -> !ending.equals(Output.MODEL.ending())));
    return Stream.concat(
            documents.stream(), rasters.stream().map(ending -> ending + format.extension()))
        .distinct()
        .toList();
  }

  /** The masks of an earlier run that had more classes. */
  private Stream<String> surplusMasks(SegmentationModel model) {
    return Stream.iterate(model.classes() + 1, label -> label + 1)
        .map(label -> ResultImage.maskEnding(label) + format.extension())
        .takeWhile(
            ending ->
                outputs.has(Output.MASKS)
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
    if (Files.isDirectory(target) && !ending.endsWith(RasterFormat.ZARR.extension())) {
      throw new FuzzySegException("The folder " + target + " is in the way of a result. Move it.");
    }
    if (!options.get(BatchOptions.OVERWRITE) && !options.get(BatchOptions.RESUME)) {
      throw new FuzzySegException(
          target
              + " is already there. Set overwrite to replace it, or resume to skip finished files.");
    }
  }

  /** Whether this result is the very file from which the model is being applied. */
  private boolean isOwnModel(String ending) {
    return ending.equals(Output.MODEL.ending()) && isInput.test(target(ending));
  }

  private boolean keepsExisting() {
    return options.get(BatchOptions.RESUME) && !options.get(BatchOptions.OVERWRITE);
  }
}
