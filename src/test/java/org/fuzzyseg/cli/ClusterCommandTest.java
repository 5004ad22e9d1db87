package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterCommandTest {
  /** Small dim cells and large bright ones, in turn. */
  private static final String CELLS =
      """
      name,Area,Mean,kind
      a,10.5,1.25,small
      b,52.5,7.5,large
      c,12,1.5,small
      d,49.25,8,large
      e,11,1,small
      f,50,7.75,large
      """;

  private static final List<String> IN_TURN = List.of("1", "2", "1", "2", "1", "2");

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private CommandLineRun run(String table, Object... flags) throws IOException {
    return CommandLineRun.of(
        Stream.concat(
                Stream.of(
                    "cluster",
                    write("t.csv", table),
                    "--out",
                    folder.resolve("out"),
                    "--overwrite"),
                Stream.of(flags))
            .toArray());
  }

  private CommandLineRun done(String table, Object... flags) throws IOException {
    CommandLineRun run = run(table, flags);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private Table output(String ending) {
    return TableReader.read(folder.resolve("out/t-" + ending), Options.NONE);
  }

  private List<String> column(String name) {
    Table rows = output("clusters.csv");
    return rows.cells(rows.indexOf(name));
  }

  private Path keepModel() throws IOException {
    return Files.move(folder.resolve("out/t-model.json"), folder.resolve("kept.json"));
  }

  @Test
  void writesRowsClassesAndScores() throws IOException {
    CommandLineRun run = done(CELLS, "--classes", 2, "--truth", "KIND");
    assertThat(run.out())
        .contains("6 rows in 2 clusters", "accuracy 1.0000", "adjusted_rand 1.0000");
    assertThat(run.err()).contains("Clustered by Area, Mean. Left out as text: name.");
    assertThat(output("clusters.csv").columns())
        .containsExactly("name", "Area", "Mean", "kind", "cluster", "membership_1", "membership_2");
    assertThat(column("cluster")).isEqualTo(IN_TURN);
    Table classes = output("classes.csv");
    assertThat(classes.cells(classes.indexOf("mean_Mean"))).containsExactly("1.25", "7.75");
    assertThat(classes.cells(classes.indexOf("sd_Mean"))).containsExactly("0.25", "0.25");
  }

  @Test
  void fuzzyCMeansMisplacesTheSixteenIrisesOfTheLiterature() throws IOException {
    String iris = Files.readString(SharedData.path("uci/iris.csv"));
    assertThat(
            done(iris, "--method", "fcm", "--classes", 3, "--scaling", "none", "--truth", "class")
                .out())
        .contains("accuracy 0.8933");
  }

  @Test
  void leavesOutRowNumbersPositionsAndConstantsButTakesThemIfNamed() throws IOException {
    String results =
        " ,Area,X,Slice,Min,cell_id\n1,10,500,1,0,7\n2,50,510,1,0,8\n3,11,3,2,0,90\n4,52,5,2,0,91\n";
    assertThat(done(results, "--classes", 2).err())
        .contains(
            "Clustered by Area.",
            "identifiers: row, cell_id.",
            "positions: X, Slice.",
            "constant: Min.");
    assertThat(column("cluster")).containsExactly("1", "2", "1", "2");
    done(results, "--classes", 2, "--columns", "x");
    assertThat(column("cluster")).containsExactly("2", "2", "1", "1");
  }

  @Test
  void setsAsideOrFillsRowsThatLackANumber() throws IOException {
    String gappy = CELLS.replace("c,12,1.5", "c,12,NA");
    CommandLineRun run = done(gappy, "--classes", 2, "--truth", "kind");
    assertThat(run.err()).contains("1 row with a missing value of Mean: line 4");
    assertThat(run.out()).contains("scored_rows 5");
    assertThat(column("cluster")).containsExactly("1", "2", "0", "2", "1", "2");

    done(CELLS.replace("c,12,1.5", "c,12,7.5"), "--classes", 2);
    List<String> withMedian = column("membership_1");
    done(gappy, "--classes", 2, "--missing", "median");
    assertThat(column("membership_1")).isEqualTo(withMedian);
  }

  @Test
  void keepsSmallDifferencesBetweenLargeValues() throws IOException {
    done(
        "time\n1700000001\n1700000021\n1700000002\n1700000022\n1700000000\n1700000020\n",
        "--classes",
        2);
    assertThat(column("cluster")).isEqualTo(IN_TURN);
  }

  @Test
  void replacesItsOwnColumnsAndKeepsTheUsers() throws IOException {
    done(CELLS.replace("kind", "cluster"), "--classes", 2, "--maps");
    assertThat(column("input_cluster")).startsWith("small");
    String first = Files.readString(folder.resolve("out/t-clusters.csv"));
    done(first, "--classes", 2, "--maps");
    assertThat(folder.resolve("out/t-clusters.csv")).hasContent(first);
  }

  @Test
  void appliesAModelByTheNamesOfItsColumns() throws IOException {
    done(CELLS, "--classes", 2, "--columns", "Area,Mean,kind");
    List<String> fitted = column("membership_1");
    Path model = keepModel();
    done("kind;Mean;extra;Area\nlarge;7,75;1;50\nsmall;1,25;2;10,5\n", "--model", model);
    assertThat(column("membership_1")).containsExactly(fitted.get(5), fitted.get(0));
    assertThat(run("Area,Mean\n1,2\n", "--model", model).err()).contains("no column 'kind'");
    assertThat(run(CELLS, "--model", model, "--classes", 3).status()).isEqualTo(2);
    Path damaged =
        write("damaged.json", Files.readString(model).replace("\"indicator\"", "\"other\""));
    assertThat(run(CELLS, "--model", damaged).err())
        .contains("damaged.json", "columns cannot be read");
  }

  @Test
  void clustersCategoriesAndAppliesThemToUnseenOnes() throws IOException {
    done(
        "colour,shape,legs\nblue,flat,2\nred,round,4\nblue,flat,\nred,round,4.0\nblue,long,2\nred,round,2\n",
        "--method",
        "k-modes",
        "--classes",
        2);
    assertThat(column("cluster")).isEqualTo(IN_TURN);
    assertThat(output("classes.csv").rows().get(1).cells()).containsSequence("red", "round", "4");
    done("colour,shape,legs\ngreen,round,4\nblue,flat,6\n", "--model", keepModel());
    assertThat(column("cluster")).containsExactly("2", "1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"temp_min,temp_max", "MinTemp,MaxTemp", "a,b"})
  void tellsIntervalsApartByTheirWidth(String header) throws IOException {
    CommandLineRun run =
        done(
            header + "\n0,20\n9,11\n1,21\n10,12\n-1,19\n8,10\n",
            "--method",
            "interval-fcm",
            "--classes",
            2);
    assertThat(run.err()).doesNotContain("no width");
    assertThat(column("cluster")).isEqualTo(IN_TURN);
  }

  @Test
  void sequenceNeighboursOutvoteAStrayRow() throws IOException {
    String series =
        "level\n"
            + "0\n0.4\n-0.4\n".repeat(4)
            + "2.2\n"
            + "0\n0.4\n-0.4\n".repeat(4)
            + "4\n4.4\n3.6\n".repeat(8);
    done(series, "--classes", 2);
    assertThat(column("cluster").get(12)).isEqualTo("2");
    done(series, "--classes", 2, "--method", "pmfcm", "--neighbours", "sequence");
    assertThat(column("cluster").get(12)).isEqualTo("1");
  }

  /** The distances from some places on a line to others. */
  private static String matrix(String rowName, int[] from, int... to) {
    return IntStream.of(from)
        .mapToObj(
            a ->
                rowName
                    + IntStream.of(to)
                        .mapToObj(b -> "" + Math.abs(a - b))
                        .collect(Collectors.joining(","))
                    + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void takesMatricesWithAndWithoutNames() throws IOException {
    int[] places = {0, 20, 1, 22, 3, 23};
    done(
        ",a,b,c,d,e,f\n" + matrix("x,", places, places),
        "--method",
        "pam",
        "--classes",
        2,
        "--dissimilarity",
        "precomputed");
    assertThat(column("cluster")).isEqualTo(IN_TURN);

    String both =
        write("plain.csv", matrix("", places, places))
            + ","
            + write("numbered.csv", "1,2,3,4,5,6\n" + matrix("", places, places));
    assertThat(
            done(
                    CELLS,
                    "--method",
                    "mfcmdd",
                    "--medoids",
                    1,
                    "--classes",
                    2,
                    "--matrices",
                    both,
                    "--truth",
                    "kind")
                .out())
        .contains("accuracy 1.0000");
    Path fresh = write("fresh.csv", matrix("", new int[] {25, 2}, places));
    done(
        "name\ng\nh\n",
        "--model",
        keepModel(),
        "--matrices",
        fresh + "," + Files.copy(fresh, folder.resolve("again.csv")));
    assertThat(column("cluster")).containsExactly("2", "1");

    Path similarities = write("similar.csv", matrix("", places, 1, 2, 3, 4, 5, 6));
    assertThat(run(CELLS, "--method", "pam", "--matrices", similarities).err())
        .contains("similar.csv: Line 1", "diagonal");
    assertThat(run(CELLS, "--method", "pam", "--matrices", fresh).err())
        .contains("2 rows and 6 columns");
  }

  @Test
  void examplesNumberTheClusters() throws IOException {
    done("Area,known\n10,tiny\n50,big\n11,\n52,\n12,\n49,\n", "--examples", "known");
    assertThat(column("cluster")).containsExactly("2", "1", "2", "1", "2", "1");
  }

  @Test
  void saysWhenATableIsSummarised() throws IOException {
    int rows = Catalogue.find("pam").sampleLimit() + 1;
    String distinct =
        IntStream.range(0, rows)
            .mapToObj(i -> i % 2 * 1e5 + i + "\n")
            .collect(Collectors.joining("", "v\n", ""));
    assertThat(done(distinct, "--method", "pam", "--classes", 2).err())
        .contains("too large for an exact run");
    assertThat(column("cluster")).hasSize(rows).startsWith("1", "2", "1", "2");
    assertThat(done("v\n" + "1\n5\n".repeat(rows), "--method", "pam", "--classes", 2).err())
        .doesNotContain("too large");
  }

  @Test
  void keepsResultsUnlessToldToOverwrite() throws IOException {
    done(CELLS, "--classes", 2);
    CommandLineRun again =
        CommandLineRun.of(
            "cluster", folder.resolve("t.csv"), "--out", folder.resolve("out"), "--classes", 3);
    assertThat(again.status()).isOne();
    assertThat(again.err()).contains("overwrite");
    assertThat(column("cluster")).isEqualTo(IN_TURN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      a,b/1,2/3,4 um/5,6/7,1 > --classes 2 > 1 > Line 3 has '4 um' in the column b
      a,b/x,u/y,v/x,v > --classes 2 > 1 > k-modes
      a,b/1,2/3,1e60/5,6 > --classes 2 > 1 > too large
      a,b/1,/,2/5,/,6 > --classes 2 > 1 > Every row has a missing value
      a/5/3/5 > --classes 3 > 1 > only 2 distinct
      a_min,a_max/1,2/4,3/5,6 > --method interval-fcm > 1 > above its upper bound
      a,b/1,2/3,4 > --truth c > 1 > Its columns are a, b
      a,b/1,2/3,4 > --truth b --columns a,b > 2 > Name it once
      a,b/1,2/3,4 > --method fcm --loss huber > 2 > does not use
      a,b/1,2/3,4 > --neighbours full > 2 > sequence
      a,b/1,2/3,4 > --pairs p.csv > 2 > cmkipcm
      a,b/1,2/3,4 > --method pam --matrices a.csv,b.csv > 2 > mfcmdd
      """)
  void namesTheCauseAndWritesNothing(String table, String flags, int status, String message)
      throws IOException {
    CommandLineRun run = run(table.replace('/', '\n'), (Object[]) flags.split(" "));
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(status);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"pmfcm", "pkmfcm"})
  void rowsAreNeighboursOnlyWhenAsked(String method) throws IOException {
    String series =
        "level\n"
            + "0\n0.4\n-0.4\n".repeat(4)
            + "2.2\n"
            + "0\n0.4\n-0.4\n".repeat(4)
            + "4\n4.4\n3.6\n".repeat(8);
    assertThat(done(series, "--classes", 2, "--method", method).err()).doesNotContain("neighbours");
    assertThat(column("cluster").get(12)).isEqualTo("2");
    for (String asking : List.of("--gamma=auto", "--smoothness=1", "--neighbours=sequence")) {
      done(series, "--classes", 2, "--method", method, asking);
      assertThat(column("cluster").get(12)).as(asking).isEqualTo("1");
    }
  }

  @Test
  void aWildValueTakesNoClassAndTheModelRemembersItsLimits() throws IOException {
    String table = "size\n" + "10\n11\n12\n20\n21\n22\n".repeat(5) + "9999\n";
    List<String> expected =
        IntStream.range(0, 31).mapToObj(row -> row % 6 < 3 && row < 30 ? "1" : "2").toList();
    assertThat(done(table, "--classes", 2).err())
        .contains("size has 1 value", "10 to 22", "line 32");
    assertThat(column("cluster")).isEqualTo(expected);
    List<String> memberships = column("membership_1");
    done(table, "--model", keepModel());
    assertThat(column("membership_1")).isEqualTo(memberships);

    assertThat(done(table, "--classes", 2, "--method", "fcm").err())
        .contains("set wild-values to limit");
    assertThat(column("cluster")).containsOnlyOnce("2");
    done(table, "--classes", 2, "--method", "fcm", "--wild-values", "limit");
    assertThat(column("cluster")).isEqualTo(expected);
    done(table, "--classes", 2, "--wild-values", "keep");
    assertThat(column("cluster")).containsOnlyOnce("2");
  }

  @Test
  void aSmallRemoteGroupIsNotWild() throws IOException {
    done("size\n" + "10\n11\n12\n13\n".repeat(25) + "500\n501\n502\n", "--classes", 2);
    assertThat(column("cluster").indexOf("2")).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
    --columns > Area, um2 > Area, um2
    --columns > b,Area, um2,Area > b|Area, um2|Area
    --columns > a,b > a|b
    --columns > "a,b",Area > a,b|Area
    --ignore > Area, um2,a > Area|b|a,b
    """)
  void namesColumnsThatHoldCommas(String flag, String names, String used) throws IOException {
    done(
        "\"Area, um2\",Area,a,b,\"a,b\"\n1.5,2,3,4,5\n7.5,8,9,9,7\n1.2,3,3,4,6\n",
        "--classes",
        2,
        flag,
        names);
    assertThat(output("classes.csv").columns())
        .filteredOn(name -> name.startsWith("mean_"))
        .map(name -> name.substring("mean_".length()))
        .containsExactly(used.split("\\|"));
  }

  @Test
  void aModelTakesItsOwnOutput() throws IOException {
    String table = "-log p,@stain,cluster\n1.5,+ve,7\n8,-ve,1\n1,+ve,8\n-,+ve,7\n9,-ve,2\n";
    done(table, "--classes", 2, "--columns=-log p,@stain,cluster");
    String written = Files.readString(folder.resolve("out/t-clusters.csv"));
    List<String> memberships = column("membership_1");
    assertThat(written).startsWith("'-log p,'@stain,input_cluster,");
    done(written, "--model", keepModel());
    assertThat(column("membership_1")).isEqualTo(memberships);
    assertThat(folder.resolve("out/t-clusters.csv")).hasContent(written);
  }
}
