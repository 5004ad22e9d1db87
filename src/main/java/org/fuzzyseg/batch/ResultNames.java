package org.fuzzyseg.batch;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.io.ModelFile;
import org.fuzzyseg.output.ImageFormat;
import org.fuzzyseg.output.ModelOutput;
import org.fuzzyseg.output.Outputs;
import org.fuzzyseg.run.FuzzySegException;

/** Keeps the names of results apart from each other, and tells them from inputs. */
final class ResultNames {
  private static final Pattern RESULT =
      Pattern.compile(
          Stream.of(ImageFormat.values())
              .flatMap(
                  format ->
                      Outputs.ALL.stream()
                          .flatMap(
                              output ->
                                  output.endings(Optional.empty(), format.extension()).stream()))
              .distinct()
              // A numbered file, such as a mask, stands for all its numbers.
              .map(ending -> ending.replace(".", "\\.").replaceAll("\\d+", "\\\\d+"))
              .collect(Collectors.joining("|", "(.+?)-(", ")")));

  private ResultNames() {}

  /** A name as the file systems of Windows and macOS compare it. */
  static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** Lengthens the names that clash: by the extension, then by the folder, then by a number. */
  static List<Input> distinct(List<Input> inputs, Set<String> reserved) {
    List<Input> named = lengthen(inputs, ResultNames::extension, (name, part) -> name + "_" + part);
    named = lengthen(named, ResultNames::folder, (name, part) -> part + "_" + name);
    Set<String> taken = new HashSet<>(reserved);
    List<Input> distinct = new ArrayList<>();
    for (Input input : named) {
      Input free = input;
      for (int number = 2; !taken.add(key(free)); number++) {
        free = renamed(input, input.name().getFileName() + "_" + number);
      }
      distinct.add(free);
    }
    return distinct;
  }

  /**
   * Recognises our own results among the entries of a folder. A lone {@code cell-labels.tif} may be
   * the user's image, so a result counts as one only beside its input or another result.
   */
  static Predicate<Path> earlierResultsAmong(List<Path> entries) {
    Map<String, Integer> relatives = new HashMap<>();
    for (Path entry : entries) {
      owner(entry).ifPresent(name -> relatives.merge(name, 1, Integer::sum));
      String stem = ImageFiles.stem(entry);
      relatives.merge(stem, 1, Integer::sum);
      relatives.merge(stem + "_" + extension(entry), 1, Integer::sum);
    }
    Set<String> owners =
        entries.stream().flatMap(entry -> owner(entry).stream()).collect(Collectors.toSet());
    return file ->
        owner(file).filter(name -> relatives.get(name) > 1).isPresent() || isMap(file, owners);
  }

  /** A method's maps have names of their own, which only the model beside them can tell. */
  private static boolean isMap(Path file, Set<String> owners) {
    String stem = ImageFiles.stem(file);
    for (int dash = stem.indexOf('-'); dash >= 0; dash = stem.indexOf('-', dash + 1)) {
      String name = stem.substring(0, dash);
      if (owners.contains(name)
          && mapsOf(file.resolveSibling(name + "-" + ModelOutput.ENDING))
              .contains(stem.substring(dash + 1))) {
        return true;
      }
    }
    return false;
  }

  private static Set<String> mapsOf(Path model) {
    try {
      return Bridge.get().unwrap(ModelFile.read(model)).mapLayers().keySet();
    } catch (FuzzySegException missingOrDamaged) {
      return Set.of();
    }
  }

  private static Optional<String> owner(Path file) {
    Matcher name = RESULT.matcher(file.getFileName().toString());
    return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
  }

  private static List<Input> lengthen(
      List<Input> inputs, Function<Path, String> partOf, BinaryOperator<String> join) {
    Map<String, Set<String>> parts = new HashMap<>();
    for (Input input : inputs) {
      parts
          .computeIfAbsent(key(input), key -> new HashSet<>())
          .add(folded(partOf.apply(input.path())));
    }
    return inputs.stream()
        .map(
            input ->
                parts.get(key(input)).size() == 1
                    ? input
                    : renamed(
                        input,
                        join.apply(
                            input.name().getFileName().toString(), partOf.apply(input.path()))))
        .toList();
  }

  private static String key(Input input) {
    return folded(input.name().toString());
  }

  private static Input renamed(Input input, String name) {
    return new Input(input.path(), input.name().resolveSibling(name));
  }

  private static String extension(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    String name = String.valueOf(whole.getFileName());
    return name.substring(Math.min(name.length(), ImageFiles.stem(whole).length() + 1))
        .replace('.', '_');
  }

  private static String folder(Path file) {
    Path parent = file.toAbsolutePath().normalize().getParent();
    return parent == null ? "" : Objects.toString(parent.getFileName(), "");
  }
}
