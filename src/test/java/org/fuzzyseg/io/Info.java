package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.cli.CommandLineRun;

/** What {@code fuzzyseg info} printed. */
record Info(Map<String, String> lines, String notes) {
  static Info of(Object... arguments) {
    CommandLineRun run =
        CommandLineRun.of(Stream.concat(Stream.of("info"), Stream.of(arguments)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return new Info(
        run.out()
            .lines()
            .map(line -> line.split(": ", 2))
            .collect(Collectors.toMap(line -> line[0], line -> line[1])),
        run.err());
  }

  /** The values of some keys, with spaces between them. */
  String get(String... keys) {
    return Stream.of(keys).map(lines::get).collect(Collectors.joining(" "));
  }

  String sizes() {
    return get("width", "height", "depth", "channels", "frames");
  }

  String voxel() {
    return get("pixel_width", "pixel_height", "pixel_depth", "unit");
  }
}
