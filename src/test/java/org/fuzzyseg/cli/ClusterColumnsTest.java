package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which columns and values {@code cluster} takes from a table. */
class ClusterColumnsTest extends ClusterFixture {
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
  void leavesOutThePositionsOfItsOwnObjects() throws IOException {
    CommandLineRun.of("segment", "test-images/nuclei.png", "--outputs", "objects", "--out", folder);
    assertThat(done(Files.readString(folder.resolve("nuclei-objects.csv")), "--classes", 2).err())
        .contains(
            "Clustered by pixels, size, weighted_size, bounds_width,",
            "positions: frame, centroid_x, centroid_y, bounds_x, bounds_y, angle, touches_edge.");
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
}
