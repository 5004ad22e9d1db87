package org.fuzzyseg.imagej;

import ij.IJ;
import ij.measure.ResultsTable;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.table.Clustering;
import org.fuzzyseg.table.OutputFolder;
import org.fuzzyseg.table.TableClusterer;
import org.fuzzyseg.table.TableOptions;

/** Plugins &gt; Fuzzy Segmentation &gt; Fuzzy Cluster Table: sorts the rows of a results table. */
public final class FuzzyClusterTable extends MenuCommand {
  static final Option<String> TABLE =
      new Option<>(
          "table",
          "Table",
          Domain.text("the title of a table"),
          "Results",
          "The table whose rows are to be clustered.");
  static final Option<Boolean> APPEND =
      new Option<>(
          "append",
          "Also add the clusters to this table",
          Domain.flag(),
          "false",
          "Add the columns cluster and membership_k to the table itself; without a display they always are.");

  static final List<Option<?>> OWN = List.of(TABLE, APPEND);

  public FuzzyClusterTable() {
    super("Fuzzy Cluster Table...");
  }

  @Override
  Optional<Options> ask(Options remembered) {
    List<String> titles = ResultsTables.titles();
    if (titles.isEmpty()) {
      throw ResultsTables.noneOpen();
    }
    // Column names, files and folders belong to last time's table.
    Options initial =
        ImageOptions.without(
            ImageOptions.without(remembered, TableOptions.ALL), OutputFolder.OPTIONS);
    OptionForm form = OptionForm.modal(title(), initial);
    form.introduce(
        "Sorts the rows of a table into clusters, such as measured cells into phenotypes. With no columns named, all measurements count, but not positions or text.");
    form.addChoice(TABLE, titles, UnaryOperator.identity());
    form.add(TableOptions.COLUMNS);
    SegmenterOptions.addClasses(form);
    MethodFields methods =
        new MethodFields(form, GeneralOptions.METHOD, initial, FuzzyClusterTable::declared);
    form.add(TableOptions.TRUTH);
    form.add(APPEND);
    methods.addButton();
    form.check(FuzzyClusterTable::checkColumns);
    form.check(FuzzyClusterTable::clusterer);
    return form.show();
  }

  @Override
  Runnable prepare(Options options, Progress progress) {
    TableClusterer clusterer = clusterer(options);
    String title = options.get(TABLE);
    ResultsTable source = ResultsTables.named(title);
    String name = OutputFolder.nameOf(title);
    Optional<OutputFolder> files = OutputFolder.of(options, name, Clustering.ENDINGS);
    Table table = ResultsTables.read(source);
    boolean headless = GraphicsEnvironment.isHeadless();
    boolean append = options.get(APPEND) || headless;
    List<String> earlier = Clustering.earlierResults(table.columns());
    Clustering clustering = clusterer.cluster(table, progress);
    clustering.notes().forEach(IJ::log);
    clustering.scores().forEach(IJ::log);
    files.ifPresent(targets -> IJ.log(targets.write(clustering.files())));
    return () -> {
      if (append) {
        earlier.forEach(source::deleteColumn);
        append(source, clustering.added());
        if (!headless) {
          source.show(title);
        }
      }
      Windows.showTable(name + "-classes", ResultsTables.of(clustering.classes()));
      if (!headless) {
        Windows.showTable(name + "-clusters", ResultsTables.of(clustering.rows()));
      }
      IJ.showStatus(clustering.summary());
    };
  }

  /** A column of the user's that has the name of a new one is renamed, as in the files. */
  private static void append(ResultsTable source, Table added) {
    for (String name : added.columns()) {
      if (source.columnExists(name)) {
        source.renameColumn(name, Clustering.renamed(name, List.of(source.getHeadings())));
      }
    }
    ResultsTables.addColumns(source, added);
  }

  private static List<Option<?>> declared(String method) {
    return Stream.of(OWN, TableOptions.ofMethod(method), TableOptions.ALL, OutputFolder.OPTIONS)
        .flatMap(List::stream)
        .toList();
  }

  private static TableClusterer clusterer(Options options) {
    // For the option of another method, the clusterer has the more helpful message.
    List<Option<?>> ofAnyMethod =
        Catalogue.methods().stream().flatMap(method -> method.options().stream()).toList();
    check(ImageOptions.without(options, ofAnyMethod), declared(options.get(GeneralOptions.METHOD)));
    return new TableClusterer(options.without(TABLE).without(APPEND));
  }

  private static void checkColumns(Options options) {
    Table headings =
        new Table(
            List.of(ResultsTables.named(options.get(TABLE)).getHeadings()), List.of(), List.of());
    TableOptions.columns(options, TableOptions.COLUMNS, headings);
    if (!options.get(TableOptions.TRUTH).isEmpty()) {
      headings.indexOf(options.get(TableOptions.TRUTH));
    }
  }
}
