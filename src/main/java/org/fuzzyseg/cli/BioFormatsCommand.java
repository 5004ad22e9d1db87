package org.fuzzyseg.cli;

import java.nio.file.Path;
import java.util.List;
import org.fuzzyseg.io.BioFormatsLocation;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/** {@code fuzzyseg bio-formats}: names the Bio-Formats that later runs read vendor files with. */
final class BioFormatsCommand implements Command {
  private static final Option<Boolean> FORGET =
      new Option<>(
          "forget", "Forget", Domain.flag(), "false", "Stop using the place that was named.");

  @Override
  public String name() {
    return "bio-formats";
  }

  @Override
  public String summary() {
    return "Read CZI, ND2, LIF and other vendor files with the Bio-Formats of a Fiji.";
  }

  @Override
  public List<String> operands() {
    return List.of("[PATH]");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FORGET);
  }

  @Override
  public List<String> footer() {
    return List.of(
        "PATH is the folder of Fiji, or bioformats_package.jar. Without it, the place in use is shown.",
        "The variable "
            + BioFormatsLocation.VARIABLE
            + " names a place for one run, or on a cluster.");
  }

  @Override
  public int run(List<String> operands, Options options, Terminal terminal) {
    if (options.get(FORGET)) {
      BioFormatsLocation.forget();
    }
    operands.forEach(place -> BioFormatsLocation.remember(Path.of(place)));
    terminal.print(
        BioFormatsLocation.named()
            .map(place -> "Vendor files are read with the Bio-Formats in " + place + ".")
            .orElse(
                "No Bio-Formats has been named. Give the folder of Fiji, or bioformats_package.jar."));
    return DONE;
  }
}
