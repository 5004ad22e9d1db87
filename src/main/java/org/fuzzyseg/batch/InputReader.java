package org.fuzzyseg.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.ImageFile;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.output.Folders;
import org.fuzzyseg.run.FuzzySegException;

/** Opens the inputs of a request, with their masks, examples and pairs. */
final class InputReader {
  private final BatchRequest request;
  private final List<PixelPair> pairs;

  /** Fails at once if a file that all inputs share is unusable. */
  InputReader(BatchRequest request) {
    this.request = request;
    pairs = request.path(BatchOptions.PAIRS).map(PairsFile::read).orElse(List.of());
    request.marks().stream()
        .filter(path -> !InputFinder.isCollection(path))
        .forEach(ImageFiles::open);
  }

  /** The image, whose pixels are read when they are needed. */
  SourceImage open(Input input, Consumer<String> notes) {
    ImageFile file = file(input.path());
    file.notes().forEach(notes);
    SourceImage image = file.image().withPairs(pairs);
    Optional<Path> mask = request.path(BatchOptions.MASK);
    if (mask.isPresent()) {
      Path own =
          companion(mask.get(), input, BatchOptions.MASK)
              .orElseThrow(
                  () ->
                      new FuzzySegException(
                          "There is no mask for it in "
                              + mask.get()
                              + ". Give the mask the image's name, with or without -mask at the end."));
      image = image.withMask(ImageFiles.open(own).labels());
    }
    Optional<Path> examples = request.path(BatchOptions.EXAMPLES);
    Optional<Path> own = examples.flatMap(path -> companion(path, input, BatchOptions.EXAMPLES));
    // In a pooled fit, examples in one image serve all.
    if (examples.isPresent() && own.isEmpty() && request.mode() != BatchOptions.Mode.POOLED) {
      throw new FuzzySegException(
          "There are no examples for it in "
              + examples.get()
              + ". Add an image of the same name, or choose the mode pooled.");
    }
    return own.isEmpty() ? image : image.withExamples(ImageFiles.open(own.get()).labels());
  }

  boolean hasOwnExamples(Input input) {
    return request
        .path(BatchOptions.EXAMPLES)
        .filter(InputFinder::isCollection)
        .flatMap(folder -> companion(folder, input, BatchOptions.EXAMPLES))
        .isPresent();
  }

  private ImageFile file(Path path) {
    if (InputFinder.isCollection(path)) {
      return ImageFiles.openSlices(path, new InputFinder(request).imagesIn(path));
    }
    return request.options().has(BatchOptions.SERIES)
        ? ImageFiles.open(path, request.get(BatchOptions.SERIES))
        : ImageFiles.open(path);
  }

  /** The path itself, or the image in that folder which is named after the input. */
  private Optional<Path> companion(Path path, Input input, Option<String> role) {
    if (!InputFinder.isCollection(path)) {
      return Optional.of(path);
    }
    String stem = ImageFiles.stem(input.path().toAbsolutePath().normalize());
    Set<String> names =
        Stream.of(stem, stem + "-" + role.key(), stem + "_" + role.key())
            .map(ResultNames::folded)
            .collect(Collectors.toSet());
    Optional<Path> named =
        Folders.entries(path.resolve(input.name()).getParent()).stream()
            .filter(file -> names.contains(ResultNames.folded(ImageFiles.stem(file))))
            .filter(file -> ImageFiles.isImage(file) || Files.isDirectory(file))
            .filter(file -> !Folders.identity(file).equals(Folders.identity(input.path())))
            .findFirst();
    return named.or(
        () -> Optional.of(path).filter(slices -> InputFinder.isCollection(input.path())));
  }
}
