package org.fuzzyseg.plan;

import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.StepKind;
import org.fuzzyseg.prepare.Steps;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.UsageException;
import org.fuzzyseg.spatial.Neighbours;

/** How the options differ for a table. */
final class TableRules {
  private TableRules() {}

  /** The rows of a table are neighbours only if the user says so. */
  static Options apply(Options given, Options all, Job job) {
    List<Option<?>> forImages = Steps.options(StepKind::needsImage);
    for (Option<?> option : forImages) {
      if (!given.get(option).equals(option.parse(option.defaultText()))
          && !Amount.AUTO.equalsIgnoreCase(given.given().get(option.key()).strip())) {
        throw new UsageException(
            "Option " + option.key() + " is for images, not tables. Leave it out.");
      }
    }
    if (given.has(GeneralOptions.NEIGHBOURS)
        && all.get(GeneralOptions.NEIGHBOURS) != Neighbours.SEQUENCE) {
      throw new UsageException(
          "A table takes no neighbours other than sequence. Leave that option out.");
    }
    Options table = all.with(GeneralOptions.NEIGHBOURS, Neighbours.SEQUENCE);
    for (Option<?> option : Steps.options(kind -> true)) {
      if (forImages.contains(option) || !given.has(option)) {
        table = table.with(option, option.defaultText());
      }
    }
    if (Stream.of(GeneralOptions.NEIGHBOURS, GeneralOptions.GAMMA, GeneralOptions.SMOOTHNESS)
        .noneMatch(given::has)) {
      table = table.with(GeneralOptions.SMOOTHNESS, 0);
    }
    if (table.get(GeneralOptions.SMOOTHNESS) > 0) {
      job.note(
          "Consecutive rows count as neighbours, so their order shapes the result. Set smoothness to 0 if it means nothing.");
    }
    return table;
  }
}
