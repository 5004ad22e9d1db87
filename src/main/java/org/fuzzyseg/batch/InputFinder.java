package org.fuzzyseg.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.output.Folders;
import org.fuzzyseg.run.FuzzySegException;

/** Finds the images that a request means, in natural order. */
final class InputFinder {
  private static final int MOST_NAMED = 20;

  private final BatchRequest request;
  private final Predicate<String> wantedName;
  private final Set<Path> seen = new HashSet<>();
  private final Set<Path> notInputs = new HashSet<>();
  private final List<Input> inputs = new ArrayList<>();
  private final List<Path> earlierResults = new ArrayList<>();
  private final List<Path> passedOver = new ArrayList<>();

  InputFinder(BatchRequest request) {
    this.request = request;
    wantedName = nameFilter(request.get(BatchOptions.NAMES));
    notInputs.add(Folders.identity(request.out()));
    request.marks().forEach(path -> notInputs.add(Folders.identity(path)));
  }

  /** Whether a path is a folder of images, and not one image that is kept as a folder. */
  static boolean isCollection(Path path) {
    return Files.isDirectory(path) && !ImageFiles.isImage(path);
  }

  /** The inputs, each with a name of its own. A path that leads nowhere is kept, to fail later. */
  List<Input> find(Consumer<String> notes) {
    for (Path path : request.paths()) {
      if (isCollection(path)) {
        visit(path, Path.of(""));
      } else {
        add(path, Path.of(ImageFiles.stem(path.toAbsolutePath().normalize())));
      }
    }
    if (!earlierResults.isEmpty()) {
      notes.accept(
          "Left out as results of an earlier run: "
              + earlierResults.get(0)
              + (earlierResults.size() > 1
                  ? " and " + (earlierResults.size() - 1) + " more."
                  : "."));
    }
    if (!passedOver.isEmpty()) {
      notes.accept(
          "Passed over, as not images of a known kind: "
              + passedOver.stream()
                  .limit(MOST_NAMED)
                  .map(Path::toString)
                  .collect(Collectors.joining(", "))
              + (passedOver.size() > MOST_NAMED
                  ? " and " + (passedOver.size() - MOST_NAMED) + " more."
                  : "."));
    }
    if (inputs.isEmpty()) {
      throw new FuzzySegException(
          "There is no image in "
              + request.paths().stream().map(Path::toString).collect(Collectors.joining(", "))
              + (request.options().has(BatchOptions.NAMES)
                  ? " whose name fits '" + request.get(BatchOptions.NAMES) + "'"
                  : "")
              + ". Check the path"
              + (request.get(BatchOptions.SUBFOLDERS) ? "." : ", or set subfolders."));
    }
    return ResultNames.distinct(
        inputs, request.mode() == BatchOptions.Mode.POOLED ? Set.of(PooledFit.NAME) : Set.of());
  }

  /** The images directly in a folder, but for masks, examples and earlier results. */
  List<Path> imagesIn(Path folder) {
    Predicate<Path> isResult = ResultNames.earlierResultsAmong(Folders.entries(folder));
    Map<Boolean, List<Path>> byResult =
        ImageFiles.list(folder).stream()
            .filter(file -> wantedName.test(file.getFileName().toString()))
            .filter(
                file -> !notInputs.contains(Folders.identity(file)) && !isMarksBeside(file, folder))
            .collect(Collectors.partitioningBy(isResult));
    earlierResults.addAll(byResult.get(true));
    return byResult.get(false);
  }

  private boolean isMarksBeside(Path file, Path folder) {
    return Stream.of(BatchOptions.MASK, BatchOptions.EXAMPLES)
        .anyMatch(
            option ->
                ImageFiles.stem(file).matches(".*[-_]" + option.key())
                    && request
                        .path(option)
                        .map(Folders::identity)
                        .equals(Optional.of(Folders.identity(folder))));
  }

  private void visit(Path folder, Path relative) {
    // Links may lead in a circle.
    if (!seen.add(Folders.identity(folder))) {
      return;
    }
    List<Path> images = imagesIn(folder);
    List<Path> entries = Folders.entries(folder);
    entries.stream()
        .filter(
            file -> wantedName.test(file.getFileName().toString()) && ImageFiles.isOtherFile(file))
        .filter(ResultNames.earlierResultsAmong(entries).negate())
        .forEach(passedOver::add);
    if (!request.get(BatchOptions.SLICES)) {
      images.forEach(file -> add(file, relative.resolve(ImageFiles.stem(file))));
    } else if (!images.isEmpty()) {
      boolean top = relative.toString().isEmpty();
      Path own = folder.toAbsolutePath().normalize().getFileName();
      inputs.add(
          new Input(folder, top ? Objects.requireNonNullElse(own, Path.of("volume")) : relative));
    }
    if (request.get(BatchOptions.SUBFOLDERS)) {
      Folders.entries(folder).stream()
          .filter(this::isSubfolder)
          .forEach(inner -> descend(inner, relative));
    }
  }

  private void descend(Path inner, Path relative) {
    if (Files.isReadable(inner)) {
      visit(inner, relative.resolve(inner.getFileName()));
    } else {
      // It fails on its own, and does not stop the rest.
      add(inner, relative.resolve(inner.getFileName()));
    }
  }

  private boolean isSubfolder(Path entry) {
    String name = entry.getFileName().toString();
    return !name.startsWith(".")
        && !name.equals("__MACOSX")
        && isCollection(entry)
        && !notInputs.contains(Folders.identity(entry));
  }

  private void add(Path file, Path name) {
    if (seen.add(file.toAbsolutePath().normalize())) {
      inputs.add(new Input(file, name));
    }
  }

  private static Predicate<String> nameFilter(String filter) {
    String glob = filter.contains("*") || filter.contains("?") ? filter : "*" + filter + "*";
    String regex =
        Pattern.quote(ResultNames.folded(glob)).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    Predicate<String> matches = Pattern.compile(regex, Pattern.DOTALL).asMatchPredicate();
    return name -> matches.test(ResultNames.folded(name));
  }
}
