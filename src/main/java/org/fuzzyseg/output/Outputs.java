package org.fuzzyseg.output;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Spelling;
import org.fuzzyseg.run.UsageException;

/** The results that were asked for, in the order of {@link #ALL}, and then single maps. */
public record Outputs(List<Output> chosen) {
  /** Every output. ImageJ shows them from last to first, which leaves the labels in front. */
  public static final List<Output> ALL =
      List.of(
          LabelsOutput.OUTPUT,
          MapOutput.MEMBERSHIPS,
          OverlayOutput.OUTPUT,
          ClassesOutput.OUTPUT,
          ModelOutput.OUTPUT,
          MapOutput.UNCERTAINTY,
          MasksOutput.OUTPUT,
          RoisOutput.OUTPUT,
          ObjectsOutput.OUTPUT,
          ObjectRoisOutput.OUTPUT,
          PlanesOutput.OUTPUT,
          ReportOutput.OUTPUT,
          GalleryOutput.OUTPUT,
          PlotOutput.HISTOGRAM,
          PlotOutput.CONVERGENCE,
          PlotOutput.CLASS_COUNTS,
          OwnMapsOutput.OUTPUT);

  private static final Set<Output> WITHOUT_MAPS =
      Set.of(
          LabelsOutput.OUTPUT,
          OverlayOutput.OUTPUT,
          ClassesOutput.OUTPUT,
          ModelOutput.OUTPUT,
          MasksOutput.OUTPUT,
          RoisOutput.OUTPUT);

  static final String DEFAULT = "default";

  private static final Map<String, List<Output>> WORDS = words();

  /** An unknown name is refused here, before any image is opened. */
  static final Domain<Outputs> DOMAIN =
      new Domain<>(
          Domain.Kind.TEXT,
          "a list with commas from " + String.join(", ", WORDS.keySet()) + " or a map's name",
          List.copyOf(WORDS.keySet()),
          Outputs::parse);

  public boolean has(Output output) {
    return chosen.contains(output);
  }

  /** Whether an output, or a single map, was asked for by this name. */
  public boolean has(String name) {
    return chosen.stream().anyMatch(output -> output.word().equals(name));
  }

  /** Whether any of them may read the memberships or another map. Only speed depends on it. */
  public boolean needMaps() {
    return !WITHOUT_MAPS.containsAll(chosen);
  }

  /** Whether an output was asked for by its own word, and not just as one of all. */
  public static boolean isNamed(Output output, Options options) {
    return split(options.given().getOrDefault(OutputOptions.OUTPUTS.key(), ""))
        .contains(output.word());
  }

  /** Throws a {@link UsageException} if a map was asked for that the model does not offer. */
  public void checkMaps(SegmentationModel model) {
    Set<String> offered = Bridge.get().unwrap(model).mapLayers().keySet();
    for (Output output : chosen) {
      if (!ALL.contains(output) && !offered.contains(output.word())) {
        throw unknown(output.word(), " with this method", offered);
      }
    }
  }

  /** Their images that are filled block by block. */
  public List<ResultImage> images(SegmentationModel model, SourceImage image) {
    Map<String, ResultImage> byName = new LinkedHashMap<>();
    chosen.forEach(
        output -> output.images(model, image).forEach(each -> byName.put(each.ending(), each)));
    return List.copyOf(byName.values());
  }

  public Outputs with(Output output) {
    return new Outputs(Stream.concat(Stream.of(output), chosen.stream()).distinct().toList());
  }

  /** Hands them all to ImageJ. */
  public void show(Segmentation result, Display display) {
    checkMaps(result.model());
    for (int i = chosen.size() - 1; i >= 0; i--) {
      chosen.get(i).show(result, display);
    }
  }

  private static Optional<Outputs> parse(String text) {
    Set<Output> named = new HashSet<>();
    Set<String> maps = new TreeSet<>();
    for (String word : split(text)) {
      if (WORDS.containsKey(word)) {
        named.addAll(WORDS.get(word));
      } else if (OwnMapsOutput.isKnown(word)) {
        maps.add(word);
      } else if (!word.matches("[a-z][a-z0-9-]*")) {
        return Optional.empty();
      } else {
        throw unknown(word, "", OwnMapsOutput.NAMES);
      }
    }
    return Optional.of(
        new Outputs(
            Stream.concat(ALL.stream().filter(named::contains), maps.stream().map(MapOutput::own))
                .toList()));
  }

  private static List<String> split(String text) {
    return List.of(text.toLowerCase(Locale.ROOT).split("[,\\s]+", -1));
  }

  private static UsageException unknown(String name, String where, Collection<String> maps) {
    List<String> known = Stream.concat(WORDS.keySet().stream(), maps.stream()).toList();
    return new UsageException(
        "There is no output '"
            + name
            + "'"
            + where
            + "."
            + Spelling.suggestion(name, known)
            + " Choose from "
            + String.join(", ", known)
            + ".");
  }

  private static Map<String, List<Output>> words() {
    Map<String, List<Output>> words = new LinkedHashMap<>();
    words.put(DEFAULT, ALL.subList(0, ALL.indexOf(ModelOutput.OUTPUT) + 1));
    ALL.forEach(output -> words.put(output.word(), List.of(output)));
    words.put("plots", List.of(PlotOutput.values()));
    words.put("all", ALL);
    return words;
  }
}
