package org.fuzzyseg.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.ModelFile;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.Wording;
import org.fuzzyseg.method.constrained.ConstrainedMethods;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.run.UsageException;

/**
 * Clusters the rows of tables: the entry point behind the command and the menu.
 *
 * <pre>{@code
 * Options options = Options.NONE.with("classes", "3").with("columns", "Area,Mean");
 * Table rows = new TableClusterer(options).cluster(table, Progress.NONE).rows();
 * }</pre>
 */
public final class TableClusterer {
  private final Options options;
  private final Settings settings;
  private final Method method;

  /** Takes {@link TableOptions} and a method's; throws a {@link UsageException} if one is wrong. */
  public TableClusterer(Options options) {
    this.options = options;
    Settings given = TableOptions.settings(options);
    method = Declarations.method(options.get(GeneralOptions.METHOD));
    int matrices = TableOptions.items(options, TableOptions.MATRICES).size();
    boolean relational =
        options.get(TableOptions.MODEL).isEmpty() && (matrices > 0 || Matrices.areUsed(given));
    if (relational) {
      Matrices.checkMethod(method, matrices);
      if (Stream.of(TableOptions.COLUMNS, TableOptions.IGNORE)
          .anyMatch(list -> !TableOptions.items(options, list).isEmpty())) {
        throw new UsageException(
            "A matrix is used whole, so leave out the options columns and ignore.");
      }
    }
    if (!options.get(TableOptions.PAIRS).isEmpty() && !ConstrainedMethods.ALL.contains(method)) {
      throw new UsageException("Only the method cmkipcm uses pairs. Choose it, or leave them out.");
    }
    settings = relational ? Matrices.expected(given) : given;
  }

  /** Fits a model to the table, or applies the saved one that the options name. */
  public Clustering cluster(Table table, Progress progress) {
    List<String> notes = new ArrayList<>(table.notes());
    // Before the fit, so that a misspelt name costs no time.
    Optional<Column> truth = column(table, TableOptions.TRUTH);
    String saved = options.get(TableOptions.MODEL);
    Clustering.Outcome outcome =
        saved.isEmpty()
            ? fit(table, progress, notes::add)
            : apply(
                ModelFile.read(Path.of(saved), TableModel::fromJson), table, progress, notes::add);
    notes.addAll(outcome.result().notes());
    return new Clustering(table, outcome, truth, options.get(TableOptions.MAPS), notes);
  }

  private Clustering.Outcome fit(Table table, Progress progress, Consumer<String> notes) {
    Table source = table;
    Settings chosen = settings;
    List<Coding> codings;
    if (Matrices.areUsed(settings)) {
      Matrices matrices = Matrices.of(table, options, OptionalInt.empty());
      source = matrices.features();
      chosen = matrices.withViews(settings);
      codings =
          source.columns().stream()
              .<Coding>map(name -> new Coding.Quantity(name, 0, null, null))
              .toList();
    } else {
      codings =
          Codings.fit(
              ColumnChoice.of(table, options, method.input(), notes),
              method.input(),
              options,
              notes);
    }
    SourceImage image = guided(Codings.image(codings, source, notes), table, notes);
    if (isSummarised(image)) {
      notes.accept(
          "The table is too large for an exact run of this method. It was fitted on a sample of "
              + method.sampleLimit()
              + " rows, and then every row was assigned.");
    }
    return new Clustering.Outcome(segmenter(chosen, progress).segment(image), codings);
  }

  private Clustering.Outcome apply(
      TableModel saved, Table table, Progress progress, Consumer<String> notes) {
    Table source = table;
    if (Matrices.areUsed(saved.model().settings())) {
      source = Matrices.of(table, options, OptionalInt.of(saved.codings().size())).features();
    } else if (!TableOptions.items(options, TableOptions.MATRICES).isEmpty()) {
      throw new UsageException("This model was not fitted on matrices, so leave them out.");
    }
    SourceImage image =
        Codings.image(saved.codings(), Clustering.asFitted(source, saved.codings()), notes);
    return new Clustering.Outcome(
        segmenter(settings, progress).apply(saved.model(), image), saved.codings());
  }

  private SourceImage guided(SourceImage image, Table table, Consumer<String> notes) {
    String pairs = options.get(TableOptions.PAIRS);
    SourceImage linked =
        pairs.isEmpty() ? image : image.withPairs(RowPairs.read(Path.of(pairs), image));
    Optional<Column> examples = column(table, TableOptions.EXAMPLES);
    if (examples.isEmpty()) {
      return linked;
    }
    List<String> classes = examples.get().levels();
    if (classes.size() < 2 || classes.size() > GeneralOptions.MOST_CLASSES) {
      throw new FuzzySegException(
          "The column "
              + examples.get().name()
              + " must name from 2 to "
              + GeneralOptions.MOST_CLASSES
              + " classes, not "
              + classes.size()
              + ". Leave its other cells empty.");
    }
    notes.accept("The clusters follow the examples, in the order " + Wording.list(classes) + ".");
    int[] codes = examples.get().codes();
    return linked.withExamples(SourceImage.of(ArrayImgs.ints(codes, codes.length, 1)));
  }

  /** Equal rows are merged without loss, so only the different ones count. */
  private boolean isSummarised(SourceImage image) {
    int limit = method.sampleLimit();
    return image.extent().width() > limit
        && IntStream.range(0, image.extent().width())
                .mapToObj(
                    row ->
                        IntStream.range(0, image.channels())
                            .mapToObj(f -> image.pixels().getAt(row, 0, f, 0, 0).getRealFloat())
                            .toList())
                .filter(values -> !values.contains(Float.NaN))
                .distinct()
                .limit(limit + 1L)
                .count()
            > limit;
  }

  private Optional<Column> column(Table table, Option<String> option) {
    return Optional.of(options.get(option))
        .filter(name -> !name.isEmpty())
        .map(name -> Column.of(table, name));
  }

  private static Segmenter segmenter(Settings settings, Progress progress) {
    return new Segmenter(settings).forTables().withProgress(progress);
  }
}
