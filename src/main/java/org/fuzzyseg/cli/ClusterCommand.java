package org.fuzzyseg.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.io.csv.FormatOptions;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.table.Clustering;
import org.fuzzyseg.table.OutputFolder;
import org.fuzzyseg.table.TableClusterer;
import org.fuzzyseg.table.TableOptions;

/** {@code fuzzyseg cluster}: sorts the rows of a table into clusters. */
final class ClusterCommand implements Command {
  @Override
  public String name() {
    return "cluster";
  }

  @Override
  public String summary() {
    return "Cluster the rows of a table.";
  }

  @Override
  public List<String> operands() {
    return List.of("TABLE.csv");
  }

  @Override
  public List<Option<?>> options() {
    return Stream.of(
            OutputFolder.OPTIONS,
            TableOptions.ALL,
            TableOptions.ofMethod(Amount.AUTO),
            FormatOptions.ALL)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public boolean takesMethodOptions() {
    return true;
  }

  @Override
  public List<String> footer() {
    return List.of(
        "Example: fuzzyseg cluster cells.csv --classes 3 --columns Area,Mean --out results",
        "'fuzzyseg methods ID' lists a method's own options.");
  }

  @Override
  public int run(List<String> operands, Options options, Terminal terminal) {
    TableClusterer clusterer = new TableClusterer(options);
    Path file = Path.of(operands.get(0));
    OutputFolder files =
        OutputFolder.required(
            options, OutputFolder.nameOf(String.valueOf(file.getFileName())), Clustering.ENDINGS);
    Clustering clustering = clusterer.cluster(TableReader.read(file, options), terminal);
    clustering.notes().forEach(terminal::note);
    List<String> scores = clustering.scores();
    terminal.print(clustering.summary() + " " + files.write(clustering.files()));
    scores.forEach(terminal::print);
    return DONE;
  }
}
