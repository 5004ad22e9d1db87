package org.fuzzyseg.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.block.BoxCopy;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Sample;
import org.fuzzyseg.engine.Training;
import org.fuzzyseg.feature.bank.TileCache;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.io.ModelFile;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.output.ModelOutput;
import org.fuzzyseg.plan.Planner;
import org.fuzzyseg.plan.stroke.MarkedImages;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;

/** Fits one model to a sample from all inputs, and keeps it in the output folder. */
final class PooledFit {
  static final String NAME = "pooled";

  /** Of more files, an even spread is sampled; each would otherwise give less than a patch. */
  private static final int MOST_FILES = 512;

  private final BatchRequest request;
  private final Progress progress;
  private final Consumer<String> notes;
  private final Path file;

  PooledFit(BatchRequest request, Progress progress, Consumer<String> notes) {
    this.request = request;
    this.progress = progress;
    this.notes = notes;
    file = request.out().resolve(NAME + "-" + ModelOutput.ENDING);
  }

  /** On resuming, the saved model, so that files added since then get the same classes. */
  SegmentationModel model(List<Input> inputs) {
    boolean overwrite = request.get(BatchOptions.OVERWRITE);
    if (Files.exists(file) && request.get(BatchOptions.RESUME)) {
      SegmentationModel saved = ModelFile.read(file);
      if (request.agreesWith(saved)) {
        notes.accept("Carrying on with " + file + ".");
        return saved;
      }
    } else if (Files.exists(file) && !overwrite) {
      throw new FuzzySegException(
          file + " is already there. Set overwrite to replace it, or resume to carry on with it.");
    }
    SegmentationModel model = fit(inputs);
    if (Files.exists(file) && !overwrite && !ModelFile.read(file).toJson().equals(model.toJson())) {
      throw new FuzzySegException(
          file
              + " comes from other settings. Set overwrite to replace it, or choose another output folder.");
    }
    model.notes().forEach(notes);
    Bridge.get().unwrap(model).cautions().forEach(notes);
    AtomicFile.writeText(file, model.toJson());
    return model;
  }

  private SegmentationModel fit(List<Input> inputs) {
    Options settings = Options.of(request.settings().asMap());
    try (Job job = new Job(settings.get(GeneralOptions.THREADS), progress)) {
      List<MarkedImages.Opener> marked = new ArrayList<>();
      List<SourceImage> sample = Sample.requireSome(sample(inputs, settings, marked, job));
      if (marked.isEmpty() && request.options().has(BatchOptions.EXAMPLES)) {
        throw new FuzzySegException(
            "No image has usable examples in "
                + request.get(BatchOptions.EXAMPLES)
                + ". Give each example image the name and size of its image.");
      }
      Training training =
          Planner.fit(
              sample,
              new MarkedImages(marked, TileCache.none(), false),
              settings,
              Layout.IMAGE,
              job);
      return Bridge.get().wrap(training.model(), job.typedNotes(), training.plan().countScores());
    }
  }

  /** The sample. The inputs that were read and have examples are added to a list. */
  private List<SourceImage> sample(
      List<Input> inputs, Options settings, List<MarkedImages.Opener> marked, Job job) {
    InputReader reader = new InputReader(request);
    List<Input> chosen = choose(inputs, reader);

    Map<Integer, List<List<SourceImage>>> byChannels = new TreeMap<>();
    List<String> failures = new ArrayList<>();
    for (int i = 0; i < chosen.size(); i++) {
      job.report("Sampling", (double) i / chosen.size());
      Input input = chosen.get(i);
      try (InputReader.OpenImage open = reader.open(input, note -> {})) {
        SourceImage image = open.image();
        List<SourceImage> patches = new ArrayList<>();
        job.quietly(
            () ->
                patches.addAll(
                    readable(
                        Sample.share(image, settings, chosen.size(), request.out(), job), job)));
        byChannels.computeIfAbsent(image.channels(), channels -> new ArrayList<>()).add(patches);
        if (image.examples().isPresent()) {
          marked.add(use -> reopen(reader, input, use));
        }
      } catch (FuzzySegException e) {
        // The file fails again, and is reported, when its turn comes.
        failures.add(Outcome.naming(chosen.get(i).path().toString(), e.getMessage()));
      }
    }
    // A stray colour snapshot among grey images must not decide what the model is for.
    List<List<SourceImage>> samples =
        byChannels.values().stream()
            .max(Comparator.comparingInt(List::size))
            .orElseThrow(
                () -> new FuzzySegException("No image could be sampled. " + failures.get(0)));
    return samples.stream().flatMap(List::stream).toList();
  }

  private static void reopen(InputReader reader, Input input, Consumer<SourceImage> use) {
    try (InputReader.OpenImage open = reader.open(input, note -> {})) {
      use.accept(open.image());
    }
  }

  /** Copies an image that was taken whole, so that a damaged one fails here, and alone. */
  private static List<SourceImage> readable(List<SourceImage> share, Job job) {
    return share.size() == 1
        ? List.of(BoxCopy.of(share.get(0), Boxes.of(share.get(0).extent()), job))
        : share;
  }

  private static List<Input> choose(List<Input> inputs, InputReader reader) {
    int count = Math.min(MOST_FILES, inputs.size());
    Stream<Input> spread =
        IntStream.range(0, count)
            .mapToObj(i -> inputs.get((int) ((long) i * inputs.size() / count)));
    return Stream.concat(
            spread,
            inputs.stream().filter(input -> count < inputs.size() && reader.hasOwnExamples(input)))
        .distinct()
        .toList();
  }
}
