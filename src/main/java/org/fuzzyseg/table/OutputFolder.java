package org.fuzzyseg.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.io.CsvWriter;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.Wording;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.UsageException;

/** The files that one input leaves in the folder {@code out}. None appears until all are whole. */
public final class OutputFolder {
  public static final List<Option<?>> OPTIONS = List.of(BatchOptions.OUT, BatchOptions.OVERWRITE);

  private final List<Path> targets;

  private OutputFolder(List<Path> targets) {
    this.targets = targets;
  }

  /**
   * The files, if the options name a folder. Throws if one exists and may not be replaced, so call
   * this before the work.
   */
  public static Optional<OutputFolder> of(Options options, String name, List<String> endings) {
    String folder = options.get(BatchOptions.OUT);
    if (folder.isEmpty()) {
      return Optional.empty();
    }
    List<Path> targets =
        endings.stream().map(ending -> Path.of(folder, name + "-" + ending)).toList();
    for (Path target : targets) {
      if (!options.get(BatchOptions.OVERWRITE) && Files.exists(target)) {
        throw new FuzzySegException(
            target + " exists already. Choose another folder, or set overwrite.");
      }
    }
    return Optional.of(new OutputFolder(targets));
  }

  /** Like {@link #of}, for the command line, where results have nowhere else to go. */
  public static OutputFolder required(Options options, String name, List<String> endings) {
    return of(options, name, endings)
        .orElseThrow(() -> new UsageException("Name a folder for the results with --out."));
  }

  /** The file name or title of a table, made fit to begin the names of its results. */
  public static String nameOf(String table) {
    return table
        .replaceFirst("(?i)(?<=.)\\.(csv|tsv|tab|txt|dat|data|xls)$", "")
        .replaceAll("[\\\\/:*?\"<>|]", "_");
  }

  /** Writes a content for each ending, and returns a sentence that says so. */
  public String write(List<AtomicFile.Content> contents) {
    List<AtomicFile> files = new ArrayList<>();
    try {
      for (int i = 0; i < targets.size(); i++) {
        files.add(AtomicFile.create(targets.get(i)));
        files.get(i).fill(contents.get(i));
      }
      files.forEach(AtomicFile::commit);
    } finally {
      files.forEach(AtomicFile::close);
    }
    return "Wrote " + Wording.list(targets) + ".";
  }

  static AtomicFile.Content csv(Table table) {
    return CsvWriter.content(
        csv -> {
          csv.texts(table.columns()).endRow();
          table.rows().forEach(row -> csv.texts(row.cells()).endRow());
        });
  }
}
