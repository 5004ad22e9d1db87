package org.fuzzyseg.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.io.ImageFile;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.shell.ShellOptions;
import org.fuzzyseg.table.OutputFolder;
import org.fuzzyseg.table.ShellResults;

/** {@code fuzzyseg shells}: fits circles, ellipses or conics to a mask. */
final class ShellsCommand implements Command {
  @Override
  public String name() {
    return "shells";
  }

  @Override
  public String summary() {
    return "Fit circles, ellipses or conics to a mask of edges or objects.";
  }

  @Override
  public List<String> operands() {
    return List.of("MASK");
  }

  @Override
  public List<Option<?>> options() {
    return ShellResults.OPTIONS;
  }

  @Override
  public List<String> footer() {
    return List.of(
        "Example: fuzzyseg shells vesicles.tif --shape circle --min-radius 8 --out results");
  }

  @Override
  public int run(List<String> operands, Options options, Terminal terminal) {
    ShellOptions.check(options);
    Path path = Path.of(operands.get(0));
    OutputFolder files =
        OutputFolder.required(options, ImageFiles.stem(path), ShellResults.ENDINGS);
    ImageFile mask = ImageFiles.open(path);
    ShellResults results =
        ShellResults.find(mask.labels().withSpacing(mask.image().spacing()), options, terminal);
    Stream.concat(mask.notes().stream(), results.notes().stream()).forEach(terminal::note);
    terminal.print(results.summary() + " " + files.write(results.files()));
    return DONE;
  }
}
