package org.fuzzyseg.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import net.imglib2.type.numeric.RealType;
import org.fuzzyseg.engine.ClassNames;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Sample;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.plan.Planner;
import org.fuzzyseg.prepare.Find;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;

/**
 * One class count for all the images of one type, so that a column of the summary means one thing.
 * A few of each type are counted on their own, and the middle count wins.
 */
final class FolderCount {
  private static final int VOTERS = 5;

  private final BatchRequest request;
  private final Progress progress;
  private final InputReader reader;
  private final Options settings;

  FolderCount(BatchRequest request, Progress progress) {
    this.request = request;
    this.progress = progress;
    reader = new InputReader(request);
    settings = Options.of(request.settings().asMap());
  }

  /** What ImageJ would call the image's type, with its channels. */
  static String typeOf(SourceImage image) {
    RealType<?> pixel = image.pixels().getType();
    String depth = pixel.getBitsPerPixel() + "-bit";
    return image.isRgb()
        ? "RGB"
        : depth + (image.channels() == 1 ? "" : " " + image.channels() + "-channel");
  }

  /**
   * The count for each type of which there are several images; none if the settings fix it.
   *
   * @param earlier the count that an input got in the run that this one resumes, or else 0
   */
  Map<String, Integer> counts(
      List<Input> inputs, ToIntFunction<Input> earlier, Consumer<String> notes) {
    Map<String, Integer> counts = new TreeMap<>();
    if (inputs.size() < 2 || !isOpen()) {
      return counts;
    }
    byType(inputs)
        .forEach(
            (type, alike) ->
                count(alike, earlier)
                    .ifPresent(
                        classes -> {
                          counts.put(type, classes);
                          notes.accept(
                              "All "
                                  + type
                                  + " images get "
                                  + classes
                                  + " classes, as most of them have. Set classes for another count.");
                        }));
    return counts;
  }

  private boolean isOpen() {
    Options all = ClassNames.withImpliedCount(settings);
    return request.mode() == BatchOptions.Mode.EACH
        && all.get(GeneralOptions.CLASSES).isAuto()
        && !Declarations.method(all.get(GeneralOptions.METHOD)).findsClassCount()
        && !request.options().has(BatchOptions.EXAMPLES)
        && List.of(Find.AUTO, Find.REGIONS, Find.COLOUR).contains(all.get(Find.OPTION));
  }

  private Map<String, List<Input>> byType(List<Input> inputs) {
    Map<String, List<Input>> byType = new TreeMap<>();
    for (Input input : inputs) {
      with(input, (image, job) -> typeOf(image))
          .ifPresent(type -> byType.computeIfAbsent(type, any -> new ArrayList<>()).add(input));
    }
    byType.values().removeIf(alike -> alike.size() < 2);
    return byType;
  }

  private OptionalInt count(List<Input> alike, ToIntFunction<Input> earlier) {
    OptionalInt before = alike.stream().mapToInt(earlier).filter(count -> count > 1).findFirst();
    if (before.isPresent()) {
      return before;
    }
    int voters = Math.min(VOTERS, alike.size());
    List<Integer> votes = new ArrayList<>();
    for (int i = 0; i < voters; i++) {
      with(alike.get((int) ((2L * i + 1) * alike.size() / (2L * voters))), this::count)
          .filter(count -> count > 1)
          .ifPresent(votes::add);
      if (votes.stream().anyMatch(vote -> 2 * Collections.frequency(votes, vote) > voters)) {
        break;
      }
    }
    return votes.stream()
        .mapToInt(vote -> vote)
        .sorted()
        .skip(Math.max(0, votes.size() - 1) / 2)
        .findFirst();
  }

  private int count(SourceImage image, Job job) {
    return Planner.count(
        Sample.requireSome(Sample.share(image, settings, 1, request.out(), job)), settings, job);
  }

  /** None for a bad file: it fails again, and is reported, when its turn comes. */
  private <R> Optional<R> with(Input input, BiFunction<SourceImage, Job, R> work) {
    Progress counting =
        new Relay(progress, (stage, part) -> progress.report("Counting the classes", 0));
    try (Job job = new Job(settings.get(GeneralOptions.THREADS), counting);
        InputReader.OpenImage open = reader.open(input, note -> {})) {
      job.checkCancelled();
      return Optional.of(work.apply(open.image(), job));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
      return Optional.empty();
    }
  }
}
