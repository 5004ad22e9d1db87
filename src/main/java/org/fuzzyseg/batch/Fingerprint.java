package org.fuzzyseg.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.io.FileErrors;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.output.Folders;

/** Text that is the same for two runs only if one may carry on from the other's blocks. */
final class Fingerprint {
  private static final List<Option<?>> IRRELEVANT =
      List.of(
          BatchOptions.OUT,
          BatchOptions.OVERWRITE,
          BatchOptions.RESUME,
          BatchOptions.SUBFOLDERS,
          GeneralOptions.THREADS);

  private Fingerprint() {}

  static String of(BatchRequest request, Input input, Optional<SegmentationModel> shared) {
    Options options = request.options();
    for (Option<?> option : IRRELEVANT) {
      options = options.without(option);
    }
    return Stream.of(
            Stream.of(
                String.valueOf(Fingerprint.class.getPackage().getImplementationVersion()),
                options.given().toString()),
            Stream.concat(Stream.of(input.path()), request.marks().stream())
                .map(path -> stamp(path, request.out())),
            shared.map(SegmentationModel::toJson).stream())
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n"));
  }

  /** The path, and a hash of the names, sizes and times of the files under it. */
  private static String stamp(Path path, Path out) {
    Path real = Folders.identity(path);
    Path results = Folders.identity(out);
    try (Stream<Path> files = Files.walk(real)) {
      return real
          + " "
          + files
              .filter(
                  file ->
                      Files.isRegularFile(file)
                          && (real.startsWith(results) || !file.startsWith(results)))
              .filter(
                  file -> !real.relativize(file).toString().matches("\\..*\\.(blocks|draft)\\b.*"))
              .map(Path::toFile)
              .mapToLong(file -> Objects.hash(file, file.length(), file.lastModified()))
              .sum();
    } catch (IOException e) {
      throw FileErrors.cannotRead(path, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannotRead(path, e.getCause());
    }
  }
}
