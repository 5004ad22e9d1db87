package org.fuzzyseg.testing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzyseg.Settings;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.measure.Agreement;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.table.TableClusterer;

/** Clusters a UCI table as the {@code cluster} command does. */
public final class UciRuns {
  private UciRuns() {}

  /** The agreement with the truth; the true class count is added to the settings. */
  public static Agreement agreement(Uci data, Settings settings) {
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    IntStream.range(0, data.columns().size())
        .forEach(f -> columns.put("feature " + f, row -> Numbers.exact(data.points()[row][f])));
    Table clusters =
        new TableClusterer(Options.of(settings.withClasses(data.classes()).asMap()))
            .cluster(Table.of(columns, data.truth().length), Progress.NONE)
            .added();
    return Agreement.of(
        clusters.cells(0).stream().mapToInt(Integer::parseInt).toArray(), data.truth());
  }
}
