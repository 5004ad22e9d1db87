package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code cluster} on categories, intervals, series, matrices and known rows. */
class ClusterKindsOfDataTest extends ClusterFixture {
  /** Row 12 is nearer to the second level, but lies among rows of the first. */
  private static final String SERIES =
      "level\n"
          + "0\n0.4\n-0.4\n".repeat(4)
          + "2.2\n"
          + "0\n0.4\n-0.4\n".repeat(4)
          + "4\n4.4\n3.6\n".repeat(8);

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

  @ParameterizedTest
  @ValueSource(strings = {"pmfcm", "pkmfcm"})
  void rowsAreNeighboursOnlyWhenAsked(String method) throws IOException {
    assertThat(done(SERIES, "--classes", 2, "--method", method).err()).doesNotContain("neighbours");
    assertThat(column("cluster").get(12)).isEqualTo("2");
    for (String asking : List.of("--gamma=auto", "--smoothness=1", "--neighbours=sequence")) {
      done(SERIES, "--classes", 2, "--method", method, asking);
      assertThat(column("cluster").get(12)).as(asking).isEqualTo("1");
    }
  }

  @Test
  void theDefaultTakesNoRowsForNeighbours() throws IOException {
    done(SERIES, "--classes", 2);
    assertThat(column("cluster").get(12)).isEqualTo("2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a,b,link/1,3,must/1,2,cannot", "link,a,note,b/must,1,sure,3/cannot,1,,2"})
  void pairsMayHaveRemarksAndAnyOrderOfColumns(String pairs) throws IOException {
    Object[] flags = {"--method", "cmkipcm", "--classes", 2, "--pairs", folder.resolve("p.csv")};
    write("p.csv", "1,3,must\n1,2,cannot\n");
    done(CELLS, flags);
    List<String> expected = column("membership_1");
    write("p.csv", pairs.replace('/', '\n'));
    done(CELLS, flags);
    assertThat(column("membership_1")).isEqualTo(expected);
    write("p.csv", "n,a,b,link\n1,1,3,must\n2,1,2,cannot\n");
    assertThat(run(CELLS, flags).err()).contains("two columns of row numbers");
  }
}
