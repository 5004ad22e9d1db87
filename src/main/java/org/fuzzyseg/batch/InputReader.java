package org.fuzzyseg.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.ImageFile;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.io.ReadingOptions;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.output.Folders;
import org.fuzzyseg.run.FuzzySegException;

/** Opens the inputs of a request, with their masks, examples and pairs. */
final class InputReader {
  /** An input with the files that it is read from, which Bio-Formats may hold open. */
  record OpenImage(SourceImage image, List<ImageFile> files) implements AutoCloseable {
    @Override
    public void close() {
      files.forEach(ImageFile::release);
    }
  }

  private final BatchRequest request;
  private final List<PixelPair> pairs;

  /** Fails at once if a file that all inputs share is unusable. */
  InputReader(BatchRequest request) {
    this.request = request;
    pairs = request.path(BatchOptions.PAIRS).map(PairsFile::read).orElse(List.of());
    request.marks().stream()
        .filter(path -> !InputFinder.isCollection(path))
        .forEach(path -> ImageFiles.open(path).release());
  }

  /** The image, whose pixels are read when they are needed. */
  OpenImage open(Input input, Consumer<String> notes) {
    List<ImageFile> files = new ArrayList<>();
    try {
      return new OpenImage(read(input, files, notes), files);
    } catch (RuntimeException e) {
      files.forEach(ImageFile::release);
      throw e;
    }
  }

  private SourceImage read(Input input, List<ImageFile> opened, Consumer<String> notes) {
    opened.add(file(input.path()));
    ImageFile stored = ReadingOptions.arranged(opened.get(0), request.options());
    ImageFile file = ReadingOptions.scaled(stored, request.options());
    ReadingOptions.notes(file, request.options()).forEach(notes);
    BiFunction<Path, String, SourceImage> marks =
        (path, role) -> {
          ImageFile labels = ImageFiles.open(path);
          opened.add(labels);
          // Marks were drawn on the file as it is stored, or on a result with the corrected scale.
          boolean corrected = labels.image().spacing().x() == file.image().spacing().x();
          return labels.labelsOn((corrected ? file : stored).image(), role, notes);
        };
    SourceImage image = file.image().withPairs(pairs);
    image =
        mask(input)
            .map(path -> marks.apply(path, "mask"))
            .map(image::withFurtherMask)
            .orElse(image);
    Optional<SourceImage> examples =
        examples(input).map(path -> marks.apply(path, "example image"));
    if (image.extent().planes() > 1
        && examples.filter(labels -> labels.extent().planes() == 1).isPresent()) {
      notes.accept(
          "The example image has one plane, so it marks every plane alike. To mark one, give a stack that is 0 elsewhere.");
    }
    return examples.map(image::withExamples).orElse(image);
  }

  private Optional<Path> mask(Input input) {
    Optional<Path> mask = request.path(BatchOptions.MASK);
    Optional<Path> own = mask.flatMap(path -> companion(path, input, BatchOptions.MASK));
    if (mask.isPresent() && own.isEmpty()) {
      throw new FuzzySegException(
          "There is no mask for it in "
              + mask.get()
              + ". Give the mask the image's name, with or without -mask at the end.");
    }
    return own;
  }

  private Optional<Path> examples(Input input) {
    Optional<Path> examples = request.path(BatchOptions.EXAMPLES);
    Optional<Path> own = examples.flatMap(path -> companion(path, input, BatchOptions.EXAMPLES));
    // In a pooled fit, examples in one image serve all.
    if (examples.isPresent() && own.isEmpty() && request.mode() != BatchOptions.Mode.POOLED) {
      throw new FuzzySegException(
          "There are no examples for it in "
              + examples.get()
              + ". Add an image of the same name, or choose the mode pooled.");
    }
    return own;
  }

  boolean hasOwnExamples(Input input) {
    return request
        .path(BatchOptions.EXAMPLES)
        .filter(InputFinder::isCollection)
        .flatMap(folder -> companion(folder, input, BatchOptions.EXAMPLES))
        .isPresent();
  }

  private ImageFile file(Path path) {
    int series = request.options().has(BatchOptions.SERIES) ? request.get(BatchOptions.SERIES) : 0;
    return InputFinder.isCollection(path)
        ? ImageFiles.openSlices(path, new InputFinder(request).imagesIn(path), series)
        : ImageFiles.open(path, series);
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
